package dev.reliabilitygate.maven.report;

import static dev.reliabilitygate.maven.report.Samples.check;
import static dev.reliabilitygate.maven.report.Samples.met;
import static dev.reliabilitygate.maven.report.Samples.required;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Measure;
import dev.reliabilitygate.internal.results.UnitResult;
import java.util.List;
import org.junit.jupiter.api.Test;

class LifeChartTest {
    /** A curve from 100 h to 10,000 h. */
    private static LifeChart chart(double first, double last, Check... checks) {
        return LifeChart.of(
                List.of(new UnitResult.Point(100, first), new UnitResult.Point(10_000, last)), List.of(checks));
    }

    private static Check requiring(Metric kind, double limit) {
        return check("u", required(kind, limit), Measure.NONE, new Check.Met(List.of()));
    }

    @Test
    void aUnitThatNeverFailsHasNoChart() {
        assertThat(chart(0, 0)).isNull();
    }

    @Test
    void theAxesSpanTheCurve() {
        LifeChart chart = chart(2e-6, 0.02);
        assertThat(chart.time()).extracting(LogAxis::lowest, LogAxis::highest).containsExactly(2, 4);
        assertThat(chart.unreliability())
                .extracting(LogAxis::lowest, LogAxis::highest)
                .containsExactly(-6, -1);
    }

    @Test
    void aPointOfZeroDoesNotStretchTheAxisAndATinyOneOnlyByFourteenDecades() {
        assertThat(chart(0, 0.02).unreliability().lowest()).isEqualTo(-2);
        assertThat(chart(1e-100, 0.02).unreliability().lowest()).isEqualTo(-16);
    }

    @Test
    void theAxisAlsoTakesInALimitFarFromTheCurve() {
        Check atOneInAThousand = requiring(Metric.LIFE, 1000);
        assertThat(chart(1e-9, 1e-8, atOneInAThousand).unreliability().highest())
                .isEqualTo(-2);
        assertThat(chart(0.2, 0.5, atOneInAThousand).unreliability().lowest()).isEqualTo(-4);
    }

    @Test
    void aLifeAndAReliabilityAreMarkedAtTheirTimesAndAFitIsNot() {
        LifeChart chart = chart(1e-6, 0.1, requiring(Metric.LIFE, 100), requiring(Metric.RELIABILITY, 0.999), met("u"));
        int y = chart.unreliability().at(0.001);
        assertThat(chart.marks())
                .containsExactly(
                        new LifeChart.Mark(chart.time().at(100), y, "life"),
                        new LifeChart.Mark(chart.time().at(1000), y, "reliability"));
    }
}
