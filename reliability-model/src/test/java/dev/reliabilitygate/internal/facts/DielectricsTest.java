package dev.reliabilitygate.internal.facts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The highest temperatures of EIA RS-198. */
class DielectricsTest {
    @ParameterizedTest
    @CsvSource({
        "X5R, 85",
        "X6S, 105",
        "X7R, 125",
        "x8r, 150",
        "Y5V, 85",
        "Z4U, 65",
        "C0G, Infinity",
        "U5J, Infinity",
        "X7, Infinity"
    })
    void aClassTwoCodeGivesAHighestTemperature(String code, double celsius) {
        assertThat(Dielectrics.highestOf(code)).isEqualTo(celsius);
    }
}
