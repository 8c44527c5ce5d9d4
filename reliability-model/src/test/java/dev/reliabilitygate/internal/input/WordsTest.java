package dev.reliabilitygate.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void aWordOfTwoLettersMayHaveOneSlip() {
        assertThat(Words.suggest("gx", List.of("gb"))).isEqualTo("; did you mean 'gb'?");
    }

    @Test
    void aShortWordWithTwoSlipsGetsTheChoices() {
        assertThat(Words.suggest("fan", List.of("fit"))).isEqualTo("; use one of: fit");
    }

    @Test
    void aLongWordMayHaveThreeSlipsAndNoMore() {
        List<String> known = List.of("min-operating-time");
        assertThat(Words.suggest("max-operating-tyme", known)).startsWith("; did you mean");
        assertThat(Words.suggest("max-operating-tymo", known)).startsWith("; use one of");
    }
}
