package dev.reliabilitygate.internal.parts.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.input.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a pattern in a rule matches. */
class GlobTest {
    @ParameterizedTest(name = "{0} on {1}: {2}")
    @CsvSource(delimiter = '|', textBlock = """
        C*        | c12      | true
        C*        | C        | true
        C*        | RC1      | false
        *1        | R11      | true
        *1*2      | R1312    | true
        *1*2      | R1321    | false
        R?        | R1       | true
        R?        | R12      | false
        R?        | R        | false
        R[1-3]    | R1       | true
        R[1-3]    | R3       | true
        R[1-3]    | R4       | false
        R[!1-3]   | R4       | true
        R[!1-3]   | R2       | false
        R[a-c9]   | RB       | true
        R[a-c9]   | R9       | true
        R[1-]     | R-       | true
        10k [1%]  | 10K [1%] | true
        """)
    void itMatchesAWholeTextInAnyLetterCase(String pattern, String text, boolean matches) {
        assertThat(new Glob(pattern).matches(text)).isEqualTo(matches);
    }

    @Test
    void aRangeSpellsOutEachOfItsDesignatorsAndAStarSpellsOutNone() {
        Glob range = Glob.ofDesignators("R1-R3", Location.of("spec"));
        assertThat(range.spellsOut("r2")).isTrue();
        assertThat(range.matches("R4")).isFalse();
        assertThat(Glob.ofDesignators("R*", Location.of("spec")).spellsOut("R2"))
                .isFalse();
    }
}
