package dev.reliabilitygate.internal.facts;

import static dev.reliabilitygate.internal.facts.Account.a;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import dev.reliabilitygate.internal.kinds.Trait;
import org.junit.jupiter.api.Test;

/** What follows from what a part is taken for, and from how sure that is. */
class IdentityTest {
    private static final Identity CERAMIC = Identity.stated(Kind.CAPACITOR, Technology.CERAMIC);
    private static final Identity TANTALUM = Identity.stated(Kind.CAPACITOR, Technology.TANTALUM);
    private static final Identity CAPACITOR = Identity.stated(Kind.CAPACITOR, Technology.UNKNOWN);
    private static final Identity RESISTOR = Identity.stated(Kind.RESISTOR, Technology.UNKNOWN);

    private static Identity ceramic(Identity.Certainty certainty) {
        return a(Kind.CAPACITOR, Technology.CERAMIC).onlyAs(certainty).identity();
    }

    @Test
    void aGuessEarnsNoImmunity() {
        assertThat(CERAMIC.isImmune()).isTrue();
        assertThat(ceramic(Identity.Certainty.KIND_GUESSED).isImmune()).isFalse();
    }

    @Test
    void onlyAMechanicalRelayIsImmune() {
        assertThat(Identity.stated(Kind.RELAY, Technology.MECHANICAL_RELAY).isImmune())
                .isTrue();
        assertThat(Identity.stated(Kind.RELAY, Technology.SOLID_STATE_RELAY).isImmune())
                .isFalse();
    }

    @Test
    void aPolymerDriesOutOnlyIfItIsAHybrid() {
        assertThat(a(Kind.CAPACITOR, Technology.LIQUID_ALUMINIUM).identity().driesOut())
                .isTrue();
        assertThat(a(Kind.CAPACITOR, Technology.SOLID_ALUMINIUM, Trait.HYBRID)
                        .identity()
                        .driesOut())
                .isTrue();
        assertThat(a(Kind.CAPACITOR, Technology.SOLID_ALUMINIUM).identity().driesOut())
                .isFalse();
    }

    @Test
    void anotherKindOrTechnologyContradictsIt() {
        assertThat(CERAMIC.contradicts(RESISTOR)).isTrue();
        assertThat(CERAMIC.contradicts(TANTALUM)).isTrue();
        assertThat(CERAMIC.contradicts(CERAMIC)).isFalse();
    }

    @Test
    void whatIsNotKnownContradictsNothing() {
        assertThat(CERAMIC.contradicts(CAPACITOR)).isFalse();
        assertThat(CAPACITOR.contradicts(CERAMIC)).isFalse();
        assertThat(CERAMIC.contradicts(Identity.UNKNOWN)).isFalse();
        assertThat(Identity.UNKNOWN.contradicts(CERAMIC)).isFalse();
    }

    @Test
    void itRulesOutOnlyWhatItIsSureOf() {
        assertThat(CERAMIC.rulesOut(TANTALUM)).isTrue();
        assertThat(ceramic(Identity.Certainty.TECHNOLOGY_GUESSED).rulesOut(TANTALUM))
                .isFalse();
        assertThat(ceramic(Identity.Certainty.TECHNOLOGY_GUESSED).rulesOut(RESISTOR))
                .isTrue();
        assertThat(ceramic(Identity.Certainty.KIND_GUESSED).rulesOut(RESISTOR)).isFalse();
    }

    @Test
    void aRateChangesNothingThatTheRowSettles() {
        assertThat(CERAMIC.completedBy(TANTALUM)).isEqualTo(CERAMIC);
        assertThat(CERAMIC.completedBy(RESISTOR)).isEqualTo(CERAMIC);
        assertThat(CERAMIC.completedBy(Identity.UNKNOWN)).isEqualTo(CERAMIC);
    }

    @Test
    void aRateFillsInWhatTheRowLeavesOpen() {
        assertThat(Identity.UNKNOWN.completedBy(RESISTOR)).isEqualTo(RESISTOR);
        assertThat(ceramic(Identity.Certainty.KIND_GUESSED).completedBy(RESISTOR))
                .isEqualTo(RESISTOR);
        assertThat(CAPACITOR.completedBy(TANTALUM)).isEqualTo(TANTALUM);
        assertThat(ceramic(Identity.Certainty.TECHNOLOGY_GUESSED).completedBy(TANTALUM))
                .isEqualTo(TANTALUM);
    }

    @Test
    void aRateOfTheSameKindSettlesTheKindAlone() {
        assertThat(ceramic(Identity.Certainty.KIND_GUESSED).completedBy(CAPACITOR))
                .isEqualTo(ceramic(Identity.Certainty.TECHNOLOGY_GUESSED));
    }

    @Test
    void aLiquidAndAPolymerCapacitorAreOfAluminium() {
        assertThat(Identity.stated(Kind.CAPACITOR, Technology.LIQUID_ALUMINIUM).isOfAluminium())
                .isTrue();
        assertThat(Identity.stated(Kind.CAPACITOR, Technology.SOLID_ALUMINIUM).isOfAluminium())
                .isTrue();
        assertThat(TANTALUM.isOfAluminium()).isFalse();
    }
}
