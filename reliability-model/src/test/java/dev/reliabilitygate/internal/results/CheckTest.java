package dev.reliabilitygate.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CheckTest {
    private static final Probability THREE_NINES = new Probability(0.999, 0.001);

    private static Check check(Metric kind, double limit, Measure measure) {
        Required required = new Required(
                kind, kind.toString(), limit, 0, THREE_NINES, null, Basis.NOMINAL, null, Place.of("a.yaml"));
        Check.Outcome outcome = measure.meets() ? new Check.Met(List.of()) : new Check.Missed(null, Check.Advice.NONE);
        return new Check("u", required, measure, null, null, null, List.of(), outcome);
    }

    private static Check check(Metric kind, double actual, double limit) {
        return check(kind, limit, Measure.of(kind, actual, limit));
    }

    private static Check reliability(double unreliability, double limit) {
        Measure measure = Measure.reliability(-Math.log1p(-unreliability), new Probability(1 - limit, limit));
        return check(Metric.RELIABILITY, 0.999, measure);
    }

    @Test
    void aMarginIsHowManyTimesBetterThanRequiredAFigureIs() {
        assertThat(check(Metric.FIT, 4, 10).marginText()).isEqualTo("2.5x");
        assertThat(check(Metric.LIFE, 4, 10).marginText()).isEqualTo("0.4x");
    }

    @Test
    void theMarginOfAMissNeverReadsAsOneNorThatOfAPassAsLess() {
        // A verdict rests on its own arithmetic, which may fall on the other side of a quotient of 1.
        assertThat(check(Metric.FIT, 10, new Measure(OptionalDouble.of(10), null, false, false))
                        .marginText())
                .isEqualTo("0.999x");
        assertThat(check(Metric.FIT, 10, new Measure(OptionalDouble.of(10.000001), null, false, true))
                        .marginText())
                .isEqualTo("1x");
    }

    @Test
    void aMissIsRoundedAwayFromItsLimit() {
        assertThat(check(Metric.FIT, 10.00001, 10).actualText()).isEqualTo("10.01 FIT");
        assertThat(check(Metric.DOSE_MARGIN, 1.99999, 2).actualText()).isEqualTo("1.999");
        assertThat(reliability(0.00100001, 0.001).actualText()).isEqualTo("99.8999 %");
    }

    @Test
    void aNarrowPassNeverReadsAsAMiss() {
        assertThat(check(Metric.FIT, 9.99999999, 10).actualText()).isEqualTo("9.999999 FIT");
        assertThat(reliability(0.00099999, 0.001).actualText()).isEqualTo("99.90001 %");
    }

    @Test
    void aWidePassIsRoundedToTheNearest() {
        assertThat(check(Metric.FIT, 4.99999, 10).actualText()).isEqualTo("5 FIT");
    }

    @Test
    void aMissOnABoundSaysThatTheDesignMayStillPass() {
        Check miss = check(
                Metric.DOSE_MARGIN, 2, Measure.of(Metric.DOSE_MARGIN, 1, 2).asBound());
        assertThat(miss.actualText()).isEqualTo(">= 1");
        assertThat(miss.notes().get(0)).endsWith("so the design may still meet the requirement");
    }

    @Test
    void aUnitRequiresEachKindOfWhichItHasACheck() {
        UnitResult unit = new UnitResult(
                "u",
                "",
                Place.of("a.yaml"),
                List.of(check(Metric.FIT, 1, 2), check(Metric.LIFE, 2, 1)),
                null,
                null,
                null,
                null);
        assertThat(Stream.of(Metric.values()).filter(unit::requires)).containsExactly(Metric.LIFE, Metric.FIT);
    }
}
