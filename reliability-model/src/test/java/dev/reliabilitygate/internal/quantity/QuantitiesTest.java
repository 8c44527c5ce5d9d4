package dev.reliabilitygate.internal.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
    private static final Location HERE = new Location("spec.yaml", 3, 5);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4000 FIT",
                "4000FIT",
                "4000 fit",
                "4 000 FIT",
                "4\u00A0000\u202FFIT",
                "4'000 FIT",
                "4e-6 /h",
                "4E-6/h",
                "4e-6 1/h",
                "4.0e-06 per hour",
                "0,000004 /h",
                "0,4e-5 /h",
                "4×10⁻⁶ 1/h",
                "4·10^-6 h^-1",
                "4 x 10^(−6) /H",
                "4*10**-6 h⁻¹",
                "4 FPMH",
                "4e-6 1/ч",
                "9.6e-5 /d",
                "0.03504 /y",
                "4,000.0 FIT",
                "4.000,0 FIT",
                "+4000 FITs"
            })
    void aRateReadsTheSameHoweverItIsTyped(String text) {
        assertThat(Dimension.RATE.parse(text, HERE)).isEqualTo(4000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TIME|15 y|131400",
                "TIME|15 лет|131400",
                "TIME|2 Months|1460",
                "TIME|90 min|1.5",
                "TIME|10^5 h|100000",
                "TIME|1,000,000 h|1000000",
                "TIME|7200 s|2",
                "DOSE|1 kGy|100000",
                "DOSE|30 krad(Si)|30000",
                "DOSE|30 KRAD (Si)|30000",
                "DOSE|1 Mrad|1000000",
                "DOSE|5 крад|5000",
                "SHIELDING|1.35 g/cm²|5",
                "SHIELDING|100 mil|2.54",
                "SHIELDING|3,5 мм|3.5",
                "TEMPERATURE|-40 °C|-40",
                "TEMPERATURE|298.15 K|25",
                "TEMPERATURE_STEP|8 K|8",
                "ENERGY|700 meV|0.7",
                "POWER|250mW|0.25",
                "CAPACITANCE|4.7 µF|4.7e-6",
                "CAPACITANCE|100NF|1e-7",
                "VOLTAGE|2 kV|2000",
                "THERMAL_RESISTANCE|40 °C/W|40"
            })
    void unitsConvertExactly(Dimension dimension, String text, double expected) {
        assertThat(dimension.parse(text, HERE)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RATE|4,000 FIT|ambiguous",
                "RATE|4000|no unit",
                "RATE|-3 FIT|negative",
                "RATE|NaN FIT|not a number",
                "RATE|.inf|not a number",
                "RATE|1e999 FIT|out of range",
                "RATE|1e-99999999999 FIT|out of range",
                "RATE|4 00 FIT|unknown unit",
                "RATE|1.2.3 FIT|no number",
                "RATE|5 h|unknown unit",
                "DOSE|5 mrad|milli",
                "DOSE|5 MRAD|milli",
                "DOSE|5 mSv|tissue",
                "TIME|5 m|unknown unit",
                "POWER|5 MW|unknown unit",
                "TEMPERATURE|-300 C|absolute zero"
            })
    void whatIsUnclearIsRefusedWithItsText(Dimension dimension, String text, String cause) {
        assertThatThrownBy(() -> dimension.parse(text, HERE))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("spec.yaml:3:5", text, cause);
    }

    @Test
    void aProbabilityKeepsItsComplement() {
        assertThat(Probability.parse("99.9999999999 %", HERE).complement()).isEqualTo(1e-12);
        assertThat(Probability.parse("99,999%", HERE).complement()).isEqualTo(1e-5);
        assertThatThrownBy(() -> Probability.parse("99.9", HERE)).hasMessageContaining("99.9 %");
    }

    @Test
    void aDoseRateGivesARoundDose() {
        assertThat(DoseRate.parse("1.5 krad(Si) / y", HERE)
                        .over(new Time(87_600))
                        .rad())
                .isEqualTo(15_000);
    }
}
