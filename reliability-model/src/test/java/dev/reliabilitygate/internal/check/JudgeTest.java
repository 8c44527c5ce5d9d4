package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.WithAnalysis;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Verdict;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest extends WithAnalysis {
    private static final String RESISTORS = "derating: {limits: {resistor: {power: 50 %}}}";
    private static final String OVERSTRESSED = "rate: 1 FIT, kind: resistor, fides: {stress: 120 %}";

    private final Diagnostics diagnostics = new Diagnostics();

    private List<Check> checks(String mission, String... units) {
        UnitAnalysis analysis = analysis(mission, units);
        return new Judge(analysis.design, Repository.TODAY, diagnostics).checks(analysis);
    }

    private Check check(String... units) {
        return checks(TEN_YEARS, units).get(0);
    }

    private static String waiver(String requirement) {
        return "{requirement: " + requirement + ", reason: Agreed, until: 2099-01-01}";
    }

    private Check.Waived waiverOfFiveFit(String... waivers) {
        String list = Stream.of(waivers)
                .map(keys -> "{requirement: fit, " + keys + "}")
                .collect(Collectors.joining(", "));
        return check("u: {rate: 5 FIT, require: {fit: 1}, waive: [" + list + "]}")
                .waiver();
    }

    @Test
    void aWaiverCoversOnlyItsOwnKindOfRequirement() {
        assertThat(checks(
                        TEN_YEARS,
                        "u: {rate: 1000 FIT, require: {life: 10 y, fit: 100}, waive: [" + waiver("life") + "]}"))
                .extracting(Check::verdict)
                .containsExactly(Verdict.WAIVED, Verdict.FAIL);
        assertThat(messages(diagnostics)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-31, 5, HOLDS",
        "2027-03-31, 4.9, EXCEEDED",
        "2027-03-30, 5, EXPIRED",
        "2027-03-30, 4.9, EXPIRED"
    })
    void aWaiverHoldsThroughItsDayAndUpToItsFigure(String until, String upTo, Check.Waived.State state) {
        assertThat(waiverOfFiveFit("reason: Agreed, until: " + until + ", up-to: " + upTo + " FIT")
                        .state())
                .isEqualTo(state);
    }

    @Test
    void aWaiverThatHoldsCountsBeforeALaterOneThatDoesNot() {
        assertThat(waiverOfFiveFit(
                                "reason: Too small, until: 2099-01-01, up-to: 2 FIT",
                                "reason: Holds, until: 2028-01-01")
                        .reason())
                .isEqualTo("Holds");
    }

    @Test
    void ofExpiredWaiversTheLatestIsShown() {
        assertThat(waiverOfFiveFit(
                                "reason: Old, until: 2020-01-01",
                                "reason: Latest, until: 2022-01-01",
                                "reason: Between, until: 2021-01-01")
                        .reason())
                .isEqualTo("Latest");
    }

    @Test
    void aWaiverOfARequirementThatIsMetGetsAWarningBesideOneThatIsUsed() {
        checks(
                TEN_YEARS,
                "u: {rate: 5 FIT, require: {life: 1 h, fit: 1}, waive: [" + waiver("life") + ", " + waiver("fit")
                        + "]}");
        assertThat(messages(diagnostics))
                .singleElement()
                .asString()
                .startsWith("the waiver of life in 'u' covers no miss");
    }

    @ParameterizedTest
    @CsvSource({"120 %, derating, 0", "100 %, derating, 1", "120 %, fit, 2"})
    void onAUnitThatRequiresNothingOnlyAWaiverOfAnOverstressIsOfUse(String stress, String waived, int warnings) {
        assertThat(checks(
                        TEN_YEARS,
                        "u: {kind: resistor, fides: {stress: " + stress + "}, waive: [" + waiver(waived) + "]}"))
                .isEmpty();
        assertThat(messages(diagnostics)).hasSize(warnings);
    }

    @Test
    void aUnitWithNoRequirementAndNoWaiverIsLeftToThoseAroundIt() {
        assertThat(checks(TEN_YEARS, "u: {" + OVERSTRESSED + "}")).isEmpty();
        assertThat(messages(diagnostics)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "9, the rated parts take 5 FIT of the 9 FIT",
        "1, 'the rated parts alone give 5 FIT, and so already miss it'"
    })
    void aLackingRateLeavesABudgetIncompleteAndSaysFirstHowItStands(int budget, String standing) {
        Check check = check(
                "blank: {radiation: immune}",
                "u: {rate: 5 FIT, parts: [blank], require: {fit: " + budget + "}, waive: [" + waiver("fit") + "]}");
        assertThat(check.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(check.waiver()).isNull();
        assertThat(check.gaps()).hasSize(2).first().asString().startsWith(standing);
        assertThat(check.findings()).isEmpty();
    }

    @Test
    void aFigureThatLacksDataIsNotAlsoBlamedOnAnExtremeValue() {
        assertThat(check("u: {rate: 1 FIT, require: {dose-margin: 1}}").gaps())
                .singleElement()
                .asString()
                .startsWith("no dose rating is given for u");
    }

    private Check deratingBesideAnUnknownLoad(String stress, String waivers) {
        return check(
                "blank: {rate: 1 FIT, kind: resistor}",
                "loaded: {kind: resistor, fides: {stress: " + stress + "}}",
                "u: {parts: [blank, loaded], require: {" + RESISTORS + "}, waive: [" + waivers + "]}");
    }

    @Test
    void aPartOverItsLimitFailsAlthoughAnotherLoadIsUnknown() {
        Check check = deratingBesideAnUnknownLoad("60 %", "");
        assertThat(check.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(check.findings()).anyMatch(line -> line.startsWith("not known: ") && line.contains("blank"));
    }

    @Test
    void anUnknownLoadKeepsADeratingFromPassing() {
        assertThat(deratingBesideAnUnknownLoad("40 %", "").verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @ParameterizedTest
    @CsvSource({"2099-01-01, INCOMPLETE", "2020-01-01, FAIL"})
    void aWaiverOfAProvenMissDoesNotCoverWhatIsUnknown(String until, Verdict verdict) {
        Check check =
                deratingBesideAnUnknownLoad("60 %", "{requirement: derating, reason: Agreed, until: " + until + "}");
        assertThat(check.verdict()).isEqualTo(verdict);
        assertThat(check.waiver()).isNotNull();
    }

    @Test
    void anOverstressLeavesARateIncompleteAndADoseMarginAlone() {
        assertThat(checks(TEN_KRAD, "u: {" + OVERSTRESSED + ", require: {fit: 9, dose-margin: 1}}"))
                .extracting(Check::verdict)
                .containsExactly(Verdict.INCOMPLETE, Verdict.PASS);
        assertThat(messages(diagnostics)).as("the check of the rate names it").isEmpty();
    }

    @Test
    void anOverstressThatNoRequirementJudgesGetsAWarning() {
        checks(TEN_KRAD, "u: {" + OVERSTRESSED + ", require: {dose-margin: 1}}");
        assertThat(messages(diagnostics))
                .singleElement()
                .asString()
                .startsWith("u is overstressed, which no requirement here judges");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fit: 9                        | 0
            fit: 9, life: 1 h, mttf: 1 h  | 1
            """)
    void whatALifeLeavesOutIsSaidOnceAndOnlyIfALifeIsRequired(String requirements, int warnings) {
        checks(TEN_YEARS, "u: {rate: 1 FIT, radiation: {rating: 9 krad}, require: {" + requirements + "}}");
        assertThat(messages(diagnostics)).hasSize(warnings);
    }

    @Test
    void aJudgesOwnWarningIsPassedOn() {
        check("u: {rate: 0 FIT, require: {mttf: 1 h}}");
        assertThat(messages(diagnostics)).singleElement().asString().contains("is infinite");
    }

    @Test
    void theSmallestKnownDoseMarginIsShownWhereDoseBearsOnTheRequirement() {
        assertThat(checks(
                        TEN_KRAD,
                        "hard: {radiation: {rating: 90 krad}}",
                        "soft: {radiation: {rating: 40 krad}}",
                        "u: {rate: 1 FIT, parts: [hard, soft], require: {life: 1 h, dose-margin: 1, fit: 9, mtbf: 1 h, "
                                + RESISTORS + "}}"))
                .extracting(check -> check.worstDose() == null
                        ? "none"
                        : check.worstDose().part().label())
                .containsExactly("soft", "soft", "none", "none", "none");
    }
}
