package dev.reliabilitygate.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class InputFileTest {
    private static InputFile file(String text) {
        return new Workspace(Path.of(""), Path.of("")).draft(Path.of("file"), text);
    }

    @Test
    void theStartOfAShortFileIsAllOfIt() {
        assertThat(file("(export)").start()).isEqualTo("(export)");
    }

    @Test
    void theStartOfALongFileIsNotAllOfIt() {
        assertThat(file("x".repeat(100_000)).start()).hasSizeLessThan(100_000);
    }
}
