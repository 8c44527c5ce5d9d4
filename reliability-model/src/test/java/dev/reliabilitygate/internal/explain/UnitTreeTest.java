package dev.reliabilitygate.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.check.Gate;
import dev.reliabilitygate.internal.results.Explanation;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnitTreeTest extends InRepository {
    private Explanation explained(String spec) {
        repository.write("reliability.yaml", spec);
        return Gate.explain(repository.request(false, "reliability.yaml"), "u")
                .found()
                .get(0);
    }

    private List<Explanation> rowsOf(TestBoard board) {
        return explained(board.spec()).parts().stream()
                .filter(line -> line.label().equals("bom"))
                .findFirst()
                .orElseThrow()
                .parts();
    }

    @Test
    void aUnitIsWorkedOutAtTheTimeOfItsFirstRequirement() {
        String spec =
                "units: {u: {rate: 1 FIT, require: {reliability: [{at-least: 90 %, at: 100 h}, {at-least: 90 %, at: 900 h}]}}}";
        assertThat(explained(spec).value()).endsWith("at 100 h");
    }

    @Test
    void theRowsThatCostMostTogetherComeFirstAndThoseWithoutARateLast() {
        TestBoard board = board().row("M1", "logo")
                .row("M2", "radio")
                .row("M3 M4", "modem")
                .rule("M1", "ignore: a drawing")
                .rule("M2", "rate: 30 FIT")
                .rule("M[34]", "rate: 20 FIT");
        assertThat(rowsOf(board)).extracting(Explanation::label).containsExactly("M3, M4", "M2", "M1");
    }

    @Test
    void likeRowsPointToTheFirstOfTheirLines() {
        TestBoard board = board().row("M1", "radio").row("M2", "radio").rule("M*", "rate: 30 FIT");
        assertThat(rowsOf(board)).extracting(Explanation::origin).containsExactly("test.csv:2: radio");
    }
}
