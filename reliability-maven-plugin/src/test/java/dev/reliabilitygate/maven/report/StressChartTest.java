package dev.reliabilitygate.maven.report;

import static dev.reliabilitygate.maven.report.Samples.part;
import static dev.reliabilitygate.maven.report.Samples.volts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.results.Loading;
import dev.reliabilitygate.internal.results.StressLine;
import java.util.Collections;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StressChartTest {
    private static StressLine line(double applied, Loading.Origin origin) {
        return new StressLine(part("C1"), volts(applied, origin), OptionalDouble.of(0.6));
    }

    @ParameterizedTest
    @CsvSource({"1, ASSUMED, 6", "1, GIVEN, 25", "7, GIVEN, 40"})
    void ofFortyLoadsFewAssumedOnesShowMoreKnownOnesAndAllThatAreOver(double applied, Loading.Origin origin, int rows) {
        assertThat(StressChart.rows(Collections.nCopies(40, line(applied, origin))))
                .isEqualTo(rows);
    }

    @Test
    void aLoadAndItsLimitStandAtTheirShareOfTheRating() {
        assertThat(StressChart.load(line(4, Loading.Origin.GIVEN))).isEqualTo(40);
        assertThat(StressChart.limit(line(4, Loading.Origin.GIVEN))).isEqualTo(60);
    }

    @Test
    void aLoadStaysOnItsGauge() {
        assertThat(StressChart.load(line(50, Loading.Origin.GIVEN))).isEqualTo(102);
        assertThat(StressChart.load(line(-5, Loading.Origin.GIVEN))).isZero();
    }
}
