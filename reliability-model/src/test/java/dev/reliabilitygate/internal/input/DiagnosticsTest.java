package dev.reliabilitygate.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DiagnosticsTest {
    @Test
    void errorsComeFirstAndThenEachInTheOrderOfItsPlace() {
        Diagnostics diagnostics = new Diagnostics();
        diagnostics.warn(new Location("a", 1, 1), "fifth");
        diagnostics.error(new Location("b", 1, 1), "fourth");
        diagnostics.error(new Location("a", 2, 1), "third");
        diagnostics.error(new Location("a", 1, 2), "second");
        diagnostics.error(new Location("a", 1, 1), "first");
        assertThat(diagnostics.sorted())
                .extracting(Diagnostic::message)
                .containsExactly("first", "second", "third", "fourth", "fifth");
    }
}
