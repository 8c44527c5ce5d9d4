package dev.reliabilitygate.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.yaml.Node;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LibraryReaderTest {
    private List<Value> rules(String... lines) {
        InputFile file =
                new Workspace(Path.of(""), Path.of("")).draft(Path.of("library.csv"), String.join("\n", lines));
        return LibraryReader.rules(
                file, new Value("library", new Node.Scalar("library.csv", Location.of("spec")), new Diagnostics()));
    }

    @Test
    void aRowWithAnyFigureIsARule() {
        assertThat(rules("mpn,rate,source", "LM358,4 FIT,maker")).hasSize(1);
    }

    @Test
    void aRowWithOnlyANumberAndASourceSaysNothing() {
        assertThat(rules("mpn,rate,source", "LM358,?,maker")).isEmpty();
    }

    @Test
    void aSecondHeaderDoesNotHideTheRowsAboveIt() {
        assertThat(rules("mpn,rate", "LM358,4 FIT", "mpn,rate", "LM324,5 FIT"))
                .extracting(rule -> rule.at().line())
                .contains(2, 4);
    }
}
