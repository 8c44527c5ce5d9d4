package dev.reliabilitygate.internal.facts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.input.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the origin of a fact is worded for the user, and which of two came later. */
class OriginTest {
    private static final Location LINE_7 = new Location("spec", 7, 0);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ROW          | true  | its row at spec:7
        RULE         | true  | the rule at spec:7
        RULE         | false | the general rule at spec:7
        LIBRARY_LINE | false | the general library line at spec:7
        NETS_BOUND   | true  | its nets, at most
        """)
    void itNamesItsSourceAndSaysIfThatIsGeneral(Source source, boolean specific, String words) {
        assertThat(new Origin(source, LINE_7, specific, 1)).hasToString(words);
    }

    @Test
    void noOriginIsAfterItself() {
        Origin first = new Origin(Source.RULE, LINE_7, true, 1);
        assertThat(first.isAfter(first)).isFalse();
        assertThat(new Origin(Source.RULE, LINE_7, true, 2).isAfter(first)).isTrue();
    }
}
