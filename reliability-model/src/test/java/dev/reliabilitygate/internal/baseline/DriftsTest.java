package dev.reliabilitygate.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reliabilitygate.internal.derating.Derating;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.results.Drift;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriftsTest {
    private static Baseline.Outcome requirement(Metric kind, double condition, double required) {
        return new Baseline.Outcome("u", kind, condition, required, 1, false, "pass", null);
    }

    private static Baseline.Outcome fit(double actual, String verdict) {
        return new Baseline.Outcome("u", Metric.FIT, 0, 10, actual, false, verdict, null);
    }

    private static Baseline.Outcome derating(Derating limits) {
        return new Baseline.Outcome("u", Metric.DERATING, 0, 0, 0, false, "pass", limits);
    }

    private static Baseline.Outcome derating(String limits) {
        return derating(LockedLimits.read("none", limits, ""));
    }

    private static Baseline baseline(Map<String, String> inputs, Baseline.Outcome... outcomes) {
        return new Baseline("1.0", new TreeMap<>(inputs), List.of(outcomes));
    }

    private static List<Drift.Move> moves(List<Baseline.Outcome> before, List<Baseline.Outcome> now) {
        return Drifts.between(new Baseline("1.0", new TreeMap<>(), before), new Baseline("2.0", new TreeMap<>(), now))
                .moves();
    }

    private static List<Drift.Move> moves(Baseline.Outcome before, Baseline.Outcome now) {
        return moves(List.of(before), List.of(now));
    }

    @Test
    void inputsAreComparedByTheirHashesAndListedByName() {
        Drift drift = Drifts.between(
                baseline(Map.of("b", "1", "c", "1", "d", "1")), baseline(Map.of("a", "1", "c", "2", "d", "1")));
        assertThat(drift.moves())
                .map(Drift.Move::toString)
                .containsExactly("input added: a", "input removed: b", "input changed: c");
    }

    /** A reliability's limit is its complement. The condition is gamma, the hours, 1 for the worst case, or the max-rate. */
    @ParameterizedTest(name = "{0} from {2} under {1} to {4} under {3}")
    @CsvSource(textBlock = """
            FIT,                0,    10,   0,    11
            FIT,                1,    10,   0,    10
            MTBF,               0,    10,   0,    9
            MTTF,               0,    10,   0,    9
            DOSE_MARGIN,        0,    3,    0,    2
            LIFE,               0.99, 10,   0.99, 9
            LIFE,               0.99, 10,   0.9,  10
            RELIABILITY,        100,  0.01, 100,  0.02
            RELIABILITY,        100,  0.01, 99,   0.01
            MIN_OPERATING_TIME, 5,    10,   5,    9
            MIN_OPERATING_TIME, 0,    10,   0,    9
            MIN_OPERATING_TIME, 5,    10,   6,    10
            MIN_OPERATING_TIME, 5,    10,   0,    10
            """)
    void aRequirementIsLoosenedOneWayAndTightenedTheOther(
            Metric kind, double hardCondition, double hardLimit, double easyCondition, double easyLimit) {
        Baseline.Outcome hard = requirement(kind, hardCondition, hardLimit);
        Baseline.Outcome easy = requirement(kind, easyCondition, easyLimit);
        assertThat(moves(hard, easy)).extracting(Drift.Move::kind).containsExactly(Drift.Kind.REQUIREMENT_LOOSENED);
        assertThat(moves(easy, hard)).extracting(Drift.Move::kind).containsExactly(Drift.Kind.REQUIREMENT_TIGHTENED);
    }

    @Test
    void aRequirementThatIsEasierInOneWayAndHarderInAnotherIsLoosened() {
        Baseline.Outcome longer = requirement(Metric.LIFE, 0.9, 20);
        Baseline.Outcome surer = requirement(Metric.LIFE, 0.99, 10);
        assertThat(moves(longer, surer).get(0).kind()).isEqualTo(Drift.Kind.REQUIREMENT_LOOSENED);
        assertThat(moves(surer, longer).get(0).kind()).isEqualTo(Drift.Kind.REQUIREMENT_LOOSENED);
    }

    @Test
    void aNewConditionIsShownBesideTheNewLimit() {
        assertThat(moves(requirement(Metric.FIT, 1, 10), requirement(Metric.FIT, 0, 11)))
                .map(Drift.Move::toString)
                .containsExactly("requirement loosened: u: fit, worst case, was 10 FIT, now 11 FIT for u: fit");
        assertThat(moves(requirement(Metric.FIT, 0, 10), requirement(Metric.FIT, 0, 11))
                        .get(0)
                        .after())
                .isEqualTo("11 FIT");
    }

    @Test
    void removingOneOfAListDoesNotReadAsChangingTheNext() {
        assertThat(moves(
                        List.of(requirement(Metric.FIT, 0, 10), requirement(Metric.FIT, 0, 20)),
                        List.of(requirement(Metric.FIT, 0, 20))))
                .map(Drift.Move::toString)
                .containsExactly("requirement removed: u: fit, was 10 FIT");
    }

    @Test
    void aChangedLimitIsPairedWithTheRequirementOfTheSameCondition() {
        assertThat(moves(
                        List.of(requirement(Metric.FIT, 1, 10)),
                        List.of(requirement(Metric.FIT, 0, 30), requirement(Metric.FIT, 1, 9))))
                .map(Drift.Move::toString)
                .containsExactly(
                        "requirement tightened: u: fit, worst case, was 10 FIT, now 9 FIT",
                        "requirement added: u: fit, now 30 FIT");
    }

    @Test
    void requirementsOfDifferentKindsAreNotPaired() {
        assertThat(moves(requirement(Metric.MTBF, 0, 10), requirement(Metric.MTTF, 0, 10)))
                .extracting(Drift.Move::kind)
                .containsExactly(Drift.Kind.REQUIREMENT_REMOVED, Drift.Kind.REQUIREMENT_ADDED);
    }

    @ParameterizedTest
    @CsvSource({
        "5, 5.00000004, 0",
        "5, 5.00000006, 1",
        "5, 4.99999994, 1",
        "0, 0, 0",
        "0, 1e-30, 1",
        "Infinity, Infinity, 0",
        "Infinity, 1e30, 1",
        "5, NaN, 1",
        "NaN, 5, 1",
        "NaN, NaN, 0"
    })
    void figuresWithinOnePartInAHundredMillionAreTheSame(double before, double now, int moves) {
        assertThat(moves(fit(before, "pass"), fit(now, "pass"))).hasSize(moves);
    }

    @Test
    void aFigureThatMovesWithNoInputIsPutDownToThePlugin() {
        assertThat(moves(fit(5, "pass"), fit(6, "pass")))
                .containsExactly(
                        new Drift.Move(Drift.Kind.RATED_DIFFERENTLY, "u: fit", "5 FIT (pass)", "6 FIT (pass)"));
    }

    @Test
    void oneChangedInputExplainsEveryFigureThatMoves() {
        Drift drift = Drifts.between(
                baseline(Map.of("a", "1"), fit(5, "pass"), fit(5, "pass")),
                baseline(Map.of("a", "2"), fit(6, "pass"), fit(6, "pass")));
        assertThat(drift.moves())
                .extracting(Drift.Move::kind)
                .containsExactly(Drift.Kind.INPUT_CHANGED, Drift.Kind.RESULT_CHANGED, Drift.Kind.RESULT_CHANGED);
    }

    @Test
    void aVerdictThatMovesWithoutItsFigureIsAChangedResult() {
        assertThat(moves(fit(15, "waived"), fit(15, "fail")))
                .extracting(Drift.Move::kind)
                .containsExactly(Drift.Kind.RESULT_CHANGED);
    }

    @Test
    void aBoundAndAnUnreliabilityAreShownAsSuch() {
        Baseline.Outcome exact = new Baseline.Outcome("u", Metric.RELIABILITY, 100, 0.1, 0.01, false, "pass", null);
        Baseline.Outcome bound = new Baseline.Outcome("u", Metric.RELIABILITY, 100, 0.1, 0.02, true, "pass", null);
        assertThat(moves(exact, bound))
                .extracting(Drift.Move::subject, Drift.Move::before, Drift.Move::after)
                .containsExactly(tuple(
                        "u: reliability at 100 h",
                        "unreliability 0.01 (pass)",
                        "unreliability 0.02 as a bound (pass)"));
    }

    @Test
    void aTitleHasTheConditionThatTheLockRecords() {
        assertThat(requirement(Metric.LIFE, 0.999, 1).title()).isEqualTo("u: life at 99.9 %");
        assertThat(requirement(Metric.MIN_OPERATING_TIME, 5, 1).title()).isEqualTo("u: min-operating-time to 5 FIT");
        assertThat(requirement(Metric.MIN_OPERATING_TIME, 0, 1).title()).isEqualTo("u: min-operating-time");
    }

    @Test
    void aLoosenedDeratingNamesWhatWasEased() {
        Baseline.Outcome hard = derating("capacitor voltage 0.5; resistor power 0.5");
        Baseline.Outcome easy = derating("capacitor voltage 0.8; resistor power 0.5");
        assertThat(moves(hard, easy))
                .extracting(Drift.Move::kind, Drift.Move::subject)
                .containsExactly(tuple(Drift.Kind.REQUIREMENT_LOOSENED, "u: derating of capacitor voltage"));
        assertThat(moves(easy, hard))
                .extracting(Drift.Move::kind, Drift.Move::subject)
                .containsExactly(tuple(Drift.Kind.REQUIREMENT_TIGHTENED, "u: derating"));
    }

    @Test
    void aLockThatRecordsNoLimitsShowsNoChangeInThem() {
        assertThat(moves(derating((Derating) null), derating("capacitor voltage 0.5")))
                .isEmpty();
    }
}
