package dev.reliabilitygate.internal.check;

import static dev.reliabilitygate.TestBoard.C_0603;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverstressTest extends InRepository {
    private static final String WAIVER = "waive: [{requirement: derating, reason: Pulsed, until: 2099-01-01}]";
    private static final String HOT = "fides: {family: resistor, type: chip, power: 500 mW, rated-power: 250 mW}";
    private static final String TANTALUM = "Capacitor_Tantalum_SMD:CP_EIA-3216-18_Kemet-A";

    private List<Check> checksOf(int celsius, String part) {
        return repository.valid(Bench.mission(celsius) + """
     units:
       sound: {rate: 1 FIT, kind: fuse, fides: {stress: 10 %%}}
       x: {rate: 1 FIT, %s}
       u: {parts: [sound, x], require: {derating: {limits: {fuse: {current: 50 %%}}}, fit: 9, life: 1 h}}
     """.formatted(part)).checks();
    }

    @ParameterizedTest(name = "{1} at {0} C")
    @CsvSource(delimiter = '|', textBlock = """
    40 | kind: resistor, fides: {voltage: 51 V, rated-voltage: 50 V}
    40 | kind: resistor, fides: {power: 101 mW, rated-power: 100 mW}
    40 | kind: resistor, fides: {stress: 101 %}
    40 | kind: capacitor, fides: {current: 5 A, rated-current: 3 A}
    40 | kind: discrete, fides: {gate-voltage: 21 V, rated-gate-voltage: 20 V}
    40 | kind: discrete, fides: {rise: 46 C, max-junction: 85 C}
    86 | kind: discrete, fides: {max-junction: 85 C}
    71 | kind: ic, fides: {rated-temperature: 70 C}
    60 | kind: magnetic, fides: {rise: 11 C, rated-temperature: 70 C}
    86 | kind: capacitor, fides: {dielectric: X5R}
    86 | endurance: 8000 h at 85 C
    80 | endurance: {life: 8000 h, at: 85 C, rise: 6 C}
    40 | kind: pcb, fides: {rated-temperature: 30 C}
    """)
    void aLoadAboveItsRatingFailsAnyDeratingAndLeavesRateAndLifeIncomplete(int celsius, String part) {
        List<Check> checks = checksOf(celsius, part);
        assertThat(checks)
                .extracting(Check::verdict)
                .containsExactly(Verdict.FAIL, Verdict.INCOMPLETE, Verdict.INCOMPLETE);
        assertThat(checks.get(0).measure().actual()).hasValue(1);
        assertThat(checks).allSatisfy(check -> assertThat(check.notes().get(0)).startsWith("x is overstressed"));
    }

    @ParameterizedTest(name = "{1} at {0} C")
    @CsvSource(delimiter = '|', textBlock = """
    40  | kind: resistor, fides: {voltage: 50 V, rated-voltage: 50 V, stress: 100 %}
    40  | kind: discrete, fides: {rise: 45 C, max-junction: 85 C}
    70  | kind: ic, fides: {rise: 30 C, rated-temperature: 70 C}
    120 | kind: ic, fides: {rise: 30 C}
    85  | kind: capacitor, fides: {dielectric: X5R}
    90  | kind: capacitor, fides: {dielectric: X5R, rated-temperature: 105 C}
    85  | endurance: 8000 h at 85 C
    75  | fides: {family: crystal, type: resonator-smd}
    """)
    void aLoadAtItsRatingOrAboveAnAssumedOneIsNoOverstress(int celsius, String part) {
        assertThat(checksOf(celsius, part))
                .allSatisfy(check -> assertThat(Repository.lines(check.notes())).doesNotContain("overstressed"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
    CAP CER 1UF 50V X5R                 | 85
    CAP CER 1UF 50V Y5V                 | 85
    CAP CER 1UF 50V X6S                 | 105
    CAP CER 1UF 50V X7R -40 to 105 C    | 105
    IC MCU 32BIT 0°C ~ 70°C             | 70
    IC OPAMP 0 to 70 C                  | 70
    IC OPAMP +5 to +70 C                | 70
    CAP ALUM 47UF 85°C 2R@20C           | 85
    IC OPAMP -40℃~+85℃@(Ta)             | 85
    IC OPAMP -25...+85C                 | 85
    IC REG LDO -40°C ~ 105°C (TJ)       | 105
    """)
    void aRowGivesItsHighestTemperature(String description, int highest) {
        assertThat(board().row("X1", "", "", "", description)
                        .at(highest)
                        .check()
                        .part("X1")
                        .overstress())
                .isEmpty();
        assertThat(board().row("X1", "", "", "", description)
                        .at(highest + 1)
                        .check()
                        .part("X1")
                        .overstress())
                .contains("of " + highest + " C");
    }

    @ParameterizedTest
    @CsvSource({"'', TVS DIODE 12VWM 19.9VC SMB", "SMBJ12CA, ''", "'', TVS 19.9V CLAMP 12V"})
    void aSuppressorIsRatedForItsStandOff(String mpn, String description) {
        assertThat(board().row("D1", "TVS", "D_SMB", mpn, description)
                        .between("+15V", "GND")
                        .check()
                        .load("D1", "voltage")
                        .rated())
                .hasValue(12);
    }

    @ParameterizedTest(name = "{0} from {2} to {3}")
    @CsvSource({
        "10uF 16V, true, GND, +5V",
        "10uF 16V, true, -5V, GND",
        "10uF 16V, true, -5V, +5V",
        "10uF 16V, false, +5V, GND",
        "10uF 16V, false, GND, -5V",
        "10uF 16V, false, +3V3, +5V",
        "10uF 16V bipolar, false, GND, +5V"
    })
    void aPolarisedCapacitorIsOverstressedIfItsExactVoltageIsReversed(
            String value, boolean reversed, String positive, String negative) {
        assertThat(board().row("C1", value, TANTALUM)
                        .between(positive, negative)
                        .check()
                        .part("C1")
                        .overstress()
                        .contains("in reverse"))
                .isEqualTo(reversed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    +  | -  | INCOMPLETE
    -  | +  | PASS
    P1 | -  | INCOMPLETE
    1  | 2  | PASS
    """)
    void padsNamedPlusAndMinusShowThePolarity(String onGround, String onRail, Verdict verdict) {
        repository.write("b.net", """
     (export (components (comp (ref C1) (value "10uF 16V") (footprint CASE_A) (description "CAP TANT")))
       (nets (net (code 1) (name GND) (node (ref C1) (pin "%s"))) (net (code 2) (name +5V) (node (ref C1) (pin "%s")))))
     """.formatted(onGround, onRail));
        assertThat(repository
                        .first(Bench.mission(40) + "units:\n  u: {bom: {file: b.net}, require: {fit: 1e9}}")
                        .verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
    x: {HOT, WAIVER}\\n  u: {parts: [x], FIT}                                    | PASS
    x: {HOT}\\n  u: {parts: [x], FIT, WAIVER}                                    | PASS
    u: {HOT, FIT}\\n  top: {parts: [u], WAIVER}                                  | PASS
    x: {HOT}\\n  a: {parts: [x], WAIVER}\\n  u: {parts: [a, x], FIT}            | INCOMPLETE
    x: {HOT}\\n  u: {parts: [x], FIT}\\n  other: {parts: [x], WAIVER}           | INCOMPLETE
    u: {HOT, FIT, waive: [{requirement: fit, reason: r, until: 2099-01-01}]}      | INCOMPLETE
    u: {HOT, FIT, waive: [{requirement: derating, reason: r, until: 2020-01-01}]} | INCOMPLETE
    x: {HOT}\\n  u: {parts: [x, x], FIT, waive: [{requirement: derating, reason: r, until: 2099-01-01, up-to: 1}]} | INCOMPLETE
    """)
    void aWaiverOfDeratingOnAUnitThatHoldsThePartAcceptsIt(String units, Verdict verdict) {
        String text = units.replace("\\n", "\n")
                .replace("HOT", HOT)
                .replace("WAIVER", WAIVER)
                .replace("FIT", "require: {fit: 1e9}");
        Check check = repository.first(Bench.mission(40) + "units:\n  " + text);
        assertThat(check.verdict()).isEqualTo(verdict);
        assertThat(Repository.lines(check.notes()))
                .contains(verdict == Verdict.PASS ? "judged at full load" : "is overstressed");
    }

    @Test
    void anOverstressedRowKeepsItsKindAndItsFitAtFullLoad() {
        TestBoard.Checked board = board().row("C1", "100nF 16V X7R", C_0603)
                .between("+24V", "GND")
                .row("C2", "100nF 16V X7R", C_0603)
                .between("+16V", "GND")
                .check();
        assertThat(board.line("C1").status()).isEqualTo("rated");
        assertThat(board.part("C1").kind()).isEqualTo("capacitor");
        assertThat(board.part("C1").fit()).isEqualTo(board.part("C2").fit());
        assertThat(board.part("C1").overstress()).contains("24 V", "16 V");
    }

    @Test
    void aBoundAboveTheRatingIsOnlyAWarning() {
        TestBoard.Checked board = board().row("C1", "100nF 16V X7R", C_0603)
                .between("+24V", "+12V")
                .check();
        assertThat(board.verdict()).isEqualTo(Verdict.PASS);
        assertThat(board.warnings()).singleElement().asString().startsWith("C1 may have up to 24 V");
    }

    @Test
    void theTemperatureOfADeratingOverstressesForThatCheckAlone() {
        SpecResult result = repository.valid(
                Bench.mission(40)
                        + "units:\n  u: {rate: 1 FIT, kind: ic, fides: {rise: 1 C, rated-temperature: 70 C}, require: {derating: {standard: nasa-pd-ed-1201, temperature: 71 C}, fit: 9}}");
        assertThat(result.checks()).extracting(Check::verdict).containsExactly(Verdict.FAIL, Verdict.PASS);
    }

    @Test
    void aDoseMarginStandsWithAWarning() {
        SpecResult result =
                repository.valid(Bench.mission(40) + "units:\n  u: {" + HOT + ", require: {dose-margin: 2}}");
        assertThat(result.checks().get(0).verdict()).isEqualTo(Verdict.PASS);
        assertThat(Repository.lines(result.warnings())).contains("u is overstressed");
    }

    @Test
    void theOutlookHasNoFitWhereAPartWouldBeTooHot() {
        SpecResult result = board().row("U1", "", "SOIC-8", "", "IC OPAMP 0 to 70 C")
                .check()
                .result();
        assertThat(Repository.unit(result, "u").details().outlook().byHeat())
                .extracting(heat -> heat.fit().isPresent())
                .containsExactly(true, true, true, true, false);
    }
}
