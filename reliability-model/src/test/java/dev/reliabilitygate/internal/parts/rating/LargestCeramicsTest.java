package dev.reliabilitygate.internal.parts.rating;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Location;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The largest listed 0402 parts are of class 2: 22 uF at 6.3 V, and 1 uF at 50 V. */
class LargestCeramicsTest {
    @ParameterizedTest
    @CsvSource({
        "0402, 0.5 uF, 50 V, X7R, true",
        "0402, 0.56 uF, 50 V, X7R, false",
        "0402, 0.5 uF, 63 V, X7R, false",
        "0402, 0.5 uF, 50 V, C0G, false",
        "0201, 0.5 uF, 50 V, X7R, false"
    })
    void onlyALikePartWithTheVoltageAndTwiceTheCapacitanceShowsThatOneIsNotAtTheLimit(
            String size, String capacitance, String voltage, String dielectric, boolean shown) {
        Map<Key, Setting> part = new EnumMap<>(Key.class);
        Map.of(Key.CAPACITANCE, capacitance, Key.RATED_VOLTAGE, voltage, Key.DIELECTRIC, dielectric)
                .forEach((key, text) -> part.put(key, key.parse(text, Location.of("bom.csv"), Setting.Source.BOM)));
        LargestCeramics.consult(size, part);
        assertThat(part.containsKey(Key.TECHNOLOGY_LIMIT)).isEqualTo(shown);
    }
}
