package dev.reliabilitygate.internal.parts;

import static dev.reliabilitygate.TestBoard.R_0603;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A range in a block may have gaps, but both of its ends must be on the board. */
class BoardSplitterTest extends InRepository {
    private String withABlockOf(String range) {
        return board().row("R2", "10k", R_0603)
                .row("R4", "10k", R_0603)
                .row("R9", "10k", R_0603)
                .bom("blocks: {divider: [" + range + "]}")
                .key("parts: [divider]")
                .spec();
    }

    @ParameterizedTest
    @CsvSource({"R1-R4, R1", "R2-R5, R5"})
    void aMissingEndIsAnError(String range, String missing) {
        assertThat(repository.errors(withABlockOf(range))).contains(missing, "correct the list");
    }

    @Test
    void aGapIsAWarning() {
        assertThat(repository.warnings(withABlockOf("R2-R4"))).contains("has no R3", "within a range");
    }
}
