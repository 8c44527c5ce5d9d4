package dev.reliabilitygate.internal.parts;

import static dev.reliabilitygate.TestBoard.C_0603;
import static dev.reliabilitygate.TestBoard.R_0603;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.results.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A row, and a unit or a general rule that says something else of the same part. Neither account may hide the other. */
class TwoAccountsTest extends InRepository {
    private static final String LIFE = "life: {at-least: 14 y, gamma: 50 %}";
    private static final String TANTALUM = "Capacitor_Tantalum_SMD:CP_EIA-3216-18_Kemet-A";

    private TestBoard opamp(String mpn) {
        return board().row("U1", "opamp", "SOIC-8", mpn, "IC OPAMP")
                .mission("radiation: {dose: 10 krad}")
                .require("dose-margin: 2");
    }

    private TestBoard resistor() {
        return board().row("R1", "100R 0.1W", R_0603).rule("R*", "fides: {stress: 20 %}");
    }

    @Test
    void aUnitOfAnotherKindIsJudgedAsThatKindToo() {
        TestBoard board = board().row("J1", "Conn_01x02", "PinHeader_1x02")
                .rule("J1", "unit: x")
                .unit("x: {rate: 1 FIT, kind: ic, fides: {rise: 75 C}}")
                .require("derating: nasa-pd-ed-1201");
        assertThat(board.check().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(board.check().actual()).isEqualTo(1);
    }

    @Test
    void aUnitOfAnotherTechnologyTakesItsOwnLimitToo() {
        // EEE-INST-002 allows a ceramic 60 %, and a tantalum 50 %.
        TestBoard board = board().row("C1", "1uF 10V X7R", C_0603)
                .rule("C1", "unit: x")
                .unit("x: {fides: {family: capacitor, type: tantalum-smd, stress: 55 %}}");
        assertThat(board.require("derating: nasa-eee-inst-002").check().verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void anImmuneKindOfUnitDoesNotMakeAnIcImmune() {
        assertThat(opamp("")
                        .rule("U1", "unit: x")
                        .unit("x: {rate: 1 FIT, kind: connector}")
                        .check()
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
        assertThat(opamp("")
                        .rule("U1", "unit: x")
                        .unit("x: {rate: 1 FIT, kind: connector, radiation: immune}")
                        .check()
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aUnitDoesNotHideAnAlternativeWithoutADoseRating() {
        TestBoard board = opamp("RHF43BK1, LM321MF")
                .library("mpn,dose-rating", "RHF43B*,100 krad")
                .rule("U1", "unit: x")
                .unit("x: {rate: 1 FIT}");
        assertThat(board.check().verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void alternativesOfWhichOnlyOneIsAUnitAreRefused() {
        TestBoard board = opamp("RHF43BK1, LM321MF")
                .rule("{match: {mpn: LM321MF}, unit: x}")
                .unit("x: {rate: 1 FIT}");
        assertThat(repository.errors(board.spec())).contains("U1 do not all stand for the same 'unit'");
    }

    @Test
    void aRowsHigherRiseIsWarnedOfWhereItsUnitsFitRestsOnALowerOne() {
        TestBoard board = board().row("U1", "opamp", "SOIC-8")
                .rule("U1", "unit: x")
                .rule("U1", "fides: {rise: 70 C}")
                .unit("x: {fides: {family: ic, package: SO-8, rise: 2 C}}");
        assertThat(board.check().warnings()).singleElement().asString().contains("rise of 2 C", "70 C");
    }

    @Test
    void aUnitsLowerRatingMeetsTheLoadThatAGeneralStressHadDisplaced() {
        TestBoard board = board().row("C1", "1uF 50V", C_0603)
                .between("+24V", "GND")
                .rule("C*", "fides: {stress: 50 %}")
                .rule("C1", "unit: x")
                .unit("x: {rate: 1 FIT, fides: {rated-voltage: 16 V}}");
        assertThat(board.check().part("C1").overstress()).contains("24 V");
    }

    @Test
    void aRowWearsOutUnderItsBoardsProfileAlthoughItsUnitHasAnother() {
        TestBoard board = board().row("C1", "", "", "", "CAP ALUM 470UF 63V 2000 Hrs @ 105C")
                .at(75)
                .rule("C1", "unit: x")
                .unit("x: {rate: 1 FIT, kind: capacitor, profile: car}")
                .require(LIFE);
        assertThat(board.check().actual()).isCloseTo(16_000, relative(1e-9));
    }

    @Test
    void aRowIsHeldToItsUnitsHotterProfileToo() {
        TestBoard board = board().row("U1", "", "SOIC-8", "", "IC OPAMP 0 to 70 C")
                .rule("U1", "unit: x")
                .unit("x: {rate: 1 FIT, kind: ic, profile: car}");
        assertThat(board.check().part("U1").overstress()).contains("85 C");
    }

    @Test
    void aGeneralTypeDoesNotHideALoadLife() {
        TestBoard.Checked board = board().row("C1", "", "", "", "CAP ALUM 470UF 63V 2000 Hrs @ 105C")
                .at(75)
                .rule("C*", "fides: {type: ceramic-2-mid}")
                .require(LIFE)
                .check();
        assertThat(board.actual()).isCloseTo(16_000, relative(1e-9));
        assertThat(board.warnings()).singleElement().asString().contains("C1 another type");
    }

    @Test
    void aGeneralTypeDoesNotHideAReversalThoughASpecificOneDoes() {
        for (String designator : List.of("C*", "C1")) {
            TestBoard board = board().row("C1", "10uF 16V", TANTALUM)
                    .between("GND", "+5V")
                    .rule(designator, "fides: {type: ceramic-2-mid}");
            assertThat(board.check().verdict()).isEqualTo(designator.equals("C1") ? Verdict.PASS : Verdict.INCOMPLETE);
        }
    }

    @Test
    void aGeneralFamilyDoesNotMakeAnIcImmune() {
        assertThat(opamp("LM358DR")
                        .rule("*", "fides: {family: resistor}")
                        .check()
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aGeneralTypeSettlesAGuessQuietly() {
        assertThat(board().row("C1", "100uF")
                        .rule("C*", "fides: {type: tantalum-smd}")
                        .check()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aGeneralRiseThatReplacesAPowerOfUnknownHeatIsAWarning() {
        TestBoard board = board().row("D1", "LED", "LED_0603")
                .rule("D1", "fides: {power: 2 W}")
                .rule("D*", "fides: {rise: 5 C}");
        assertThat(board.check().warnings())
                .singleElement()
                .asString()
                .contains("'power' is not used for D1", "thermal-resistance");
    }

    @Test
    void aGeneralRiseThatReplacesAPowerOfUnknownHeatIsAnAssumption() {
        TestBoard board = board().row("D1", "LED", "LED_0603")
                .rule("D1", "fides: {power: 2 W}")
                .rule("D*", "fides: {rise: 5 C}");
        assertThat(board.check().part("D1").assumptions()).contains("rise = 5 C at 2 W");
    }

    @Test
    void aRailThatOneGlobGivesOneVoltageKeepsAResistorsLoadExactInEitherOrder() {
        String one = "'+2*': 26 V";
        String range = "'+24*': {min: 0 V, max: 12 V}";
        for (String nets : List.of(one + ", " + range, range + ", " + one)) {
            TestBoard board = resistor().between("+24V", "GND").bom("nets: {" + nets + "}");
            assertThat(board.check().part("R1").overstress()).as(nets).contains("6.76 W");
        }
    }

    @Test
    void statingTheVoltageOfAPlainRailKeepsAResistorsLoadExact() {
        assertThat(resistor()
                        .between("+24V", "GND")
                        .bom("nets: {+24V: 26 V}")
                        .check()
                        .part("R1")
                        .overstress())
                .contains("6.76 W");
        assertThat(resistor()
                        .between("+24V", "GND")
                        .bom("nets: {+24V: {min: 0 V, max: 26 V}}")
                        .check()
                        .part("R1")
                        .overstress())
                .isEmpty();
    }

    @Test
    void theVoltageOrCurrentOfOneResistorGivesItsPower() {
        assertThat(resistor()
                        .rule("R1", "fides: {voltage: 24 V}")
                        .check()
                        .part("R1")
                        .overstress())
                .contains("5.76 W");
        assertThat(resistor()
                        .rule("R1", "fides: {current: 1 A}")
                        .check()
                        .part("R1")
                        .overstress())
                .contains("100 W");
    }

    @Test
    void aPowerThatIsGivenBesideAPeakVoltageStays() {
        assertThat(resistor()
                        .rule("R1", "fides: {power: 10 mW}")
                        .rule("R1", "fides: {voltage: 24 V}")
                        .check()
                        .load("R1", "power")
                        .share())
                .hasValue(0.1);
    }

    @Test
    void aStressThatStandsForNoLoadIsAWarningAndAboveTheRatingOverstress() {
        TestBoard.Checked board = board().row("Q1", "MOSFET", "SOT-23")
                .rule("Q1", "fides: {stress: 150 %}")
                .check();
        assertThat(board.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(board.warnings()).singleElement().asString().contains("'stress' reaches none");
    }
}
