package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.PartLine;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.Verdict;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which load and which rating a limit is held against. */
class DeratingRulesTest extends InRepository {
    private static PartLine.Rating ratingOf(SpecResult result, String kind) {
        return result.parts().stream()
                .map(PartLine::rating)
                .filter(rating -> rating.kind().equals(kind))
                .findFirst()
                .orElseThrow();
    }

    private void assertCapacitorFailsAt12Of16Volts(String bom) {
        SpecResult result = repository.valid(Bench.mission(25) + """
                units:
                  board:
                    bom: {%s}
                    require: {derating: {limits: {capacitor: {voltage: 60 %%}}}}
                """.formatted(bom));
        assertThat(result.checks().get(0).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(ratingOf(result, "capacitor").heaviest().orElseThrow().share())
                .hasValue(12.0 / 16);
    }

    @ParameterizedTest
    @CsvSource({"25, 85", "85, 25"})
    void aJunctionIsJudgedInTheHottestPoweredPhase(int first, int second) {
        SpecResult result = repository.valid(Bench.mission(List.of(first, second)) + """
                units:
                  switch:
                    fides: {family: discrete, type: mos, package: DPAK, rise: 45 C, max-junction: 175 C}
                    require: {derating: {limits: {discrete: {junction: 110 C}}}}
                """);
        assertThat(result.checks().get(0).verdict()).isEqualTo(Verdict.FAIL);
        // 85 C + 45 C
        assertThat(ratingOf(result, "discrete").junction().orElseThrow().applied())
                .hasValue(130);
    }

    @ParameterizedTest
    @CsvSource({"5, 12", "12, 5", "-5, -12", "-12, -5"})
    void aNetTakesTheWidestOfTheGlobsThatMatchIt(int first, int second) {
        repository.write(
                "b.kicad_pcb", Bench.kicadPcb(new Bench.TwoPads("C1", "100nF 16V X7R", "C_0603", "VBAT", "GND")));
        assertCapacitorFailsAt12Of16Volts(
                "file: b.kicad_pcb, nets: {'VB*': %s V, '*AT': %s V}".formatted(first, second));
    }

    @ParameterizedTest
    @CsvSource({"16, 50", "50, 16"})
    void theLowestRatingThatARowStatesCounts(int inValue, int inDescription) {
        repository.write(
                "b.csv",
                "Ref,Value,Description\nC1,100nF %sV,CAP CER 100nF %sV X7R 0603\n".formatted(inValue, inDescription));
        assertCapacitorFailsAt12Of16Volts("file: b.csv, rules: [{match: {designator: C1}, fides: {voltage: 12 V}}]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "family: resistor, type: chip, rated-power: 100 mW|power",
                "family: fuse, rated-current: 2 A|current"
            })
    void aResistorOrAFuseWithNoLoadLeavesTheCheckIncomplete(String part, String load) {
        // The capacitor is judged, and is within its limit at 10 %.
        Check check = repository.first(Bench.mission(25) + """
                units:
                  bypass: {fides: {family: capacitor, type: ceramic, capacitance: 100 nF, voltage: 5 V, rated-voltage: 50 V}}
                  unloaded: {fides: {%s}}
                  board: {parts: [bypass, unloaded], require: {derating: ecss-q-st-30-11}}
                """.formatted(part));
        assertThat(check.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(Repository.lines(check.gaps())).contains("unloaded", load);
    }
}
