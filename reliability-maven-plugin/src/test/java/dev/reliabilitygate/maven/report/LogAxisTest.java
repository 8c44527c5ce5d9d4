package dev.reliabilitygate.maven.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogAxisTest {

    @Test
    void itSpansWholeDecadesAndAtLeastOne() {
        assertThat(LogAxis.over(0.5, 20, 0, 300)).isEqualTo(new LogAxis(-1, 2, 0, 300));
        assertThat(LogAxis.over(10, 10, 0, 300)).isEqualTo(new LogAxis(1, 2, 0, 300));
    }

    @ParameterizedTest
    @CsvSource({"0, 100", "1, 100", "10, 200", "100, 300", "1e9, 300"})
    void eachDecadeIsAsWideAndNoValueLeavesTheAxis(double value, int pixel) {
        assertThat(new LogAxis(0, 2, 100, 300).at(value)).isEqualTo(pixel);
    }

    @Test
    void aLongLabelIsWrittenAsAPower() {
        assertThat(new LogAxis(-4, 4, 0, 800).ticks())
                .extracting(LogAxis.Tick::label)
                .containsExactly("1e4", "1000", "100", "10", "1", "0.1", "0.01", "0.001", "1e-4");
    }

    @Test
    void aLongAxisSkipsDecades() {
        assertThat(new LogAxis(0, 10, 0, 100).ticks())
                .extracting(LogAxis.Tick::at)
                .containsExactly(100, 80, 60, 40, 20, 0);
    }
}
