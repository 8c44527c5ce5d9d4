package dev.reliabilitygate.maven.report;

import static dev.reliabilitygate.maven.report.Samples.dose;
import static dev.reliabilitygate.maven.report.Samples.rating;
import static dev.reliabilitygate.maven.report.Samples.results;
import static dev.reliabilitygate.maven.report.Samples.row;
import static dev.reliabilitygate.maven.report.Samples.spec;
import static dev.reliabilitygate.maven.report.Samples.unratedParts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.results.PartLine;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartsDataTest {
    private static final int CELLS = 8;

    private static Map<String, String> data(Samples.Spec... specs) {
        return new Written(PartsData.of(results(specs))).json();
    }

    /** Looks a row's cells up among the texts, as the page's script does. */
    private static List<String> cells(Map<String, String> data, int row) {
        return IntStream.range(0, CELLS)
                .mapToObj(cell -> data.get("/texts/" + data.get("/rows/" + row + "/" + cell)))
                .toList();
    }

    @Test
    void noPartsGiveTwoEmptyLists() {
        assertThat(PartsData.of(results())).isEqualTo("{\"rows\":[],\"texts\":[]}");
    }

    @Test
    void aRowHasItsUnitValueFootprintStatusModelFitDoseAndAssumptions() {
        PartLine line = new PartLine(
                "board",
                "supply",
                Samples.LINE_7,
                List.of(row("R1", "1k")),
                "rated",
                "stated",
                rating(5, "the maker"),
                dose("R1", 3));
        assertThat(cells(data(spec().parts(line)), 0))
                .containsExactly("board, supply", "1k", "R_0603", "rated", "stated (the maker)", "5", "3 safe", "");
    }

    @Test
    void designatorsWithTheSameMarkingShareARow() {
        Map<String, String> data = data(spec().parts(unratedParts(row("R1", "1k"), row("R2", "2k"), row("R3", "1k"))));
        assertThat(data)
                .containsEntry("/rows/0/8/0", "R1")
                .containsEntry("/rows/0/8/1", "R3")
                .containsEntry("/rows/1/8/0", "R2");
        assertThat(cells(data, 1)).startsWith("board", "2k");
    }

    @Test
    void aUnitsOwnPartHasARowWithoutADesignator() {
        assertThat(data(spec().parts(unratedParts()))).containsEntry("/rows/0/8/0", "");
    }

    @Test
    void amongSeveralSpecsAUnitIsNamedWithItsFile() {
        assertThat(cells(data(spec().file("a.yaml").parts(unratedParts()), spec()), 0))
                .startsWith("a.yaml: board");
    }

    @ParameterizedTest(name = "text {index}")
    @MethodSource("dev.reliabilitygate.maven.report.JsonTest#awkwardTexts")
    @ValueSource(strings = {"</script>", "\\<"})
    void aTextReadsBackAsItWas(String text) {
        Map<String, String> data = data(spec().parts(unratedParts(row(text, text))));
        assertThat(cells(data, 0).get(1)).isEqualTo(text);
        assertThat(data).containsEntry("/rows/0/8/0", text);
    }

    @Test
    void noTextCanEndTheScriptOrOpenAComment() {
        assertThat(PartsData.of(results(spec().parts(unratedParts(row("</script>", "<!--"))))))
                .doesNotContain("<");
    }
}
