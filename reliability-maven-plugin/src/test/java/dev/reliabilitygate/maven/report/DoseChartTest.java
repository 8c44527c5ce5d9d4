package dev.reliabilitygate.maven.report;

import static dev.reliabilitygate.maven.report.Samples.dose;
import static dev.reliabilitygate.maven.report.Samples.unknownDose;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DoseChartTest {
    private static DoseChart chart(double... margins) {
        return DoseChart.of(
                DoubleStream.of(margins).mapToObj(margin -> dose("U1", margin)).toList());
    }

    @Test
    void partsThatAreImmuneOrUnknownMakeNoChart() {
        assertThat(DoseChart.of(List.of(unknownDose("U1"), dose("R1", Double.POSITIVE_INFINITY))))
                .isNull();
    }

    @Test
    void onlyTheTwelveWorstAreDrawn() {
        DoseChart chart = chart(IntStream.rangeClosed(1, 13).asDoubleStream().toArray());
        assertThat(chart.lines()).hasSize(12).endsWith(dose("U1", 12));
    }

    @Test
    void allThreeZonesShowWhateverTheMargins() {
        assertThat(chart(1).margin())
                .extracting(LogAxis::lowest, LogAxis::highest)
                .containsExactly(-1, 1);
    }

    @Test
    void theAxisReachesFromTheSmallestMarginToTheLargestWithinBounds() {
        assertThat(chart(0.02, 500).margin())
                .extracting(LogAxis::lowest, LogAxis::highest)
                .containsExactly(-2, 3);
        assertThat(chart(1e-9, 1e9).margin())
                .extracting(LogAxis::lowest, LogAxis::highest)
                .containsExactly(-3, 4);
    }
}
