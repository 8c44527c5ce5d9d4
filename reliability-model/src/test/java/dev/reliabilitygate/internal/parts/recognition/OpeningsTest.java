package dev.reliabilitygate.internal.parts.recognition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class OpeningsTest {
    @Test
    void openingsCoverAlternativesClassesAndOptionalPieces() {
        assertThat(Openings.of("(?:MC)?(04|06)X")).containsExactlyInAnyOrder("MC", "04", "06");
        assertThat(Openings.of("^[A-C]\\d")).containsExactly("A", "B", "C");
        assertThat(Openings.of("SS?8")).containsExactly("S");
    }

    @Test
    void aLookBehindIsNoPartOfTheMatch() {
        assertThat(Openings.of("(?<![A-Z])QFN")).containsExactly("QFN");
    }

    @Test
    void aPatternThatMayMatchNothingIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Openings.of("A?"));
    }
}
