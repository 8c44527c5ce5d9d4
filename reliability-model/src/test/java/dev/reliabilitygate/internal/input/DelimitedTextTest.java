package dev.reliabilitygate.internal.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class DelimitedTextTest {
    @Test
    void aHugeCellIsRefusedForItsSize() {
        String text = "Reference,Value\nR1," + "x".repeat(17 * Limits.MEGABYTE) + "\n";
        assertThatThrownBy(() -> DelimitedText.read("bom.csv", text, ','))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("16 million characters");
    }
}
