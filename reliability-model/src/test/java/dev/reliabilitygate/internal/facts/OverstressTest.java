package dev.reliabilitygate.internal.facts;

import static dev.reliabilitygate.internal.facts.Account.a;
import static dev.reliabilitygate.internal.facts.Property.ENDURANCE_TEMPERATURE;
import static dev.reliabilitygate.internal.facts.Property.MAX_JUNCTION;
import static dev.reliabilitygate.internal.facts.Property.POWER;
import static dev.reliabilitygate.internal.facts.Property.RATED_POWER;
import static dev.reliabilitygate.internal.facts.Property.RATED_TEMPERATURE;
import static dev.reliabilitygate.internal.facts.Property.RATED_VOLTAGE;
import static dev.reliabilitygate.internal.facts.Property.REVERSE_VOLTAGE;
import static dev.reliabilitygate.internal.facts.Property.RISE;
import static dev.reliabilitygate.internal.facts.Property.STRESS;
import static dev.reliabilitygate.internal.facts.Property.VOLTAGE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.kinds.Kind;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** A load is an overstress only if it is known to be above a rating that is known. */
class OverstressTest {
    private static List<String> above(Account part) {
        return part.facts().overstress().stream().map(Overstress::toString).toList();
    }

    @Test
    void aLoadAtItsRatingIsNone() {
        assertThat(above(a(Kind.CAPACITOR).with(VOLTAGE, 16).with(RATED_VOLTAGE, 16)))
                .isEmpty();
        assertThat(above(a(Kind.CAPACITOR).with(STRESS, 1))).isEmpty();
    }

    @Test
    void aLoadAboveItsRatingIsNamedWithBothOrigins() {
        assertThat(above(a(Kind.CAPACITOR).from(Source.NETS, VOLTAGE, 17).from(Source.ROW, RATED_VOLTAGE, 16)))
                .containsExactly(
                        "its voltage of 17 V, from its nets, is above its rated-voltage of 16 V, from its row at spec:7");
    }

    @Test
    void aBoundProvesNothing() {
        assertThat(above(a(Kind.CAPACITOR).from(Source.NETS_BOUND, VOLTAGE, 17).with(RATED_VOLTAGE, 16)))
                .isEmpty();
    }

    @Test
    void anAssumedRatingProvesNothing() {
        assertThat(above(a(Kind.RESISTOR).with(POWER, 1).assuming(RATED_POWER, 0.1)))
                .isEmpty();
    }

    @Test
    void aStressAboveTheWholeRatingIsOne() {
        assertThat(above(a(Kind.CAPACITOR).with(STRESS, 1.01)))
                .singleElement()
                .asString()
                .contains("stress of 101 %");
    }

    @Test
    void aReversedCapacitorIsOneAtAnyVoltage() {
        assertThat(above(a(Kind.CAPACITOR).from(Source.NETS, REVERSE_VOLTAGE, 1)))
                .singleElement()
                .asString()
                .contains("in reverse");
    }

    @Test
    void aPassivesRiseCountsAgainstItsRatedTemperature() {
        assertThat(above(a(Kind.CAPACITOR).at(80).with(RISE, 5).with(RATED_TEMPERATURE, 85)))
                .isEmpty();
        assertThat(above(a(Kind.CAPACITOR).at(80).with(RISE, 6).with(RATED_TEMPERATURE, 85)))
                .singleElement()
                .asString()
                .startsWith("its temperature of 86 C is above its rated-temperature");
    }

    @Test
    void aSemiconductorsRiseCountsOnlyAgainstItsJunction() {
        assertThat(above(a(Kind.IC).at(80).with(RISE, 30).with(RATED_TEMPERATURE, 85)))
                .isEmpty();
        assertThat(above(a(Kind.IC).at(80).with(RISE, 30).with(MAX_JUNCTION, 105)))
                .singleElement()
                .asString()
                .startsWith("its junction of 110 C");
    }

    @Test
    void aBoardAboveTheTemperatureOfTheEnduranceIsOne() {
        assertThat(above(a(Kind.CAPACITOR).at(90).with(ENDURANCE_TEMPERATURE, 85)))
                .singleElement()
                .asString()
                .contains("endurance's temperature of 85 C");
    }

    @Test
    void aRequirementMayRaiseTheBoardButNotLowerIt() {
        assertThat(Overstress.of(
                        a(Kind.CAPACITOR).at(40).with(RATED_TEMPERATURE, 85).facts(), OptionalDouble.of(90)))
                .hasSize(1);
        assertThat(Overstress.of(
                        a(Kind.CAPACITOR).at(90).with(RATED_TEMPERATURE, 85).facts(), OptionalDouble.of(40)))
                .hasSize(1);
    }

    @Test
    void theHottestBoardIsSetByTheTightestRating() {
        Account part = a(Kind.IC)
                .with(RISE, 50)
                .with(RATED_TEMPERATURE, 85)
                .with(MAX_JUNCTION, 125)
                .with(RATED_VOLTAGE, 5);
        assertThat(Overstress.hottestBoard(part.facts())).isEqualTo(75);
        assertThat(Overstress.hottestBoard(a(Kind.CAPACITOR).facts())).isInfinite();
    }

    @Test
    void eachAlternativeIsHeldToItsOwnRating() {
        PartFacts sound =
                a(Kind.CAPACITOR).with(VOLTAGE, 20).with(RATED_VOLTAGE, 25).facts();
        PartFacts weak =
                a(Kind.CAPACITOR).with(VOLTAGE, 20).with(RATED_VOLTAGE, 16).facts();
        assertThat(sound.among(List.of(sound, weak, weak)).overstress()).hasSize(1);
    }
}
