package dev.reliabilitygate.internal.facts;

import static dev.reliabilitygate.internal.facts.Account.a;
import static dev.reliabilitygate.internal.facts.Account.phase;
import static dev.reliabilitygate.internal.facts.Account.profile;
import static dev.reliabilitygate.internal.facts.Account.rated;
import static dev.reliabilitygate.internal.facts.Property.ENDURANCE_RISE;
import static dev.reliabilitygate.internal.facts.Property.MAX_JUNCTION;
import static dev.reliabilitygate.internal.facts.Property.POWER;
import static dev.reliabilitygate.internal.facts.Property.RATED_POWER;
import static dev.reliabilitygate.internal.facts.Property.RATED_TEMPERATURE;
import static dev.reliabilitygate.internal.facts.Property.RATED_VOLTAGE;
import static dev.reliabilitygate.internal.facts.Property.RISE;
import static dev.reliabilitygate.internal.facts.Property.STRESS;
import static dev.reliabilitygate.internal.facts.Property.THERMAL_RESISTANCE;
import static dev.reliabilitygate.internal.facts.Property.VOLTAGE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.kinds.Kind;
import org.junit.jupiter.api.Test;

/** What follows from the figures in the account of a part. */
class PartFactsTest {

    @Test
    void ofAStressAndALoadTheHigherShareCounts() {
        Account half = a(Kind.CAPACITOR).with(VOLTAGE, 8).with(RATED_VOLTAGE, 16);
        assertThat(half.facts().stress()).hasValue(0.5);
        assertThat(half.with(STRESS, 0.2).facts().stress()).hasValue(0.5);
        assertThat(half.with(STRESS, 0.7).facts().stress()).hasValue(0.7);
    }

    @Test
    void aBoundOrALoadWithNoRatingGivesNoStress() {
        assertThat(a(Kind.CAPACITOR)
                        .from(Source.NETS_BOUND, VOLTAGE, 8)
                        .with(RATED_VOLTAGE, 16)
                        .facts()
                        .stress())
                .isEmpty();
        assertThat(a(Kind.CAPACITOR).with(VOLTAGE, 8).facts().stress()).isEmpty();
        assertThat(a(Kind.CAPACITOR).with(VOLTAGE, 8).with(STRESS, 0.2).facts().stress())
                .hasValue(0.2);
    }

    @Test
    void aStressMeansNothingOnAnIc() {
        assertThat(a(Kind.IC).with(STRESS, 0.2).facts().stress()).isEmpty();
    }

    @Test
    void aSemiconductorsTmaxIsThatOfItsJunction() {
        assertThat(a(Kind.IC)
                        .with(RATED_TEMPERATURE, 85)
                        .with(MAX_JUNCTION, 150)
                        .facts()
                        .tmax())
                .hasValue(150);
        assertThat(a(Kind.IC).with(RATED_TEMPERATURE, 85).facts().tmax()).isEmpty();
    }

    @Test
    void anyOtherPartsTmaxIsTheLowerOfBoth() {
        assertThat(a(Kind.CAPACITOR)
                        .with(RATED_TEMPERATURE, 85)
                        .with(MAX_JUNCTION, 150)
                        .facts()
                        .tmax())
                .hasValue(85);
        assertThat(a(Kind.CAPACITOR)
                        .with(RATED_TEMPERATURE, 125)
                        .with(MAX_JUNCTION, 105)
                        .facts()
                        .tmax())
                .hasValue(105);
    }

    @Test
    void aPowerGivesARiseOnlyWithAThermalResistance() {
        assertThat(a(Kind.IC)
                        .with(POWER, 2)
                        .with(THERMAL_RESISTANCE, 10)
                        .facts()
                        .rise())
                .hasValue(20);
        assertThat(a(Kind.IC).with(POWER, 2).facts().rise()).isEmpty();
    }

    @Test
    void theLargerOfItsRiseAndThatOfItsEnduranceCounts() {
        assertThat(a(Kind.CAPACITOR)
                        .with(RISE, 5)
                        .with(ENDURANCE_RISE, 9)
                        .facts()
                        .rise())
                .hasValue(9);
        assertThat(a(Kind.CAPACITOR)
                        .with(RISE, 9)
                        .with(ENDURANCE_RISE, 5)
                        .facts()
                        .rise())
                .hasValue(9);
    }

    @Test
    void anEnduranceWithNoRiseDoesNotMakeTheRiseKnown() {
        assertThat(a(Kind.CAPACITOR).with(ENDURANCE_RISE, 0).facts().rise()).isEmpty();
    }

    @Test
    void theBoardIsAtItsHottestPoweredPhase() {
        assertThat(a(Kind.CAPACITOR)
                        .in(profile(phase(25, true), phase(85, true), phase(40, true), phase(100, false)))
                        .facts()
                        .board())
                .hasValue(85);
    }

    @Test
    void aRatingIsNoLoad() {
        assertThat(a(Kind.CAPACITOR).with(RATED_VOLTAGE, 16).facts().isLoaded()).isFalse();
        assertThat(a(Kind.CAPACITOR).with(VOLTAGE, 5).facts().isLoaded()).isTrue();
    }

    @Test
    void itIsLoadedByItsNetsOnlyIfTheyGiveALoad() {
        assertThat(a(Kind.CAPACITOR).with(VOLTAGE, 5).facts().isLoadedByItsNets())
                .isFalse();
        assertThat(a(Kind.CAPACITOR).from(Source.NETS_BOUND, VOLTAGE, 5).facts().isLoadedByItsNets())
                .isTrue();
    }

    @Test
    void aKindOrAFigureDescribesIt() {
        assertThat(PartFacts.NONE.isDescribed()).isFalse();
        assertThat(a(Kind.CAPACITOR).facts().isDescribed()).isTrue();
        assertThat(a(Kind.UNKNOWN).with(VOLTAGE, 5).facts().isDescribed()).isTrue();
    }

    @Test
    void aDoseRatingGoesBeforeTheImmunityOfItsKind() {
        assertThat(a(Kind.CAPACITOR).facts().underDose()).isEqualTo(Radiation.IMMUNE);
        assertThat(a(Kind.CAPACITOR).under(rated(10)).facts().underDose()).isEqualTo(rated(10));
    }

    @Test
    void aRatingThatIsGivenLaterReplacesAnAssumedOne() {
        Figure watt = Figure.of(RATED_POWER, 1, Origin.of(Source.RULE, Location.of("spec")));
        PartFacts part = a(Kind.RESISTOR)
                .assuming(RATED_POWER, 0.1)
                .assuming(RATED_VOLTAGE, 50)
                .facts()
                .with(watt);
        assertThat(part.value(RATED_POWER)).hasValue(1);
        assertThat(part.assumedRatings().all()).extracting(Figure::property).containsExactly(RATED_VOLTAGE);
    }

    @Test
    void itWearsOutOnlyWithAnEnduranceAndAProfile() {
        assertThat(a(Kind.CAPACITOR).at(85).lasting(2000, 85).facts().wearsOut())
                .isTrue();
        assertThat(a(Kind.CAPACITOR).at(85).facts().wearsOut()).isFalse();
        assertThat(a(Kind.CAPACITOR).lasting(2000, 85).facts().wearsOut()).isFalse();
    }
}
