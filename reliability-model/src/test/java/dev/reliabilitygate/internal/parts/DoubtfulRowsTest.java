package dev.reliabilitygate.internal.parts;

import static dev.reliabilitygate.TestBoard.C_0603;
import static dev.reliabilitygate.TestBoard.R_0603;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that list several part numbers, contradict their number or their layout, or promise more than the part does as it is mounted. */
class DoubtfulRowsTest extends InRepository {
    private static final String LIMITS = "derating: {limits: {capacitor: {voltage: 80 %}, resistor: {power: 60 %}}}";
    private static final String FOR_50V = "GRM188R61H105KAALD";
    private static final String FOR_10V = "GRM188R61A105KA61D";

    private TestBoard capacitor(String value, String mpn) {
        return board().row("C1", value, C_0603, mpn).between("+9V", "GND").require(LIMITS);
    }

    private TestBoard opamps(String... library) {
        return board().row("U1", "opamp", "SOIC-8", "RHF43BK1, LM321MF")
                .mission("radiation: {dose: 20 krad}")
                .library(library)
                .require("dose-margin: 2, fit: 1e9");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s, %s",
                "%2$s, %1$s",
                "%s;%s",
                "%s / %s",
                "%s/%s",
                "%s or %s",
                "%s %s",
                "%s (alt: %s)",
                "%s & %s",
                "%s、%s",
                "Murata %s | Murata %s"
            })
    void theWorstAlternativeCountsHoweverTheyAreListed(String form) {
        TestBoard.Checked board =
                capacitor("1uF", form.formatted(FOR_50V, FOR_10V)).check();
        assertThat(board.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(board.load("C1", "voltage").rated()).hasValue(10);
        assertThat(board.warnings())
                .singleElement()
                .asString()
                .contains("alternative part numbers of C1", "rated-voltage");
    }

    @ParameterizedTest
    @CsvSource({
        "MPN 2, 10",
        "MPN, 10",
        "MPN.1, 10",
        "Part Number, 50",
        "Alternative, 10",
        "Alt. MPN, 10",
        "Second source, 10",
        "Manufacturer Part Number 2, 10",
        "Supplier Part Number 2, 50"
    })
    void aColumnMayListAnAlternative(String header, double rating) {
        repository.write("b.csv", "Reference,Value,MPN,%s\nC1,1uF,%s,%s\n".formatted(header, FOR_50V, FOR_10V));
        SpecResult result =
                repository.valid(Bench.mission(40) + "units:\n  u: {bom: {file: b.csv}, require: {fit: 1e9}}");
        assertThat(new TestBoard.Checked(result).load("C1", "voltage").rated()).hasValue(rating);
    }

    @ParameterizedTest
    @ValueSource(strings = {"BAV99,215", "MCP1700T-3302E/TT", "BSS123N H6327", "CMS06(TE12L,Q,M)", "P6SMB6.8CA/TR13"})
    void aSuffixIsNoAlternative(String mpn) {
        TestBoard.Checked board = board().row("D1", "", "SOT-23", mpn)
                .library("mpn,rate", "\"" + mpn + "\",7 FIT")
                .check();
        assertThat(board.actual()).isEqualTo(7);
        assertThat(board.warnings()).isEmpty();
    }

    @ParameterizedTest(name = "{0} in {1} as {2}")
    @CsvSource(delimiter = '|', textBlock = """
    100R | ''                | RC0603FR-0710KL | +4V | FAIL
    10k  | ''                | RC0603FR-07100RL | +4V | FAIL
    1k   | RES 1K 1/10W 0603 | RC1206FR-071KL  | +8V | FAIL
    1k   | ''                | RC1206FR-071KL  | +8V | INCOMPLETE
    1k   | ''                | RC1206FR-071KL  | +15V | FAIL
    """)
    void aRowThatContradictsItsNumberTakesTheWorseLoadAndRating(
            String value, String description, String mpn, String rail, Verdict verdict) {
        TestBoard.Checked board = board().row("R1", value, R_0603, mpn, description)
                .between(rail, "GND")
                .require(LIMITS)
                .check();
        assertThat(board.verdict()).isEqualTo(verdict);
        assertThat(board.warnings()).singleElement().asString().contains("the row of R1 contradicts itself", mpn);
    }

    @ParameterizedTest(name = "{0} in {1}")
    @CsvSource({
        "470R, R_0603, true",
        "10k, R_0402, true",
        "10000, R_0603, false",
        "10K0, R_0603, false",
        "R, R_0603, false"
    })
    void aLayoutThatDiffersInValueOrSizeIsAWarningAndMakesTheLoadAnAssumption(
            String value, String footprint, boolean differs) {
        TestBoard.Checked board = board().row("R1", "10k", R_0603)
                .placed(new Bench.TwoPads("R1", value, footprint, "+12V", "GND"))
                .check();
        assertThat(board.warnings())
                .hasSize(differs ? 1 : 0)
                .allSatisfy(warning ->
                        assertThat(warning).contains("differ on R1", footprint.equals("R_0402") ? footprint : value));
        assertThat(board.part("R1").assumptions().contains("load = from the nets"))
                .isEqualTo(differs);
    }

    @Test
    void rowsWithAlternativesShareOneWarning() {
        TestBoard board = capacitor("1uF", FOR_50V + ", " + FOR_10V)
                .row("C2", "1u", C_0603, FOR_10V + ", " + FOR_50V)
                .between("+3V3", "GND");
        assertThat(board.check().warnings()).singleElement().asString().contains("of C1, C2 differ");
    }

    @Test
    void alternativesThatAreAlikeAreQuiet() {
        assertThat(capacitor("1uF", FOR_50V + ", GRM188R61H105MAALD").check().warnings())
                .isEmpty();
    }

    @Test
    void anAlternativeWhoseRatingIsNotKnownLeavesDeratingIncomplete() {
        assertThat(capacitor("1uF", FOR_50V + ", ACME-105").check().verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(capacitor("1uF", FOR_10V + ", ACME-105").check().verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void anOverstressedAlternativeOverstressesThePart() {
        assertThat(board().row("C1", "1uF", C_0603, FOR_50V + ", " + FOR_10V)
                        .between("+12V", "GND")
                        .check()
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void eachCheckTakesItsOwnWorstAlternative() {
        SpecResult result = opamps("mpn,dose-rating,rate", "RHF43B*,300 krad,90 FIT", "LM321*,5 krad,2 FIT")
                .check()
                .result();
        assertThat(result.checks())
                .extracting(check -> check.measure().actual().orElseThrow())
                .containsExactly(0.25, 90.0);
    }

    @Test
    void anAlternativeWithoutADoseRatingLeavesTheMarginIncomplete() {
        assertThat(opamps("mpn,dose-rating", "RHF43B*,300 krad").check().verdict())
                .isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void anAssemblysRatingCoversThatAlternativeButHidesNoOther() {
        assertThat(opamps("mpn,dose-rating", "LM321*,5 krad")
                        .key("radiation: {rating: 100 krad}")
                        .check()
                        .actual())
                .isEqualTo(0.25);
    }

    @Test
    void theShortestEnduranceOfTheAlternativesCounts() {
        TestBoard board = board().row("C1", "470uF 35V", "CP_Radial_D10.0mm_P5.00mm", "ACME-471, ZEUS-471")
                .at(75)
                .library("mpn,endurance", "ACME*,8000 h at 105 C", "ZEUS*,2000 h at 105 C");
        assertThat(board.check().part("C1").endurance()).hasValue(16_000);
    }

    @Test
    void aRuleOnTheWholeCellTakesEveryAlternative() {
        TestBoard board = board().row("U1", "opamp", "SOIC-8", "RHF43BK1, LM321MF")
                .rule("{match: {mpn: \"RHF43BK1, LM321MF\"}, rate: 7 FIT}");
        assertThat(board.check().actual()).isEqualTo(7);
    }

    @Test
    void aNumberThatDiffersOnlyInARatingCountsQuietly() {
        TestBoard.Checked board = capacitor("1uF 10V", FOR_50V).check();
        assertThat(board.verdict()).isEqualTo(Verdict.PASS);
        assertThat(board.warnings()).isEmpty();
    }

    @Test
    void aCapacitorOfAnotherValueTakesTheLowerRating() {
        assertThat(capacitor("10uF 10V", FOR_50V).check().verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void theWattageOfAResistorForAHeatSinkIsAnAssumptionUntilARuleGivesIt() {
        TestBoard board = board().row("R1", "100R", "TO-247-2_Vertical", "", "RES 100 OHM 50W");
        assertThat(board.check().part("R1").assumptions()).contains("rated-power = 50 W on a heat sink");
        assertThat(board.check().warnings()).singleElement().asString().contains("R1", "heat sink");
        assertThat(board.rule("R1", "fides: {rated-power: 3 W}").check().warnings())
                .isEmpty();
    }
}
