package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.results.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A shared supply fails by chance, and rivals need a spare at once. Against closed forms. */
class RivalOrderTest extends InRepository {
    private static final double RATE = 2000e-9;
    private static final double X = RATE * Bench.MISSION_HOURS;
    private static final String UNITS = """
            units:
              supply: {rate: 2000 FIT, shared: true}
              fed: {parts: [supply]}
              s1: {rate: 2000 FIT, shared: true}
              s2: {rate: 2000 FIT, shared: true}
              a: {redundant: {of: [fed, s1], standby: cold, switch: 90 %}}
              b: {redundant: {of: [fed, s1], standby: cold, switch: 60 %}}
            """;

    private Measure measure(String units, String top, String requirement) {
        return repository
                .first(Bench.mission(65) + units + "  top: {%s, require: {%s}}".formatted(top, requirement))
                .measure();
    }

    private Measure reliability(String units, String top) {
        return measure(units, top, "reliability: 1 %");
    }

    private static void assertFigure(Measure measure, double expected, boolean bound) {
        assertThat(measure.actual().orElseThrow()).isCloseTo(expected, relative(1e-8));
        assertThat(measure.bound()).isEqualTo(bound);
    }

    @ParameterizedTest
    @ValueSource(strings = {"redundant: {of: [a, b]}", "redundant: {of: [b, a]}"})
    void theWorseSwitchTakesTheSpare(String top) {
        assertFigure(reliability(UNITS, top), Math.exp(-X) * (1 + 0.6 * X), true);
        assertFigure(measure(UNITS, top, "mttf: 1 h"), 1.6 / RATE, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"parts: [a, backed]", "parts: [backed, a]"})
    void theGroupThatCouldDoWithoutTheSpareTakesIt(String top) {
        String units = UNITS + "  plain: {rate: 2000 FIT}\n  backed: {redundant: {of: [b, plain]}}\n";
        assertFigure(reliability(units, top), Math.exp(-X), true);
    }

    @Test
    void anOrderThatChangesNothingIsExact() {
        assertFigure(reliability(UNITS, "parts: [a, b]"), Math.exp(-X), false);
        assertFigure(reliability(UNITS, "redundant: {of: a, count: 2}"), Math.exp(-X) * (1 + 0.9 * X), false);
        // Each takes one of two spares, and both must last.
        assertFigure(
                reliability(UNITS.replace("fed, s1", "fed, s1, s2"), "parts: [a, b]"),
                Math.exp(-X) + 0.54 * (Math.exp(-X) - Math.exp(-2 * X)),
                false);
    }

    @Test
    void aSwitchThatNeverWorksStillUsesUpTheSpare() {
        String units = UNITS + """
                  plain: {rate: 2000 FIT}
                  wheel: {weibull: {shape: 2, scale: 20 y}}
                  stuck: {redundant: {of: [plain, s2], standby: cold, switch: 0 %}}
                  sound: {redundant: {of: [plain, s2], standby: cold}}
                """;
        // Either first member lasts; or both fail, the sound group's first, and the spare that it took lasts.
        double q = Math.exp(-X);
        double expected = q * (2 - q) + q * (1 - q) - q * q * X;
        assertFigure(reliability(units, "redundant: {of: [stuck, sound]}"), expected, false);
        assertFigure(reliability(units, "parts: [stuck]"), Math.exp(-X), false);
        String ageing = units.replace("[plain, s2]", "[wheel, s2]");
        assertFigure(reliability(ageing, "parts: [stuck]"), Math.exp(-0.25), false);
        assertFigure(reliability(ageing, "parts: [stuck, sound]"), Math.exp(-0.5), true);
    }

    @Test
    void theSupplyMayFailOrWearOut() {
        String units = UNITS.replace("supply: {", "supply: {endurance: 50000 h at 65 C, ");
        assertFigure(reliability(units, "redundant: {of: [a, b]}"), 0.6 * Math.exp(-X) * (1 + RATE * 50_000), true);
    }

    @Test
    void aGroupIsARivalOfOneWithinIt() {
        String units = UNITS + "  own: {rate: 2000 FIT}\n";
        // If the outer group is first, it takes the spare and then its own too, at two changeovers of 50 %. Otherwise
        // one of the two is the inner group's, at 90 %.
        assertFigure(
                reliability(units, "redundant: {of: [fed, a, s1, own], need: 2, standby: cold, switch: 50 %}"),
                Math.exp(-X) + 0.25 * (Math.exp(-X) - Math.exp(-2 * X)),
                true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rate: 2000 FIT", "rate: 0 FIT, endurance: 50000 h at 65 C"})
    void aSpareThatNeverFailsGivesAnEndlessLifeIfItDoesInEveryOrder(String supply) {
        String units = UNITS.replace("s1: {rate: 2000", "s1: {rate: 0")
                .replace("supply: {rate: 2000 FIT", "supply: {" + supply);
        assertThat(measure(units, "redundant: {of: [a, b]}", "mttf: 1 h").isUnbounded())
                .isTrue();
    }
}
