package dev.reliabilitygate.internal.parts;

import static dev.reliabilitygate.TestBoard.C_0603;
import static dev.reliabilitygate.TestBoard.R_0603;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.check.Gate;
import dev.reliabilitygate.internal.results.Explanation;
import dev.reliabilitygate.internal.results.Loading;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which rules and library lines are specific, and what that does on a board. */
class SpecificFiguresTest extends InRepository {
    private static final String SURVIVAL = "reliability: 90 %";

    private TestBoard processor() {
        return board().row("U1", "MCU", "LQFP-64", "STM32F405RGT6").mission("radiation: {dose: 10 krad}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    designator: C1                   | 25
    designator: c1                   | 25
    designator: C1-C4                | 25
    designator: [C1, "R*"]           | 25
    mpn: ACME-7                      | 25
    designator: "C*"                 | 6.3
    designator: [R1, "C*"]           | 6.3
    mpn: "ACME*"                     | 6.3
    value: 10uF 6.3V X5R             | 6.3
    """)
    void onlyARuleThatSpellsOutThePartImprovesOnItsRow(String match, double rating) {
        TestBoard.Checked board = board().row("C1", "10uF 6.3V X5R", C_0603, "ACME-7")
                .rule("{match: {" + match + "}, fides: {rated-voltage: 25 V}}")
                .check();
        assertThat(board.load("C1", "voltage").rated()).hasValue(rating);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"rate: 4 FIT", "ignore: small", "mil-217: {type: resistor-rm}", "fides: {family: resistor}"})
    void noGeneralRuleLowersASpecificRate(String keys) {
        TestBoard.Checked board =
                processor().rule("U1", "rate: 4000 FIT").rule("U*", keys).check();
        assertThat(board.actual()).isEqualTo(4000);
        assertThat(board.warnings()).last().asString().contains("'rate' is not used for U1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?", "-", "N/A", "n/a"})
    void aBlankCellOfALibrarySaysNothing(String cell) {
        assertThat(processor()
                        .library("mpn,rate,dose-rating,voltage", "STM32*,4 FIT," + cell + "," + cell)
                        .check()
                        .actual())
                .isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-6/h", "10^-6 /h", "x1E-06/h", "1e3 FIT"})
    void aHeadersUnitMayHaveAMultiplier(String unit) {
        assertThat(processor()
                        .library("mpn,rate (" + unit + ")", "STM32*,4e-2")
                        .check()
                        .actual())
                .isEqualTo(40);
    }

    @Test
    void oneRuleIsSpecificForOneOfTwoLikeParts() {
        TestBoard.Checked board = board().row("C1,C2", "10uF 6.3V X5R", C_0603)
                .rule("{match: {designator: [C1, \"C*\"]}, fides: {rated-voltage: 25 V}}")
                .check();
        assertThat(board.load("C1", "voltage").rated()).hasValue(25);
        assertThat(board.load("C2", "voltage").rated()).hasValue(6.3);
    }

    @Test
    void aValueThatIsAPartNumberIsSpecific() {
        TestBoard board = board().row("U1", "LM358", "SOIC-8")
                .rule("{match: {value: LM358}, rate: 400 FIT}")
                .rule("U*", "rate: 4 FIT");
        assertThat(board.check().actual()).isEqualTo(400);
    }

    @Test
    void aRuleGetsOneWarningWithItsParts() {
        TestBoard board = board().row("C1", "10uF 6.3V X5R", C_0603)
                .row("C2", "1uF 10V X5R", C_0603)
                .row("C3", "1uF", C_0603)
                .rule("C*", "fides: {rated-voltage: 25 V}");
        assertThat(board.check().warnings())
                .singleElement()
                .asString()
                .contains("'rated-voltage' is not used for C1, C2,");
    }

    @Test
    void aHigherGeneralRateStillWinsByItsPlace() {
        assertThat(processor()
                        .rule("U1", "rate: 4 FIT")
                        .rule("U*", "rate: 400 FIT")
                        .check()
                        .actual())
                .isEqualTo(400);
    }

    @Test
    void aSpecificRuleMayIgnoreAPartThatHasASpecificRate() {
        TestBoard board =
                processor().library("mpn,rate", "STM32F405RGT6,400 FIT").rule("U1", "ignore: counted elsewhere");
        assertThat(board.check().line("U1").status()).isEqualTo("ignored");
    }

    @Test
    void aGeneralUnitInPlaceOfASpecificRateIsAWarning() {
        TestBoard board = processor()
                .library("mpn,rate", "STM32F405RGT6,400 FIT")
                .rule("U*", "unit: chip")
                .unit("chip: {rate: 1 FIT}");
        assertThat(board.check().warnings()).singleElement().asString().contains("U1", "'unit'");
    }

    @Test
    void aWildcardLineDoesNotImproveOnAnExactDoseRating() {
        TestBoard board = processor()
                .library("mpn,dose-rating", "STM32F405RGT6,5 krad", "STM32*,50 krad")
                .require("dose-margin: 2");
        assertThat(board.check().actual()).isEqualTo(0.5);
    }

    @Test
    void immuneIsTheBestDoseRating() {
        TestBoard.Checked board = processor()
                .rule("U1", "radiation: {rating: 5 krad}")
                .rule("U*", "radiation: immune")
                .require("dose-margin: 2")
                .check();
        assertThat(board.actual()).isEqualTo(0.5);
        assertThat(board.warnings()).singleElement().asString().contains("'dose-rating' is not used");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    rating: 8 krad, variation: 0.05                            | variation: 0.3
    rating: 8 krad, variation: 0.05                            | time-model: alpha
    rating: 8 krad, test: {units: 10, failed: 5, dose: 20 krad} | variation: 0.3
    rating: 8 krad, test: {units: 10, failed: 5, dose: 20 krad} | test: {units: 10, failed: 0, dose: 20 krad}
    samples: [9 krad, 11 krad, 14 krad]                        | confidence: 50 %
    """)
    void aGeneralRuleDoesNotImproveOnASpecificLawOfTheFailureDose(String specific, String general) {
        TestBoard board =
                processor().rule("U1", "radiation: {" + specific + "}").require(SURVIVAL);
        double alone = board.check().actual();
        TestBoard.Checked both =
                board.rule("U*", "radiation: {" + general + "}").check();
        assertThat(both.actual()).isEqualTo(alone);
        assertThat(both.warnings()).singleElement().asString().contains("'dose-law' is not used for U1");
    }

    @Test
    void aWorseGeneralDoseRatingDoesNotBringAKinderVariation() {
        TestBoard board = processor()
                .rule("U1", "radiation: {rating: 8 krad, variation: 0.05}")
                .require(SURVIVAL);
        double alone = board.check().actual();
        board.rule("U*", "radiation: {rating: 7.9 krad, variation: 0.3}");
        assertThat(board.check().actual()).isLessThan(alone);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "normal: {mean: 100 krad, sigma: 31 krad}",
                "rating: 7 krad, lognormal: {median: 500 krad, sigma: 0.1}"
            })
    void aGeneralLawWithALowerRatingGivesThatRatingButDoesNotHideAFailedTest(String general) {
        TestBoard board = processor()
                .rule("U1", "radiation: {rating: 8 krad, test: {units: 10, failed: 5, dose: 20 krad}}")
                .require(SURVIVAL);
        double alone = board.check().actual();
        TestBoard.Checked both =
                board.rule("U*", "radiation: {" + general + "}").check();
        assertThat(both.actual()).isEqualTo(alone);
        assertThat(both.line("U1").dose().rating()).hasToString("7 krad");
        assertThat(both.warnings()).anyMatch(warning -> warning.contains("'dose-law' is not used for U1"));
    }

    @Test
    void aGeneralLawThatIsWorseAtEveryDoseStillWinsByItsPlace() {
        TestBoard board = processor()
                .rule("U1", "radiation: {normal: {mean: 100 krad, sigma: 10 krad}}")
                .rule("U*", "radiation: {lognormal: {median: 1 krad, sigma: 0.1}}")
                .require(SURVIVAL);
        assertThat(board.check().actual()).isLessThan(0.01);
    }

    @Test
    void aWorseGeneralDoseTestStillWinsByItsPlace() {
        TestBoard board = processor()
                .rule("U1", "radiation: {rating: 8 krad, test: {units: 10, failed: 0, dose: 20 krad}}")
                .rule("U*", "radiation: {test: {units: 10, failed: 5, dose: 20 krad}}")
                .require(SURVIVAL);
        assertThat(board.check().actual()).isBetween(0.4, 0.5);
    }

    @Test
    void aGeneralDoseIsALoadAndDoesNotLowerASpecificOne() {
        TestBoard board = processor()
                .rule("U1", "radiation: {rating: 20 krad, dose: 40 krad}")
                .rule("U*", "radiation: {dose: 5 krad}")
                .require("dose-margin: 2");
        assertThat(board.check().actual()).isEqualTo(0.5);
    }

    @Test
    void aGeneralRuleThatIsOverruledStillGivesItsPlace() {
        TestBoard board = processor()
                .rule("U1", "radiation: {rating: 20 krad}")
                .rule("U*", "radiation: {rating: 99 krad, dose: 40 krad}")
                .require("dose-margin: 2");
        assertThat(board.check().actual()).isEqualTo(0.5);
    }

    @Test
    void aResistorOnAPlainRailHasAnExactLoad() {
        // 12 V across 2 kohm are 72 mW.
        Loading power = board().row("R1", "2k 0.1W", R_0603)
                .between("+12V", "GND")
                .rule("*", "fides: {stress: 20 %}")
                .check()
                .load("R1", "power");
        assertThat(power.share()).hasValue(0.72);
        assertThat(power.origin()).isEqualTo(Loading.Origin.NETS);
    }

    @Test
    void aStatedRangeGivesAResistorOnlyABound() {
        TestBoard board =
                board().row("R1", "2k 0.1W", R_0603).between("VBAT", "GND").bom("nets: {VBAT: 12 V}");
        assertThat(board.check().load("R1", "power").origin()).isEqualTo(Loading.Origin.BOUND);
    }

    @Test
    void anAssumedNetNameIsAnAssumptionHoweverThePartIsRated() {
        TestBoard board =
                board().row("C1", "1uF 16V", C_0603).between("3V3_MCU", "GND").rule("C1", "rate: 1 FIT");
        assertThat(board.check().part("C1").assumptions()).isEqualTo("net = 3V3_MCU as its name says");
    }

    @Test
    void explainShowsWhatCountsAndWhatItDisplaced() {
        board().row("C1", "10uF 6.3V X5R", C_0603)
                .rule("C*", "fides: {rated-voltage: 25 V}")
                .check();
        Explanation rating =
                Gate.explain(repository.request(false, "reliability.yaml"), "C1").found().get(0).parts().stream()
                        .filter(part -> part.label().equals("facts"))
                        .findFirst()
                        .orElseThrow()
                        .parts()
                        .get(0);
        assertThat(rating)
                .isEqualTo(new Explanation(
                        "rated-voltage",
                        "6.3 V",
                        "its row at test.csv:2",
                        List.of(Explanation.leaf(
                                "displaces rated-voltage", "25 V", "the general rule at reliability.yaml:11"))));
    }
}
