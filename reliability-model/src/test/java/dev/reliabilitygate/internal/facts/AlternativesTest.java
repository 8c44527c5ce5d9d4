package dev.reliabilitygate.internal.facts;

import static dev.reliabilitygate.internal.facts.Account.a;
import static dev.reliabilitygate.internal.facts.Account.profile;
import static dev.reliabilitygate.internal.facts.Account.rated;
import static dev.reliabilitygate.internal.facts.Property.RATED_VOLTAGE;
import static dev.reliabilitygate.internal.facts.Property.RISE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import dev.reliabilitygate.internal.quantity.Dose;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Any of the parts that a row lists may be fitted, so the worst of each fact counts. */
class AlternativesTest {
    private static Alternatives of(Account... parts) {
        return new Alternatives(Stream.of(parts).map(Account::facts).toList());
    }

    private static PartFacts worstOf(Account... parts) {
        return of(parts).worst(Radiation::dose);
    }

    private static Radiation ratedAndTaking(double rating, double rad) {
        return rated(rating).placedAs(new Radiation(false, null, List.of(), null, new Dose(rad)));
    }

    @Test
    void theLowestRatingAndTheHighestLoadCount() {
        PartFacts worst = worstOf(
                a(Kind.CAPACITOR).with(RATED_VOLTAGE, 25).with(RISE, 1),
                a(Kind.CAPACITOR).with(RATED_VOLTAGE, 16).with(RISE, 9),
                a(Kind.CAPACITOR).with(RATED_VOLTAGE, 50).with(RISE, 2));
        assertThat(worst.value(RATED_VOLTAGE)).hasValue(16);
        assertThat(worst.value(RISE)).hasValue(9);
    }

    @Test
    void theFirstSaysWhatThePartIs() {
        assertThat(worstOf(a(Kind.DIODE), a(Kind.VARISTOR)).kind()).isEqualTo(Kind.DIODE);
    }

    @Test
    void theEnduranceThatEndsFirstCounts() {
        PartFacts worst = worstOf(
                a(Kind.CAPACITOR).at(85),
                a(Kind.CAPACITOR).at(85).lasting(1000, 85),
                a(Kind.CAPACITOR).at(85).lasting(5000, 85));
        assertThat(worst.wornOutAfter()).isEqualTo(1000);
    }

    @Test
    void theLowestDoseMarginCountsAndNotTheLowestRating() {
        Radiation marginOfTwo = ratedAndTaking(100, 50);
        PartFacts worst =
                worstOf(a(Kind.IC).under(ratedAndTaking(30, 10)), a(Kind.IC).under(marginOfTwo));
        assertThat(worst.radiation()).isEqualTo(marginOfTwo);
    }

    @Test
    void withNoDoseTheLowestRatingCounts() {
        PartFacts worst =
                worstOf(a(Kind.IC), a(Kind.IC).under(rated(100)), a(Kind.IC).under(rated(30)));
        assertThat(worst.radiation()).isEqualTo(rated(30));
    }

    @Test
    void anAlternativeWithNoDoseRatingIsNotLostBehindOneThatHasOne() {
        assertThat(worstOf(a(Kind.IC).under(rated(100)), a(Kind.IC)).alternativeWithoutADoseRating())
                .isEqualTo(Radiation.UNKNOWN);
        assertThat(worstOf(a(Kind.IC).under(rated(100)), a(Kind.IC).under(rated(30)))
                        .alternativeWithoutADoseRating())
                .isNull();
        assertThat(worstOf(a(Kind.IC), a(Kind.IC)).alternativeWithoutADoseRating())
                .isNull();
    }

    @Test
    void anElectrolyticWithNoEnduranceIsNotLostBehindOneThatHasOne() {
        Account known = a(Kind.CAPACITOR, Technology.LIQUID_ALUMINIUM).at(40).lasting(2000, 85);
        assertThat(worstOf(known, a(Kind.CAPACITOR, Technology.LIQUID_ALUMINIUM))
                        .lacksAnEndurance())
                .isTrue();
        assertThat(worstOf(known, a(Kind.CAPACITOR, Technology.CERAMIC)).lacksAnEndurance())
                .isFalse();
    }

    @Test
    void aChangeToThePartReachesEachAlternative() {
        PartFacts cooled =
                worstOf(a(Kind.CAPACITOR).at(85), a(Kind.CAPACITOR).at(85)).with(profile(40));
        assertThat(cooled.each()).hasSize(2).allMatch(one -> one.board().orElseThrow() == 40);
    }

    @Test
    void equalPartsDifferInNothing() {
        assertThat(of(
                                a(Kind.CAPACITOR).with(RATED_VOLTAGE, 16),
                                a(Kind.CAPACITOR).with(RATED_VOLTAGE, 16))
                        .differences())
                .isEmpty();
    }

    @Test
    void eachFactInWhichTheyDifferIsNamed() {
        assertThat(of(a(Kind.CAPACITOR).with(RATED_VOLTAGE, 16), a(Kind.CAPACITOR))
                        .differences())
                .containsExactly("rated-voltage");
        assertThat(of(a(Kind.CAPACITOR), a(Kind.CAPACITOR, Technology.FILM)).differences())
                .containsExactly("kind or type");
        assertThat(of(a(Kind.CAPACITOR).at(85).lasting(1000, 85), a(Kind.CAPACITOR))
                        .differences())
                .containsExactly("endurance");
        assertThat(of(a(Kind.IC).under(rated(30)), a(Kind.IC)).differences()).containsExactly("dose rating");
        assertThat(of(a(Kind.IC).under(Radiation.IMMUNE), a(Kind.IC)).differences())
                .containsExactly("dose rating");
    }
}
