package dev.reliabilitygate.internal.parts.rating;

import static dev.reliabilitygate.internal.parts.recognition.TestRow.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.parts.recognition.TestRow;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a row leaves open is taken at its costlier, and marked as assumed. The thresholds are those of the FIDES guide. */
class ModelsTest {
    private static Setting key(TestRow row, Key key) {
        List<Model> models = Models.of(row.reading(), Location.of("bom.csv"));
        assertThat(models).hasSize(1);
        return ((Model.Fides) models.get(0)).settings().get(key);
    }

    @ParameterizedTest
    @CsvSource({
        "Resistor thick film 0.75W, chip",
        "Resistor thick film 1W, power-film",
        "Resistor wirewound 0.75W, ww",
        "Resistor wirewound 1W, ww-power",
        "Resistor thin film 9.76K OHM, precision-smd-lt10k",
        "Resistor thin film 10K OHM, precision-smd-lt100k",
        "Resistor thin film 100K OHM, precision-smd-ge100k",
        "Diode 0.9A, signal-diode",
        "Diode 1A, rectifier",
        "Diode 3A, rectifier-power",
        "Zener 1.3W, zener",
        "Zener 1.5W, zener-power",
        "TVS 1500W, tvs",
        "TVS 3000W, tvs-power",
        "NPN 4W, bjt",
        "NPN 5W, bjt-power",
        "MOSFET 5W, mos-power"
    })
    void aStatedFigurePicksTheType(String description, String type) {
        assertThat(key(row("ZZ1").description(description), Key.TYPE).text()).isEqualTo(type);
    }

    @ParameterizedTest
    @CsvSource({
        "Resistor wirewound, ww-power",
        "Resistor 2512, power-film",
        "Resistor thin film, precision-smd-ge100k",
        "Capacitor 100uF, aluminium-liquid",
        "Capacitor 2.2uF radial, aluminium-liquid",
        "Inductor, inductor-power",
        "Diode, rectifier-power",
        "Zener, zener-power",
        "NPN, bjt-power",
        "MOSFET 2W DPAK, mos-power"
    })
    void withoutTheFigureTheCostlierTypeIsAssumed(String description, String type) {
        Setting assumed = key(row("ZZ1").description(description), Key.TYPE);
        assertThat(assumed.text()).isEqualTo(type);
        assertThat(assumed.source()).isEqualTo(Setting.Source.ASSUMED);
    }

    @Test
    void ofTwoCellsThatDisagreeTheHigherPowerPicksTheType() {
        assertThat(key(row("R1").description("Resistor 0.25W").value("10k 2W"), Key.TYPE)
                        .text())
                .isEqualTo("power-film");
    }

    @ParameterizedTest
    @CsvSource({"Amplifier, 32", "Microcontroller, 144", "FPGA, 484", "Connector, 100"})
    void pinsThatAreNotStatedAreTheMostThatAreUsual(String description, int pins) {
        assertThat(key(row("ZZ1").description(description), Key.PINS).number()).isEqualTo(pins);
    }

    @ParameterizedTest
    @CsvSource({"2, 4", "6, 6"})
    void aConnectorHasTheMoreOfItsStatedPinsAndItsPads(int pads, int pins) {
        assertThat(key(row("J1").description("CONN 4POS").pads(pads), Key.PINS).number())
                .isEqualTo(pins);
    }
}
