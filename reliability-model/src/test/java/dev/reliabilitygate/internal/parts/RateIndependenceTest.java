package dev.reliabilitygate.internal.parts;

import static dev.reliabilitygate.TestBoard.C_0603;
import static dev.reliabilitygate.TestBoard.R_0603;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.results.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A part's facts reach every check, however it gets its rate. */
class RateIndependenceTest extends InRepository {
    private static final String CAPACITORS = "derating: {limits: {capacitor: {voltage: 60 %}}}";

    static List<String> ways() {
        return List.of("source: FIDES", "rate: 1 FIT", "mil-217: {type: resistor-rm}", "unit: plain");
    }

    private TestBoard ratedBy(String way, String... row) {
        TestBoard board = board().row(row).rule(row[0], way);
        return way.startsWith("unit") ? board.unit("plain: {rate: 1 FIT}") : board;
    }

    @ParameterizedTest
    @MethodSource("ways")
    void aLoadIsJudged(String way) {
        TestBoard.Checked board = ratedBy(way, "C1", "100nF 16V X7R", C_0603)
                .between("+15V", "GND")
                .require(CAPACITORS)
                .check();
        assertThat(board.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(board.actual()).isEqualTo(1);
        assertThat(board.load("C1", "voltage").share()).hasValue(15.0 / 16);
    }

    @ParameterizedTest
    @MethodSource("ways")
    void aPowerHeatsAJunctionThroughItsPackage(String way) {
        TestBoard.Checked board = ratedBy(way, "Q1", "MOSFET", "SOT-23")
                .rule("Q1", "fides: {power: 100 mW}")
                .check();
        // FIDES gives a SOT-23 on a board of low conductivity 443 C/W.
        assertThat(board.load("Q1", "junction").applied()).hasValue(40 + 44.3);
    }

    @ParameterizedTest
    @MethodSource("ways")
    void aMechanicalRelayIsImmuneAndASolidStateOneIsNot(String way) {
        assertThat(underDose(ratedBy(way, "K1", "", "", "", "RELAY GEN PURPOSE SPDT")))
                .isEqualTo(Verdict.PASS);
        assertThat(underDose(ratedBy(way, "K1", "", "", "", "SSR RELAY SPST-NO")))
                .isEqualTo(Verdict.INCOMPLETE);
    }

    private static Verdict underDose(TestBoard board) {
        return board.mission("radiation: {dose: 10 krad}")
                .require("dose-margin: 2")
                .check()
                .verdict();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    rate: 1 FIT, kind: resistor                 | PASS
    rate: 1 FIT, kind: ic                       | INCOMPLETE
    rate: 1 FIT, kind: relay                    | INCOMPLETE
    rate: 1 FIT                                 | INCOMPLETE
    mil-217: {type: relay-reed}                 | PASS
    mil-217: {type: relay-solid-state}          | INCOMPLETE
    mil-217: {type: crystal}                    | INCOMPLETE
    mil-217: {type: motor-general}              | INCOMPLETE
    kind: resistor, rate: 1 FIT, parts: [inner] | INCOMPLETE
    """)
    void aUnitIsImmuneByItsKindWhichCoversNothingWithinIt(String keys, Verdict verdict) {
        assertThat(repository
                        .first(Bench.mission(40, "radiation: {dose: 10 krad}")
                                + "units:\n  inner: {rate: 1 FIT}\n  u: {" + keys + ", require: {dose-margin: 2}}")
                        .verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    kind: ic, rate: 1 FIT, fides: {stress: 50 %}        | which load 'stress' stands for
    kind: capacitor, rate: 1 FIT, fides: {type: mos}    | tells nothing of such a part
    kind: resistor, fides: {family: ic, package: SO-8}  | which a FIDES ic cannot be
    rate: 1 FIT, fides: {type: chip}                    | needs a 'family'
    fides: {voltage: 5 V}                               | needs a 'family'
    kind: diode, rate: 1 FIT                            | unknown kind
    """)
    void whatAUnitCannotMeanIsRefused(String keys, String message) {
        assertThat(repository.errors(Bench.mission(40) + "units:\n  u: {" + keys + ", require: {fit: 1}}"))
                .contains(message);
    }

    @Test
    void aKindThatIsOnlyAGuessIsNotImmune() {
        assertThat(underDose(board().row("S1", "XQ1120"))).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aTypeOfTheHandbookSettlesAGuess() {
        assertThat(underDose(board().row("S1", "XQ1120").rule("S1", "mil-217: {type: switch-toggle}")))
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aRowsImmunityDoesNotCoverAnAssemblyOrAUnitOfAnotherKind() {
        assertThat(underDose(board().row("R1", "10k", R_0603)
                        .rule("R1", "unit: box")
                        .unit("box: {parts: [chip]}")
                        .unit("chip: {rate: 1 FIT}")))
                .isEqualTo(Verdict.INCOMPLETE);
        assertThat(underDose(board().row("R1", "10k", R_0603)
                        .rule("R1", "unit: chip")
                        .unit("chip: {rate: 1 FIT, kind: ic}")))
                .isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aFamilyGivesTheKindBesideARate() {
        TestBoard board = board().row("X9", "XQ1120")
                .rule("X9", "fides: {family: capacitor, voltage: 9 V, rated-voltage: 10 V}")
                .rule("X9", "rate: 1 FIT");
        assertThat(board.require(CAPACITORS).check().verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aRowAndItsUnitAreOnePartWithTheWorseOfEachFigure() {
        TestBoard.Checked board = board().row("C1,C2", "100nF 16V X7R", C_0603)
                .rule("C*", "unit: cap")
                .rule("C*", "fides: {voltage: 5 V}")
                .unit("cap: {rate: 1 FIT, kind: capacitor, fides: {voltage: 12 V, rated-voltage: 18 V}}")
                .require(CAPACITORS)
                .check();
        assertThat(board.load("C1", "voltage").share()).hasValue(12.0 / 16);
        assertThat(board.actual()).isEqualTo(2);
    }

    @Test
    void aUnitsStressDoesNotHideItsRowsHigherLoad() {
        TestBoard.Checked board = board().row("C1", "100nF 16V X7R", C_0603)
                .between("+12V", "GND")
                .rule("C1", "unit: cap")
                .unit("cap: {fides: {family: capacitor, type: tantalum-smd, stress: 20 %}}")
                .require(CAPACITORS)
                .check();
        assertThat(board.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(board.warnings()).singleElement().asString().contains("stress of 20 %", "C1", "75 %");
    }

    @Test
    void aUnitsLoadReplacesItsRowsBound() {
        for (String load : List.of("voltage: 3 V", "stress: 20 %")) {
            TestBoard board = board().row("C1", "100nF 16V X7R", C_0603)
                    .between("+15V", "+12V")
                    .rule("C1", "unit: cap")
                    .unit("cap: {rate: 1 FIT, kind: capacitor, fides: {" + load + "}}");
            assertThat(board.require(CAPACITORS).check().verdict()).isEqualTo(Verdict.PASS);
        }
    }

    @Test
    void aUnitsRiseDoesNotHideItsRowsPower() {
        TestBoard board = board().row("Q1", "MOSFET", "SOT-23")
                .rule("Q1", "unit: fet")
                .rule("Q1", "fides: {power: 100 mW}")
                .unit("fet: {rate: 1 FIT, fides: {rise: 5 C}}");
        assertThat(board.check().load("Q1", "junction").applied()).hasValue(40 + 44.3);
    }

    @Test
    void aUnitThatIsAlsoUsedOnItsOwnCountsThereToo() {
        TestBoard board = board().row("C1", "100nF", C_0603)
                .rule("C1", "unit: cap")
                .key("parts: [cap]")
                .unit("cap: {rate: 1 FIT, kind: capacitor, fides: {voltage: 9 V, rated-voltage: 10 V}}");
        assertThat(board.require(CAPACITORS).check().actual()).isEqualTo(2);
    }

    @Test
    void loadsBesideARateAddNoFit() {
        assertThat(
                        repository.actual(
                                "units:\n  u: {rate: 5 FIT, kind: capacitor, fides: {voltage: 9 V, rated-voltage: 16 V}, require: {fit: 9}}"))
                .isEqualTo(5);
    }

    @Test
    void aPartInARedundantModuleIsJudgedInBothModules() {
        for (String holds : List.of("", ", parts: [x]")) {
            assertThat(repository.actual("""
                    units:
                      x: {rate: 1 FIT, kind: capacitor, fides: {voltage: 15 V, rated-voltage: 16 V}}
                      m: {rate: 900 FIT%s}
                      u: {in-redundant-module: {part: x, module: m}, require: {%s}}
                    """.formatted(holds, CAPACITORS))).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @MethodSource("ways")
    void anElectrolyticDriesOut(String way) {
        TestBoard board = ratedBy(way, "C1", "", "", "", "CAP ALUM 470UF 63V 2000 Hrs @ 105C")
                .at(75)
                .require("life: {at-least: 14 y, gamma: 50 %}");
        // 2,000 h x 2^((105 - 75) / 10)
        assertThat(board.check().actual()).isCloseTo(16_000, relative(1e-9));
    }

    @Test
    void aUnitsEnduranceIsHeatedByItsRowsRise() {
        TestBoard board = board().row("C1", "470uF")
                .rule("C1", "unit: cap")
                .rule("C1", "fides: {rise: 10 C}")
                .unit("cap: {rate: 1 FIT, endurance: 2000 h at 105 C}")
                .at(65);
        assertThat(board.require("life: {at-least: 14 y, gamma: 50 %}").check().actual())
                .isCloseTo(16_000, relative(1e-9));
    }
}
