package dev.reliabilitygate.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.check.Gate;
import dev.reliabilitygate.internal.results.Explanation;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExplainerTest extends InRepository {
    private static Stream<Explanation> flat(Explanation node) {
        return Stream.concat(Stream.of(node), node.parts().stream().flatMap(ExplainerTest::flat));
    }

    private List<Explanation> explain(String name) {
        return Gate.explain(repository.request(false, "everything.yaml"), name).found().stream()
                .flatMap(ExplainerTest::flat)
                .toList();
    }

    private static double figure(List<Explanation> lines, String label, String after) {
        String value = lines.stream()
                .filter(line -> line.label().equals(label))
                .findFirst()
                .orElseThrow()
                .value();
        return Double.parseDouble(
                value.substring(value.indexOf(after) + after.length()).split("[ ,]")[0]);
    }

    @Test
    void aDesignatorsRateCanBeRedoneByHandFromWhatIsShown() {
        List<Explanation> lines = explain("board/C2");
        ToDoubleFunction<String> shown = label -> figure(lines, label, "");
        double arrhenius = Math.exp(
                11604 * shown.applyAsDouble("ev") * (1.0 / 293 - 1 / (273 + figure(lines, "conditions", "powered, "))));
        double base = shown.applyAsDouble("l0")
                * (shown.applyAsDouble("g_heat")
                                * Math.pow(shown.applyAsDouble("stress") / shown.applyAsDouble("s_ref"), 3)
                                * arrhenius
                        + shown.applyAsDouble("g_solder") * figure(lines, "terms", "SOLDER "));
        double induced = Math.pow(
                shown.applyAsDouble("placement factor")
                        * figure(lines, "conditions", "application ")
                        * shown.applyAsDouble("ruggedising"),
                shown.applyAsDouble("overstress exponent"));
        assertThat(shown.applyAsDouble("board/C2"))
                .isCloseTo(
                        base * induced * shown.applyAsDouble("process") * shown.applyAsDouble("part-manufacturing"),
                        relative(1e-5));
    }

    @Test
    void everyFactorSaysWhereItCameFrom() {
        Map<String, String> origins = explain("c2").stream()
                .collect(Collectors.toMap(Explanation::label, Explanation::origin, (first, again) -> again));
        assertThat(origins)
                .containsEntry("voltage", "everything.yaml:32")
                .containsEntry("rated-voltage", "read from the BOM row")
                .containsEntry("placement", "assumption");
        assertThat(origins.get("l0")).contains("table capacitor, row ceramic-2-mid", "confirmed by 2");
    }

    @Test
    void aUnitOpensDownToItsLawsAndAnUnknownNameGetsASuggestion() {
        assertThat(explain("system"))
                .extracting(Explanation::label)
                .contains("redundant", "2 x oscillator", "weibull", "life-test", "bom", "R1, R2, R3");
        assertThat(explain("R9")).singleElement().extracting(Explanation::value).isEqualTo("not fitted");
        assertThat(Gate.explain(repository.request(false, "everything.yaml"), "sytsem")
                        .otherwise())
                .contains("'system'");
    }
}
