package dev.reliabilitygate.internal.parts.nets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.facts.FactMerger;
import dev.reliabilitygate.internal.facts.Figure;
import dev.reliabilitygate.internal.facts.Identity;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.facts.Property;
import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.facts.Source;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import dev.reliabilitygate.internal.kinds.Trait;
import dev.reliabilitygate.internal.parts.recognition.Claim;
import dev.reliabilitygate.internal.parts.recognition.Fact;
import dev.reliabilitygate.internal.parts.recognition.Reading;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The part has 12 V across it. */
class NetLoadsTest {
    private static final Location AT = Location.of("board");
    private static final Nets.Across ON_A_PLAIN_RAIL = new Nets.Across(12, true, true, false, "");
    private static final Nets.Across REVERSED = new Nets.Across(12, true, true, true, "");

    private static PartFacts loaded(Kind kind, boolean fixed, Nets.Across across, Claim.Said... said) {
        Claim claim = new Claim(Claim.Cell.RULE, 1, List.of(kind), Set.of(), Set.of(), List.of(said), false);
        FactMerger merger = new FactMerger(Identity.stated(kind, Technology.UNKNOWN), null);
        NetLoads.offer(new Reading(kind, false, List.of(), List.of(claim)), fixed, across, AT, merger);
        return merger.merge(Radiation.UNKNOWN);
    }

    private static Claim.Said ohms(String ohms) {
        return new Claim.Said(Fact.RESISTANCE, ohms, false);
    }

    private static OptionalDouble reverseVoltage(Identity part, Nets.Across across) {
        FactMerger merger = new FactMerger(part, null);
        NetLoads.offerReversal(part, across, AT, merger);
        return merger.merge(Radiation.UNKNOWN).value(Property.REVERSE_VOLTAGE);
    }

    @ParameterizedTest
    @CsvSource({
        "CAPACITOR,false,true,false,NETS",
        "CAPACITOR,false,false,true,NETS_BOUND",
        "RESISTOR,true,true,true,NETS",
        "RESISTOR,true,true,false,NETS_BOUND",
        "RESISTOR,false,true,true,NETS_BOUND",
        "DIODE,false,true,true,NETS_BOUND"
    })
    void theVoltageIsReachedOnlyOnACapacitorOrOnAFixedResistorOnAPlainRail(
            Kind kind, boolean fixed, boolean exact, boolean onAPlainRail, Source source) {
        Figure voltage = loaded(kind, fixed, new Nets.Across(12, exact, onAPlainRail, false, ""))
                .figure(Property.VOLTAGE);
        assertThat(voltage.value()).isEqualTo(12);
        assertThat(voltage.origin().source()).isEqualTo(source);
    }

    @Test
    void aPartWithMoreTerminalsTakesNoLoadFromItsNets() {
        assertThat(loaded(Kind.IC, false, ON_A_PLAIN_RAIL).isLoaded()).isFalse();
    }

    @Test
    void aFixedResistorTakesTheSquareOfItsVoltageOverItsResistance() {
        assertThat(loaded(Kind.RESISTOR, true, ON_A_PLAIN_RAIL, ohms("48")).value(Property.POWER))
                .hasValue(3);
    }

    @Test
    void aLinkOrAResistorThatIsNotFixedHasNoKnownPower() {
        assertThat(loaded(Kind.RESISTOR, true, ON_A_PLAIN_RAIL, ohms("0")).value(Property.POWER))
                .isEmpty();
        assertThat(loaded(Kind.RESISTOR, false, ON_A_PLAIN_RAIL, ohms("48")).value(Property.POWER))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"TANTALUM,SURE", "UNKNOWN,SURE", "CERAMIC,TECHNOLOGY_GUESSED"})
    void aReversedCapacitorThatMayBePolarisedCarriesAReverseVoltage(
            Technology technology, Identity.Certainty certainty) {
        assertThat(reverseVoltage(new Identity(Kind.CAPACITOR, technology, Set.of(), certainty, ""), REVERSED))
                .hasValue(12);
    }

    @ParameterizedTest
    @CsvSource({"CAPACITOR,CERAMIC", "CAPACITOR,FILM", "DIODE,UNKNOWN"})
    void aCeramicAFilmOrADiodeMayLieEitherWayRound(Kind kind, Technology technology) {
        assertThat(reverseVoltage(Identity.stated(kind, technology), REVERSED)).isEmpty();
    }

    @Test
    void aBipolarElectrolyticMayLieEitherWayRound() {
        Identity bipolar =
                Identity.stated(Kind.CAPACITOR, Technology.LIQUID_ALUMINIUM).with(Set.of(Trait.NOT_POLARISED));
        assertThat(reverseVoltage(bipolar, REVERSED)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"false,true", "true,false"})
    void onlyAnExactVoltageTheWrongWayRoundIsAReversal(boolean exact, boolean reversed) {
        assertThat(reverseVoltage(
                        Identity.stated(Kind.CAPACITOR, Technology.TANTALUM),
                        new Nets.Across(12, exact, false, reversed, "")))
                .isEmpty();
    }
}
