package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.results.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pools whose members wear out, against closed forms. The mission is at 65 C, so an endurance at 65 C is the time of wear-out. */
class WornPoolsTest extends InRepository {
    private static final double RATE = 2000e-9;
    private static final double END = Bench.MISSION_HOURS;
    private static final double WORN = 50_000;
    private static final String UNITS = """
            units:
              plain: {rate: 2000 FIT}
              tube: {rate: 2000 FIT, endurance: 50000 h at 65 C}
              s1: {rate: 2000 FIT, shared: true}
              s2: {rate: 2000 FIT, shared: true}
            """;

    private Measure measure(String units, String top, String requirement) {
        return repository
                .first(Bench.mission(65)
                        + UNITS
                        + units.indent(2)
                        + "  top: {%s, require: {%s}}".formatted(top, requirement))
                .measure();
    }

    private Measure reliability(String units, String top) {
        return measure(units, top, "reliability: 1 %");
    }

    private static void assertExact(Measure measure, double expected) {
        assertThat(measure.actual().orElseThrow()).isCloseTo(expected, relative(1e-8));
        assertThat(measure.bound()).isFalse();
    }

    private static void assertBound(Measure measure, double expected) {
        assertThat(measure.actual().orElseThrow()).isCloseTo(expected, relative(1e-8));
        assertThat(measure.bound()).isTrue();
    }

    private static double survives(double hours) {
        return Math.exp(-RATE * hours);
    }

    /** One tube and one cold spare: the spare serves from the tube's failure, or from its wear-out. */
    private static double tubeAndSpare(double hours) {
        return survives(hours) * (1 + RATE * Math.min(hours, WORN));
    }

    @Test
    void oneSpareDoesNotStandInForSixWornOutMembers() {
        assertExact(reliability("a: {redundant: {of: [tube, s1], standby: cold}}", "parts: [{unit: a, count: 6}]"), 0);
    }

    @Test
    void theSpareThatAWornOutMemberTookIsLostToItsRival() {
        String units = """
                a: {redundant: {of: [tube, s1], standby: cold, switch: 90 %}}
                b: {redundant: {of: [plain, s1], standby: cold}}
                """;
        assertExact(reliability(units, "parts: [a, b]"), 0.9 * tubeAndSpare(END) * survives(END));
    }

    @Test
    void lifeAndMeanLifeFollowTheSameCurve() {
        String units = """
                a: {redundant: {of: [tube, s1, s2], standby: cold}}
                """;
        // Two channels and two spares. After wear-out each channel has taken exactly one.
        double x = 2 * RATE * WORN;
        double before = (3 - Math.exp(-x) * (3 + 2 * x + x * x / 2)) / (2 * RATE);
        double justAfter = Math.pow(tubeAndSpare(WORN), 2);
        assertExact(measure(units, "parts: [a, a]", "mttf: 1 h"), before + justAfter / (2 * RATE));
        assertExact(
                measure(units, "parts: [a, a]", "life: {at-least: 1 h, gamma: 80 %}"),
                WORN + Math.log(justAfter / 0.8) / (2 * RATE));
        assertExact(measure(units, "parts: [a, a, a]", "life: {at-least: 1 h, gamma: 80 %}"), WORN);
    }

    @Test
    void aSpareThatWearsOutWithTheMemberCostsNoChangeover() {
        String units = """
                short: {like: tube, shared: true}
                a: {redundant: {of: [tube, short, s1], standby: cold, switch: 50 %}}
                """;
        // One changeover if the tube lasts; two if it does not.
        double x = RATE * WORN;
        assertExact(reliability(units, "parts: [a]"), survives(END) * (0.5 + 0.25 * x + 0.25 * x * x / 2));
    }

    @Test
    void aBoardWearsOutWithItsFirstElectrolytic() {
        repository.write("b.csv", "Ref,Description\nC1,CAP ALUM 470UF 35V\nC2,CAP ALUM 47UF 35V\n");
        String units = """
                board:
                  bom:
                    file: b.csv
                    rules:
                      - {match: {designator: C1}, rate: 1500 FIT, endurance: 70000 h at 65 C}
                      - {match: {designator: C2}, rate: 500 FIT, endurance: 50000 h at 65 C}
                a: {redundant: {of: [board, s1], standby: cold}}
                b: {redundant: {of: [plain, s1], standby: cold}}
                """;
        assertExact(reliability(units, "parts: [a, b]"), tubeAndSpare(END) * survives(END));
    }

    @Test
    void anAssemblyWithAStandbyRateWearsOutWithItsPart() {
        String units = """
                box: {parts: [tube], standby-rate: 1 FIT}
                a: {redundant: {of: [box, s1], standby: cold}}
                b: {redundant: {of: [plain, s1], standby: cold}}
                """;
        assertExact(reliability(units, "parts: [a, b]"), tubeAndSpare(END) * survives(END));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "redundant: {of: tube, count: 2, common-cause: 5 %}",
                "in-redundant-module: {part: tube, module: tube}"
            })
    void aRedundantMemberWearsOutAsAWhole(String member) {
        String units =
                "pair: {%s}\nlasting: {rate: 0 FIT, shared: true}\na: {redundant: {of: [pair, lasting], standby: cold}}"
                        .formatted(member);
        assertExact(reliability(units, "parts: [a]"), 1);
        assertExact(reliability(units, "parts: [a, a]"), 0);
    }

    @Test
    void aSpareThatNeverFailsGivesAnEndlessLifeOnlyToOneGroup() {
        String units = """
                lasting: {rate: 0 FIT, shared: true}
                a: {redundant: {of: [tube, lasting], standby: cold}}
                b: {redundant: {of: [plain, lasting], standby: cold}}
                """;
        assertThat(measure(units, "parts: [a]", "mttf: 1 h").isUnbounded()).isTrue();
        // Until wear-out one of the two may fail; after it, the plain member must last.
        double before = (2 * (1 - survives(WORN)) - (1 - survives(2 * WORN)) / 2) / RATE;
        assertExact(measure(units, "parts: [a, b]", "mttf: 1 h"), before + survives(WORN) / RATE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[a, backed]", "[backed, a]"})
    void membersThatWearOutTogetherTakeTheSpareInTheWorstOrder(String parts) {
        String units = """
                sure: {rate: 0 FIT, endurance: 50000 h at 65 C}
                a: {redundant: {of: [sure, s1], standby: cold}}
                backed: {redundant: {of: [a, plain]}}
                """;
        // The group that could do without the spare may be the one to get it.
        assertBound(reliability(units, "parts: " + parts), 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rate: 0 FIT, endurance: 50000 h at 65 C", "parts: [supply]"})
    void theWorstOrderIsABoundThatKeepsTheSpare(String member) {
        String units = """
                supply: {rate: 0 FIT, endurance: 50000 h at 65 C, shared: true}
                sure: {%s}
                a: {redundant: {of: [sure, s1], standby: cold, switch: 90 %%}}
                b: {redundant: {of: [sure, s1], standby: cold, switch: 80 %%}}
                """.formatted(member);
        assertBound(reliability(units, "redundant: {of: [a, b]}"), 0.8 * survives(END - WORN));
        assertBound(reliability(units, "redundant: {of: [b, a]}"), 0.8 * survives(END - WORN));
        assertBound(measure(units, "redundant: {of: [a, b]}", "mttf: 1 h"), WORN + 0.8 / RATE);
    }

    @Test
    void withoutWearOutOneLastingSpareDoesNotCarryTwoGroupsForEver() {
        String units = """
                lasting: {rate: 0 FIT, shared: true}
                b: {redundant: {of: [plain, lasting], standby: cold}}
                """;
        // The first of two failures takes the spare, and the second ends the unit.
        assertExact(measure(units, "parts: [b, b]", "mttf: 1 h"), 1.5 / RATE);
    }

    @Test
    void aGroupMayTakeTheSpareBeforeItsSupplyFails() {
        String units = """
                supply: {rate: 2000 FIT, shared: true}
                lasting: {rate: 0 FIT, shared: true}
                a: {redundant: {of: [plain, lasting], standby: cold}}
                fed: {parts: [supply, a]}
                either: {redundant: {of: [fed, supply, a]}}
                """;
        // The last member is lost only if the fed group took the spare first. That takes the two failures in order, and
        // then the supply's.
        double q = survives(END);
        double lost = Math.pow(1 - q, 3) / 3;
        assertExact(reliability(units, "parts: [either]"), 1 - lost);
    }

    @Test
    void beyondConstantRatesASpareWithRivalsEarnsNoCredit() {
        String units = """
                wheel: {weibull: {shape: 2, scale: 20 y}}
                a: {redundant: {of: [wheel, s1], standby: cold, switch: 90 %}}
                """;
        assertBound(reliability(units, "parts: [a, a]"), Math.exp(-0.5));
        assertBound(reliability(units.replace("20 y}", "20 y}, endurance: 50000 h at 65 C"), "parts: [a, a]"), 0);
    }

    @Test
    void beyondConstantRatesASpareWithoutRivalsServesFromTheStart() {
        String units = """
                wheel: {weibull: {shape: 2, scale: 20 y}, endurance: 50000 h at 65 C}
                a: {redundant: {of: [wheel, s1], standby: cold, switch: 90 %}}
                """;
        assertBound(reliability(units, "parts: [a]"), 0.9 * survives(END));
    }
}
