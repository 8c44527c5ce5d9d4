package dev.reliabilitygate.internal.check.judges;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.WithAnalysis;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Measure;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figure, the gaps and the findings of each kind of requirement. */
class RequirementJudgeTest extends WithAnalysis {
    private static final String WEARING = "rate: 1 FIT, endurance: 2000 h at 85 C, radiation: immune";

    private UnitAnalysis unit;
    private RequirementJudge judge;

    private void given(String mission, String keys, String requirement, String... otherUnits) {
        List<String> units = new ArrayList<>(List.of(otherUnits));
        units.add("u: {" + keys + ", require: {" + requirement + "}}");
        unit = analysis(mission, units.toArray(String[]::new));
        judge = RequirementJudge.of(unit.unit.requirements().get(0));
    }

    private double actual() {
        return judge.measure(unit).actual().orElseThrow();
    }

    private List<String> warnings() {
        Diagnostics diagnostics = new Diagnostics();
        judge.warn(unit, judge.measure(unit), diagnostics);
        return messages(diagnostics);
    }

    /** At 1e-6 /h the life at gamma is -1e6 h x ln gamma, and R(t) is exp(-t / 1e6 h). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fit: 1000                                     | 1000         | true
            fit: 999                                      | 1000         | false
            mtbf: 1e6 h                                   | 1e6          | true
            mtbf: 1000001 h                               | 1e6          | false
            mttf: 999999 h                                | 1e6          | true
            mttf: 1000001 h                               | 1e6          | false
            life: {at-least: 105360 h, gamma: 90 %}       | 105360.51566 | true
            life: {at-least: 105361 h, gamma: 90 %}       | 105360.51566 | false
            min-operating-time: 1000 h                    | 1000.5003336 | true
            min-operating-time: 1001 h                    | 1000.5003336 | false
            reliability: {at-least: 36 %, at: 1e6 h}      | 0.3678794412 | true
            reliability: {at-least: 37 %, at: 1e6 h}      | 0.3678794412 | false
            """)
    void aConstantRateGivesEachFigureInClosedForm(String requirement, double figure, boolean meets) {
        given(TEN_YEARS, "rate: 1000 FIT", requirement);
        assertThat(actual()).isCloseTo(figure, relative(1e-9));
        assertThat(judge.measure(unit).meets()).isEqualTo(meets);
        assertThat(judge.meets(unit)).isEqualTo(meets);
        assertThat(judge.gaps(unit)).isEmpty();
        assertThat(judge.findings(unit, judge.measure(unit))).isEmpty();
        assertThat(warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fit: 1",
                "mtbf: 1 h",
                "mttf: 1 h",
                "life: 1 h",
                "min-operating-time: 1 h",
                "reliability: 50 %",
                "dose-margin: 1"
            })
    void aPartOfWhichNothingIsKnownIsAGapThatLeavesAMissUnproven(String requirement) {
        bom("ZZ1,Widget");
        given(TEN_YEARS, bomWith(), requirement);
        assertThat(Repository.lines(judge.gaps(unit))).contains("ZZ1");
        assertThat(judge.provesAMiss()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mttf: 1 h", "life: 1 h", "min-operating-time: 1 h", "reliability: 50 %"})
    void aFigureOfLifeIsMarkedWhereItIsABound(String requirement) {
        given(
                TEN_YEARS,
                "redundant: {of: wheel, count: 3, need: 2, standby: warm}",
                requirement,
                "wheel: {weibull: {shape: 2, scale: 50 y}, standby-factor: 0.5}");
        assertThat(judge.measure(unit).bound()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mttf: 1 h", "life: 1 h", "min-operating-time: 1 h", "reliability: 50 %", "mtbf: 1 h"})
    void anEnduranceThatEndsWithinTheFigureIsShownBesideIt(String requirement) {
        given(TEN_YEARS, WEARING, requirement);
        assertThat(judge.findings(unit, judge.measure(unit)))
                .singleElement()
                .asString()
                .startsWith("u wears out after 8000 h");
    }

    @Test
    void anEnduranceThatEndsAfterTheRequiredTimeIsNotShown() {
        given(TEN_YEARS, WEARING, "reliability: {at-least: 50 %, at: 7999 h}");
        assertThat(judge.findings(unit, judge.measure(unit))).isEmpty();
    }

    /** A third of 15 krad is taken in half the mission, which is 43,800 h. An endurance of 2000 h at 85 C ends at 8000 h. */
    @ParameterizedTest(name = "{1} with {0}")
    @CsvSource(delimiter = '|', textBlock = """
            radiation: {rating: 15 krad}                 | life: 50000 h     | 43800
            radiation: {rating: 15 krad}                 | mttf: 50000 h     | 43800
            radiation: {rating: 15 krad}                 | reliability: 50 % | 0
            radiation: immune, endurance: 2000 h at 85 C | life: 50000 h     | 8000
            radiation: immune, endurance: 2000 h at 85 C | mttf: 50000 h     | 8000
            radiation: immune, endurance: 2000 h at 85 C | reliability: 50 % | 0
            """)
    void doseAndWearOutCountInEveryFigureOfLife(String keys, String requirement, double figure) {
        given(TEN_KRAD, "rate: 0 FIT, " + keys, requirement);
        assertThat(actual()).isCloseTo(figure, relative(1e-7));
        assertThat(judge.meets(unit)).isFalse();
    }

    @Test
    void aBudgetIsHeldAgainstTheFitOfItsOwnBasis() {
        given(
                Bench.mission(List.of(25, 85)),
                "fides: {family: resistor, type: chip}",
                "fit: {at-most: 1, basis: worst-case}");
        assertThat(actual()).isEqualTo(unit.fit(Basis.WORST_CASE)).isGreaterThan(unit.fit(Basis.NOMINAL));
    }

    @Test
    void wearOutEndsTheOperatingTime() {
        given(TEN_KRAD, WEARING, "min-operating-time: 1 h");
        assertThat(actual()).isCloseTo(8000, relative(1e-9));
    }

    @Test
    void aStepInTheDoseHazardEndsTheOperatingTime() {
        // A third of 15 krad is taken in half the mission.
        given(TEN_KRAD, "rate: 1 FIT, radiation: {rating: 15 krad}", "min-operating-time: 1 h");
        assertThat(actual()).isCloseTo(Bench.MISSION_HOURS / 2, relative(1e-9));
    }

    @Test
    void aGradualDoseHazardEndsTheOperatingTimeAtTheMaxRate() {
        // The median is reached at the mission's end. There the hazard rate is 2 / (sqrt(2 pi) sigma t), and still
        // rising.
        double perHour = 2 / (Math.sqrt(2 * Math.PI) * 0.2 * Bench.MISSION_HOURS);
        given(
                TEN_KRAD,
                "rate: 0 FIT, radiation: {lognormal: {median: 10 krad, sigma: 0.2}}",
                "min-operating-time: {at-least: 1 h, max-rate: " + perHour + " /h}");
        assertThat(actual()).isCloseTo(Bench.MISSION_HOURS, relative(1e-6));
        assertThat(judge.gaps(unit)).isEmpty();
    }

    @Test
    void aGradualDoseHazardNeedsAMaxRate() {
        given(
                TEN_KRAD,
                "rate: 0 FIT, radiation: {lognormal: {median: 10 krad, sigma: 0.2}}",
                "min-operating-time: 1 h");
        assertThat(judge.gaps(unit)).singleElement().asString().contains("add 'max-rate'");
    }

    @Test
    void aReliabilityOfExactlyGammaMeetsALife() {
        given(TEN_YEARS, "on-demand: 90 %", "life: {at-least: 1 y, gamma: 90 %}");
        assertThat(judge.meets(unit)).isTrue();
    }

    @Test
    void anInfiniteMeanLifeGetsAWarning() {
        given(TEN_YEARS, "alpha: {alpha: 2, beta: 1 y}", "mttf: 1 h");
        assertThat(warnings()).singleElement().asString().startsWith("the mean life of 'u' is infinite");
    }

    @Test
    void theDoseMarginIsTheSmallestThatIsKnown() {
        given(
                TEN_KRAD,
                "parts: [hard, soft, blank]",
                "dose-margin: 1",
                "hard: {radiation: {rating: 90 krad}}",
                "soft: {radiation: {rating: 20 krad}}",
                "blank: {rate: 1 FIT}");
        assertThat(actual()).isEqualTo(2);
    }

    @Test
    void immunePartsAloneHaveAnUnboundedMargin() {
        given(TEN_KRAD, "radiation: immune", "dose-margin: 1");
        assertThat(judge.measure(unit).isUnbounded()).isTrue();
    }

    @Test
    void anImmunePartDoesNotGiveAMarginToOneThatIsNotKnown() {
        given(TEN_KRAD, "rate: 1 FIT, parts: [inert]", "dose-margin: 1", "inert: {radiation: immune}");
        assertThat(judge.measure(unit)).isEqualTo(Measure.NONE);
    }

    private void givenDerating(String parts) {
        given(
                TEN_YEARS,
                "parts: [" + parts + "]",
                "derating: {limits: {resistor: {power: 50 %}}}",
                "within: {kind: resistor, fides: {stress: 50 %}}",
                "over: {kind: resistor, fides: {stress: 51 %}}",
                "unloaded: {rate: 1 FIT, kind: resistor}",
                "fuse: {kind: fuse, fides: {stress: 10 %}}");
    }

    @Test
    void aDeratingCountsAndNamesThePartsOverALimitWhateverIsUnknownOfOthers() {
        givenDerating("within, over, over, unloaded");
        assertThat(actual()).isEqualTo(2);
        assertThat(judge.provesAMiss()).isTrue();
        assertThat(judge.coverage(unit)).isEqualTo(new Check.Coverage(3, 1));
        assertThat(judge.findings(unit, judge.measure(unit))).anyMatch(line -> line.startsWith("over"));
        assertThat(judge.gaps(unit)).anyMatch(line -> line.contains("unloaded"));
    }

    @Test
    void aBoardWithNothingFittedIsAGapInADeratingBesideAPartThatIsJudged() {
        repository.write("b.csv", "Ref,Value,DNP\nR1,10k,yes\n");
        given(
                TEN_YEARS,
                "parts: [loaded], " + bomWith(),
                "derating: nasa-pd-ed-1201",
                "loaded: {kind: resistor, fides: {stress: 10 %}}");
        assertThat(judge.gaps(unit)).singleElement().asString().startsWith("no part of b.csv is fitted");
    }

    @Test
    void aDeratingWarnsOfPartsForWhichItHasNoRule() {
        givenDerating("within, fuse");
        assertThat(warnings()).singleElement().asString().contains("has no rule for these parts", "fuse");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            loaded, plug                 | 0
            loaded, plug, plug           | 1
            loaded, plug, plug, unloaded | 0
            """)
    void aDeratingThatLeavesOutMostPartsWarnsUnlessItIsIncomplete(String parts, int warnings) {
        given(
                TEN_YEARS,
                "parts: [" + parts + "]",
                "derating: nasa-pd-ed-1201",
                "loaded: {kind: resistor, fides: {stress: 10 %}}",
                "unloaded: {rate: 1 FIT, kind: resistor}",
                "plug: {rate: 1 FIT, kind: connector}");
        assertThat(warnings()).hasSize(warnings).allMatch(warning -> warning.contains("leaves out most parts"));
    }
}
