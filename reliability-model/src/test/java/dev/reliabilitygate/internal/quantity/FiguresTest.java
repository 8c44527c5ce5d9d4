package dev.reliabilitygate.internal.quantity;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FiguresTest {
    @Property(seed = "1")
    void aFigureOfFewDigitsComesBackAsItWasWritten(
            @ForAll @IntRange(min = -99_999, max = 99_999) int digits,
            @ForAll @IntRange(min = -9, max = 18) int decimals) {
        BigDecimal written = BigDecimal.valueOf(digits, decimals);

        assertThat(Figures.shortest(written.doubleValue())).isEqualByComparingTo(written);
    }

    @Property(seed = "1")
    void theShortestDecimalReadsBackAsTheSameValue(
            @ForAll @IntRange(min = 1) int numerator, @ForAll @IntRange(min = 1) int denominator) {
        double value = (double) numerator / denominator;

        assertThat(Figures.shortest(value).doubleValue()).isEqualTo(value);
    }
}
