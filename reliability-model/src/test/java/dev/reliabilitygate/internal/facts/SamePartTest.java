package dev.reliabilitygate.internal.facts;

import static dev.reliabilitygate.internal.facts.Account.a;
import static dev.reliabilitygate.internal.facts.Account.rated;
import static dev.reliabilitygate.internal.facts.Property.POWER;
import static dev.reliabilitygate.internal.facts.Property.RATED_POWER;
import static dev.reliabilitygate.internal.facts.Property.RATED_VOLTAGE;
import static dev.reliabilitygate.internal.facts.Property.RISE;
import static dev.reliabilitygate.internal.facts.Property.STRESS;
import static dev.reliabilitygate.internal.facts.Property.THERMAL_RESISTANCE;
import static dev.reliabilitygate.internal.facts.Property.VOLTAGE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.kinds.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A row and the unit for which it stands are one part, and the worse of their figures counts. */
class SamePartTest {
    private static SamePart both(Account row, Account unit) {
        return new SamePart(row.facts(), Trail.NONE, unit.facts());
    }

    private static PartFacts joined(Account row, Account unit) {
        return both(row, unit).facts();
    }

    @Test
    void theLowerRatingCountsWhoeverGivesIt() {
        assertThat(joined(
                                a(Kind.CAPACITOR).with(RATED_VOLTAGE, 16),
                                a(Kind.CAPACITOR).with(RATED_VOLTAGE, 25))
                        .value(RATED_VOLTAGE))
                .hasValue(16);
        assertThat(joined(
                                a(Kind.CAPACITOR).with(RATED_VOLTAGE, 25),
                                a(Kind.CAPACITOR).with(RATED_VOLTAGE, 16))
                        .value(RATED_VOLTAGE))
                .hasValue(16);
    }

    @Test
    void theTrailSaysWhatWasDisplaced() {
        for (SamePart part : List.of(
                both(a(Kind.CAPACITOR).with(VOLTAGE, 5), a(Kind.CAPACITOR).with(VOLTAGE, 9)),
                both(a(Kind.CAPACITOR).with(VOLTAGE, 9), a(Kind.CAPACITOR).with(VOLTAGE, 5)))) {
            assertThat(part.trail().displacedBy(part.facts().figure(VOLTAGE)))
                    .extracting(Offer::text)
                    .containsExactly("5 V");
        }
    }

    @Test
    void aBoundYieldsToALowerLoadOfTheUnit() {
        assertThat(joined(
                                a(Kind.CAPACITOR).from(Source.NETS_BOUND, VOLTAGE, 12),
                                a(Kind.CAPACITOR).with(VOLTAGE, 5))
                        .value(VOLTAGE))
                .hasValue(5);
    }

    @Test
    void aBoundYieldsToTheUnitsStressAndAnExactLoadDoesNot() {
        SamePart bounded = both(
                a(Kind.CAPACITOR).from(Source.NETS_BOUND, VOLTAGE, 12),
                a(Kind.CAPACITOR).with(STRESS, 0.3));
        assertThat(bounded.facts().has(VOLTAGE)).isFalse();
        assertThat(bounded.trail().displaced()).hasSize(1);
        assertThat(joined(
                                a(Kind.CAPACITOR).from(Source.NETS, VOLTAGE, 12),
                                a(Kind.CAPACITOR).with(STRESS, 0.3))
                        .value(VOLTAGE))
                .hasValue(12);
    }

    @Test
    void aRatingOfTheUnitReplacesAnAssumedOne() {
        assertThat(joined(
                                a(Kind.RESISTOR).assuming(RATED_POWER, 0.1),
                                a(Kind.RESISTOR).with(RATED_POWER, 1))
                        .assumed(RATED_POWER))
                .isNull();
    }

    @Test
    void theHigherRiseCountsAlsoWhereAPowerGivesIt() {
        Account twentyDegrees = a(Kind.IC).with(POWER, 2).with(THERMAL_RESISTANCE, 10);
        assertThat(joined(a(Kind.IC).with(RISE, 5), twentyDegrees).rise()).hasValue(20);
        assertThat(joined(twentyDegrees, a(Kind.IC).with(RISE, 5)).rise()).hasValue(20);
        assertThat(joined(twentyDegrees, a(Kind.IC).with(RISE, 30)).rise()).hasValue(30);
    }

    @Test
    void theShorterEnduranceCountsWithTheRiseOfEither() {
        PartFacts part = joined(
                a(Kind.CAPACITOR).at(65).lasting(5000, 85).with(RISE, 10),
                a(Kind.CAPACITOR).lasting(2000, 85));
        assertThat(part.wornOutAfter()).isEqualTo(4000);
    }

    @Test
    void theProfileThatWearsItOutFirstCounts() {
        assertThat(joined(
                                a(Kind.CAPACITOR).at(65).lasting(2000, 85),
                                a(Kind.CAPACITOR).at(75))
                        .wornOutAfter())
                .isEqualTo(4000);
        assertThat(joined(
                                a(Kind.CAPACITOR).at(75).lasting(2000, 85),
                                a(Kind.CAPACITOR).at(65))
                        .wornOutAfter())
                .isEqualTo(4000);
    }

    @Test
    void itIsHeldToBothProfiles() {
        assertThat(joined(a(Kind.CAPACITOR).at(40), a(Kind.CAPACITOR).at(90)).each())
                .extracting(one -> one.board().orElseThrow())
                .containsExactly(40.0, 90.0);
    }

    @Test
    void aRowWithNoProfileTakesTheUnits() {
        PartFacts part = joined(a(Kind.CAPACITOR), a(Kind.CAPACITOR).at(90));
        assertThat(part.board()).hasValue(90);
        assertThat(part.alternatives()).isEmpty();
    }

    @Test
    void itIsHeldToBothOfTwoKinds() {
        assertThat(joined(a(Kind.CAPACITOR), a(Kind.RESISTOR)).each())
                .extracting(PartFacts::kind)
                .containsExactly(Kind.CAPACITOR, Kind.RESISTOR);
    }

    @Test
    void theUnitsDoseRatingHoldsForEachKindUnlessTheRowHasItsOwn() {
        Account unit = a(Kind.DIODE).under(rated(50));
        assertThat(joined(a(Kind.IC), unit).each())
                .extracting(PartFacts::radiation)
                .containsOnly(rated(50));
        assertThat(joined(a(Kind.IC).under(rated(10)), unit).each())
                .extracting(PartFacts::radiation)
                .containsOnly(rated(10));
    }

    @Test
    void aSpecificLoadComesBackFromBehindAGeneralStress() {
        Figure load = Figure.of(VOLTAGE, 12, Origin.of(Source.RULE, Location.of("spec")));
        Figure stress = Figure.of(STRESS, 0.5, new Origin(Source.RULE, Location.of("spec"), false, 2));
        PartFacts row = a(Kind.CAPACITOR).with(RATED_VOLTAGE, 50).facts().with(stress);
        Trail trail = new Trail(List.of(), List.of(new Trail.Displaced(load, stress)));

        SamePart part = new SamePart(
                row, trail, a(Kind.CAPACITOR).with(RATED_VOLTAGE, 16).facts());

        assertThat(part.facts().stress()).hasValue(0.75);
        assertThat(part.trail().displacedBy(stress)).containsExactly(load);
    }

    @Test
    void theStatementsOfTheRowStayInTheTrail() {
        Statement<Radiation> rating = Statement.ofRating(rated(50), Origin.of(Source.RULE, Location.of("spec")));
        SamePart part = new SamePart(
                a(Kind.CAPACITOR).facts(),
                new Trail(List.of(rating), List.of()),
                a(Kind.CAPACITOR).facts());
        assertThat(part.trail().statements()).containsExactly(rating);
    }
}
