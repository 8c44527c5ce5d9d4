package dev.reliabilitygate.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class YamlTreeTest {
    private static Node read(String text) {
        return YamlTree.read(new Workspace(Path.of(""), Path.of("")).draft(Path.of("spec"), text), new Diagnostics());
    }

    @Test
    void aSyntaxErrorQuotesItsOwnLine() {
        assertThatThrownBy(() -> read("a: 1\nb: c: d\ne: 2\n"))
                .hasMessageStartingWith("spec:2:")
                .hasMessageContaining("at 'b: c: d'");
    }

    @Test
    void aControlCharacterIsRefusedAtItsLine() {
        assertThatThrownBy(() -> read("a: 1\nb: 2\nc: \u0007\n"))
                .hasMessageStartingWith("spec:3: the control character");
    }

    @Test
    void anOwnKeyOutweighsAMergedOneAndAnEarlierMergeALaterOne() {
        Node.Mapping merged = (Node.Mapping) read("{a: own, <<: [{a: first, b: first}, {b: second}]}");
        assertThat(merged.entries())
                .extracting(entry -> ((Node.Scalar) entry.value()).text())
                .containsExactly("own", "first");
    }
}
