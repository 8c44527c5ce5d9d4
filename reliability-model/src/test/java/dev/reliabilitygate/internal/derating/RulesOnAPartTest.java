package dev.reliabilitygate.internal.derating;

import static dev.reliabilitygate.internal.facts.Account.a;
import static dev.reliabilitygate.internal.facts.Property.RATED_TEMPERATURE;
import static dev.reliabilitygate.internal.facts.Property.RATED_VOLTAGE;
import static dev.reliabilitygate.internal.facts.Property.VOLTAGE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reliabilitygate.internal.facts.Account;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import dev.reliabilitygate.internal.kinds.Trait;
import dev.reliabilitygate.internal.quantity.LoadKind;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Which limits hold for a part. */
class RulesOnAPartTest {
    private static Derating.Rules rules(Standard standard, Account part, Limit... own) {
        Derating derating = new Derating(standard, List.of(own), OptionalDouble.empty());
        return derating.on(derating.groupOf(part.facts()));
    }

    private static Set<String> ecss(Account part) {
        return PartClasses.of(Standard.ECSS_Q_ST_30_11, part.facts());
    }

    private static Set<String> inst(Account part) {
        return PartClasses.of(Standard.NASA_EEE_INST_002, part.facts());
    }

    private static Account militaryCeramic(double volts, double rating) {
        return a(Kind.CAPACITOR, Technology.CERAMIC, Trait.MIL_CERAMIC)
                .with(VOLTAGE, volts)
                .with(RATED_VOLTAGE, rating);
    }

    @Test
    void aTypedLimitReplacesTheStandardsOnTheSameQuantityAlone() {
        Limit typed = Limit.own(Kind.RESISTOR, LoadKind.POWER, 0.7);
        List<Limit> limits = rules(Standard.ECSS_Q_ST_30_11, a(Kind.RESISTOR, Technology.CHIP_RESISTOR), typed)
                .limits();
        assertThat(limits)
                .extracting(Limit::quantity, Limit::author)
                .containsExactly(
                        tuple(LoadKind.POWER, "your limit"), tuple(LoadKind.VOLTAGE, "ecss-q-st-30-11, table 6-30"));
    }

    @Test
    void aTypedLimitDoesNotReachAnotherKind() {
        assertThat(rules(null, a(Kind.CAPACITOR), Limit.own(Kind.RESISTOR, LoadKind.POWER, 0.7))
                        .limits())
                .isEmpty();
    }

    @Test
    void aRuleOnWhatNoSpecCanGiveIsListed() {
        assertThat(rules(Standard.ECSS_Q_ST_30_11, a(Kind.CAPACITOR, Technology.TANTALUM))
                        .beyondASpec())
                .containsExactly("surge current", "reverse voltage");
    }

    @Test
    void aFilmCapacitorRatedForAtMost100CHasItsOwnRow() {
        assertThat(ecss(a(Kind.CAPACITOR, Technology.FILM).with(RATED_TEMPERATURE, 100)))
                .containsExactly("film-to-100c");
        assertThat(ecss(a(Kind.CAPACITOR, Technology.FILM).with(RATED_TEMPERATURE, 105)))
                .containsExactly("film");
    }

    @Test
    void aFeedthroughAndACoaxialConnectorHaveTheirOwnRows() {
        assertThat(ecss(a(Kind.FILTER, Technology.UNKNOWN, Trait.FEEDTHROUGH))).containsExactly("feedthrough");
        assertThat(ecss(a(Kind.FILTER))).containsExactly("rf-passive");
        assertThat(ecss(a(Kind.CONNECTOR, Technology.UNKNOWN, Trait.COAXIAL))).containsExactly("coaxial");
        assertThat(ecss(a(Kind.CONNECTOR))).containsExactly("plain");
    }

    @Test
    void aMilitaryPrecisionResistorTakesThatRowInBothStandards() {
        Account resistor = a(Kind.RESISTOR, Technology.LEADED_FILM, Trait.MIL_PRECISION_FILM);
        assertThat(ecss(resistor)).containsExactly("precision-film");
        assertThat(inst(resistor)).containsExactly("precision-film");
    }

    @Test
    void aMilitaryCeramicBelow10VNeedsARatingOf100V() {
        assertThat(inst(militaryCeramic(9.9, 50))).containsExactly("mil-ceramic-under-100v");
        assertThat(inst(militaryCeramic(10, 50))).containsExactly("ceramic");
        assertThat(inst(militaryCeramic(5, 100))).containsExactly("ceramic");
    }

    @Test
    void aThermistorOfUnknownSortTakesBothRows() {
        assertThat(inst(a(Kind.THERMISTOR))).containsExactlyInAnyOrder("ntc", "ptc");
        assertThat(inst(a(Kind.THERMISTOR, Technology.UNKNOWN, Trait.NTC))).containsExactly("ntc");
        assertThat(inst(a(Kind.THERMISTOR, Technology.UNKNOWN, Trait.PTC))).containsExactly("ptc");
    }

    @Test
    void aPartOfUnknownTechnologyTakesEveryUsualRow() {
        assertThat(ecss(a(Kind.CAPACITOR))).containsExactlyInAnyOrder("ceramic", "tantalum", "film");
        assertThat(inst(a(Kind.DIODE))).containsExactlyInAnyOrder("diode", "zener", "transistor", "mosfet");
    }

    @Test
    void eachSpotHasItsTemperature() {
        assertThat(Limit.Spot.AMBIENT.celsius(70, 15)).isEqualTo(70);
        assertThat(Limit.Spot.CASE.celsius(70, 15)).isEqualTo(85);
        assertThat(Limit.Spot.HOT_SPOT.celsius(70, 15)).isEqualTo(95);
    }
}
