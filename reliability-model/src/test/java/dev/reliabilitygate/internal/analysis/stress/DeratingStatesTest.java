package dev.reliabilitygate.internal.analysis.stress;

import static dev.reliabilitygate.TestBoard.C_0603;
import static dev.reliabilitygate.TestBoard.R_0603;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.check.Gate;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a limit on a part is within, over, unknown, or has no rule. */
class DeratingStatesTest extends InRepository {
    private static final String NASA = "derating: nasa-pd-ed-1201";
    private static final String ECSS = "derating: ecss-q-st-30-11";

    /** With one part that is judged and sound. */
    private TestBoard sound() {
        return board().row("C9", "100nF 50V X7R", C_0603).between("+3V3", "GND").require(NASA);
    }

    @ParameterizedTest(name = "{1} at {0} C: {3}")
    @CsvSource(delimiter = '|', textBlock = """
    80  | magnetic, fides: {rise: 2 C}                            | nasa-pd-ed-1201 | INCOMPLETE
    80  | magnetic                                                | nasa-pd-ed-1201 | INCOMPLETE
    73  | magnetic, fides: {rise: 2 C}                            | nasa-pd-ed-1201 | PASS
    80  | magnetic, fides: {rated-temperature: 125 C}             | nasa-pd-ed-1201 | FAIL
    70  | magnetic, fides: {rated-temperature: 125 C}             | nasa-pd-ed-1201 | PASS
    101 | ic                                                      | nasa-pd-ed-1201 | FAIL
    100 | ic                                                      | nasa-pd-ed-1201 | INCOMPLETE
    80  | ic, fides: {rise: 6 C}                                  | ecss-q-st-30-11 | FAIL
    90  | resistor, fides: {stress: 20 %}                         | nasa-eee-inst-002 | INCOMPLETE
    90  | resistor, fides: {stress: 51 %}                         | nasa-eee-inst-002 | FAIL
    90  | capacitor, fides: {type: film-pp}                       | nasa-eee-inst-002 | FAIL
    40  | connector                                               | nasa-pd-ed-1201 | PASS
    40  | connector, fides: {current: 1 A}                        | nasa-pd-ed-1201 | INCOMPLETE
    40  | connector | '{standard: nasa-pd-ed-1201, limits: {connector: {current: 50 %}}}'      | INCOMPLETE
    40  | magnetic  | '{standard: nasa-pd-ed-1201, limits: {magnetic: {temperature: 90 C}}}'   | INCOMPLETE
    25  | ic, fides: {rise: 35 C} | '{standard: nasa-pd-ed-1201, temperature: 66 C}'           | FAIL
    25  | ic, fides: {rise: 35 C} | '{standard: nasa-pd-ed-1201, temperature: 65 C}'           | PASS
    66  | ic, fides: {rise: 35 C} | '{standard: nasa-pd-ed-1201, temperature: 25 C}'           | FAIL
    40  | discrete, fides: {type: bjt, rise: 1 C} | '{standard: nasa-pd-ed-1201, limits: {discrete: {gate-voltage: 50 %}}}' | PASS
    40  | discrete, fides: {type: mos, rise: 1 C} | '{standard: nasa-pd-ed-1201, limits: {discrete: {gate-voltage: 50 %}}}' | INCOMPLETE
    """)
    void besideASoundPart(int celsius, String part, String derating, Verdict verdict) {
        assertThat(repository
                        .first(Bench.mission(celsius) + """
     units:
       sound: {rate: 1 FIT, kind: capacitor, fides: {type: ceramic, stress: 10 %%}}
       x: {rate: 1 FIT, kind: %s}
       u: {parts: [sound, x], require: {derating: %s}}
     """.formatted(part, derating))
                        .verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"true, 70, FAIL", "true, 65, PASS", "false, 70, PASS"})
    void theBoardIsTakenAtThePeakOfAPoweredPhase(boolean powered, int peak, Verdict verdict) {
        assertThat(repository.first("""
     mission: {profile: p}
     profiles:
       p:
         - {phase: a, duration: 1 y, powered: true, temperature: 25 C, humidity: 0 %%, application: 1}
         - {phase: b, duration: 1 y, powered: %s, temperature: 25 C, humidity: 0 %%, application: 1, cycles: {count: 9, swing: 9 C, length: 1 h, peak: %s C}}
     units:
       u: {rate: 1 FIT, kind: ic, fides: {rise: 35 C}, require: {derating: nasa-pd-ed-1201}}
     """.formatted(powered, peak)).verdict()).isEqualTo(verdict);
    }

    private TestBoard missAndGap() {
        return sound().row("C1", "100nF 16V X7R", C_0603)
                .between("+15V", "GND")
                .row("C2", "100nF 16V X7R", C_0603)
                .between("SIGNAL", "GND");
    }

    @Test
    void aProvenMissFailsBesideAnUnknownLoadAndKeepsItsRemedy() {
        TestBoard.Checked board = missAndGap().check();
        assertThat(board.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(board.notes()).contains("not known: the voltage of u/C2", "remedy: a rated-voltage of 25 V");
        assertThat(board.first().coverage()).isEqualTo(new Check.Coverage(2, 1));
    }

    @Test
    void aWaiverOfThatMissLeavesTheCheckIncomplete() {
        TestBoard.Checked board = missAndGap()
                .key("waive: [{requirement: derating, reason: Accepted, until: 2099-01-01}]")
                .check();
        assertThat(board.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(board.warnings()).isEmpty();
    }

    @Test
    void anExpiredWaiverLeavesItFailed() {
        assertThat(missAndGap()
                        .key("waive: [{requirement: derating, reason: Accepted, until: 2020-01-01}]")
                        .check()
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aBoundAboveTheLimitOfAKnownRatingIsUnknown() {
        TestBoard board = sound().row("D1", "1N5819", "D_SOD-123")
                .between("+48V", "GND")
                .rule("D1", "fides: {rise: 2 C, rated-voltage: 40 V}");
        assertThat(board.check().first().gaps()).singleElement().asString().contains("voltage of u/D1 may be over");
    }

    @Test
    void partsWithNoRuleAreCountedAndGetOneWarning() {
        TestBoard.Checked board = board().row("C9", "100nF 50V X7R", C_0603)
                .row("C1-C3", "470uF 16V", "CP_Radial_D10.0mm_P5.00mm")
                .row("TP1", "x")
                .rule("TP1", "ignore: a pad")
                .rule("C*", "fides: {voltage: 15 V}")
                .require(ECSS)
                .check();
        assertThat(board.verdict()).isEqualTo(Verdict.PASS);
        assertThat(board.first().coverage()).isEqualTo(new Check.Coverage(1, 3));
        assertThat(board.first().headline()).endsWith("with 1 of 4 judged");
        assertThat(board.warnings()).singleElement().asString().contains("capacitor, liquid aluminium (3)", "limits");
    }

    @Test
    void aPassThatLeavesOutMostPartsIsAWarning() {
        assertThat(sound().row("J1", "Conn_01x02", "PinHeader_1x02")
                        .between("A", "B")
                        .check()
                        .warnings())
                .isEmpty();
        TestBoard most = board().row("C9", "100nF 50V X7R", C_0603)
                .rule("C9", "fides: {voltage: 1 V}")
                .row("J1,J2", "Conn_01x02", "PinHeader_1x02")
                .require(NASA);
        assertThat(most.check().warnings()).singleElement().asString().contains("1 of 3 judged");
    }

    @Test
    void aLightLoadOnAChipResistorPassesOnAnAssumedRatingThatLeavesTheFitAlone() {
        TestBoard.Checked board =
                sound().row("R1", "10k", R_0603).between("+3V3", "GND").check();
        assertThat(board.verdict()).isEqualTo(Verdict.PASS);
        assertThat(board.part("R1").stress()).hasValue(0.8);
        assertThat(board.part("R1").assumptions())
                .contains("rated-power = 62.5 mW")
                .doesNotContain("rated-voltage");
    }

    @Test
    void anAssumedRatingIsAnAssumptionOnlyWhereAVerdictUsesIt() {
        assertThat(sound().row("R1", "10k", R_0603)
                        .between("+3V3", "GND")
                        .require("fit: 1e9")
                        .check()
                        .part("R1")
                        .assumptions())
                .doesNotContain("rated-power");
    }

    @Test
    void anAssumedRatingNeverProvesAMiss() {
        // 5 V across 330 ohm are 76 mW, on an assumed 62.5 mW.
        assertThat(sound().row("R1", "330R", R_0603)
                        .between("+5V", "GND")
                        .check()
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aGeneralStressDoesNotHideTheNetsFromAnAssumedRating() {
        assertThat(sound().row("R1", "330R", R_0603)
                        .between("+5V", "GND")
                        .rule("R*", "fides: {stress: 20 %}")
                        .check()
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void anAssumedWorkingVoltageHoldsToo() {
        // 48 V are 96 % of an assumed 50 V.
        assertThat(sound().row("R1", "1M", R_0603)
                        .between("+48V", "GND")
                        .require(ECSS)
                        .check()
                        .first()
                        .gaps())
                .singleElement()
                .asString()
                .contains("voltage of u/R1", "'rated-voltage'");
    }

    @Test
    void aLinkHasNoLimitOnItsPower() {
        TestBoard.Checked board =
                sound().row("R1", "0R", R_0603).between("+5V", "SUPPLY").check();
        assertThat(board.verdict()).isEqualTo(Verdict.PASS);
        assertThat(board.warnings()).isEmpty();
    }

    @Test
    void aReleaseMustAcceptAnAssumedHighestTemperature() {
        repository.write(
                "reliability.yaml",
                Bench.mission(40) + "units:\n  u: {rate: 1 FIT, kind: ic, fides: {rise: 5 C}, require: {" + ECSS
                        + "}}");
        assertThat(Repository.lines(Gate.check(repository.request(true, "reliability.yaml"))
                        .specs()
                        .get(0)
                        .blockers()))
                .contains("not accepted (max-junction)");
    }
}
