package dev.reliabilitygate.internal.bom;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2.5|3", "2,1|3", "0.01|1", "2.0|2"})
    void aFractionCountsAsAWholePart(String cell, long parts) {
        assertThat(Quantity.of(cell, () -> 0)).hasValue(parts);
    }

    @Test
    void threeZerosAreDecimalsOnlyWhereTheDesignatorsBearThatOut() {
        assertThat(Quantity.of("2.000", () -> 2)).hasValue(2);
        assertThat(Quantity.of("2.000", () -> 1)).hasValue(2000);
    }

    @Test
    void threeOtherDigitsAreAlwaysThousands() {
        assertThat(Quantity.of("1,500", () -> 1)).hasValue(1500);
    }
}
