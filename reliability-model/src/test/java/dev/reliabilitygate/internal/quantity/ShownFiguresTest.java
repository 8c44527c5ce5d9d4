package dev.reliabilitygate.internal.quantity;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShownFiguresTest {
    @ParameterizedTest
    @CsvSource({"0.01,10000 uF", "4.7e-6,4.7 uF", "1e-7,100 nF", "2.2e-11,22 pF", "5e-13,0.5 pF"})
    void aSmallCapacitanceIsShownInMicroNanoOrPicofarads(double farads, String shown) {
        assertThat(Dimension.CAPACITANCE.show(farads)).isEqualTo(shown);
    }

    @Test
    void aLoadIsShownRoundedUp() {
        assertThat(LoadKind.VOLTAGE.show(3.30001)).isEqualTo("3.301 V");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-13, 1e-4, 0.1, 1e8, 1e12})
    void theLastBitOfBinaryArithmeticIsDroppedAtAnySize(double decimal) {
        assertThat(Figures.decimal(Math.nextUp(decimal))).isEqualTo(decimal);
        assertThat(Figures.decimal(decimal)).isEqualTo(decimal);
    }
}
