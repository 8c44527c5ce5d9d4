package dev.reliabilitygate.internal.parts.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every line of the recognition tables has an example, which that line must be the one to read. */
class ClueTablesTest {
    static Stream<Arguments> lines(ClueTable table) {
        return table.clues().stream().map(clue -> Arguments.of(clue.cell(3), clue, table));
    }

    static Stream<Arguments> numbers() {
        return lines(NumberReader.TABLE);
    }

    static Stream<Arguments> phrases() {
        return Stream.concat(lines(WordReader.WORDS), lines(FootprintReader.PACKAGES));
    }

    static Stream<Arguments> openings() {
        return Stream.concat(lines(DesignatorReader.TABLE), lines(CopperReader.TABLE));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("numbers")
    void aPartNumberIsReadByItsLine(String example, Clue clue, ClueTable table) {
        ClueTable.Hit hit = table.longestAtStart(TableText.of(example).replaceAll("[- ]", ""));
        assertThat(hit).isNotNull();
        assertThat(hit.clue().cell(3)).isEqualTo(example);
        assertThat(clue.claim(new Claim.Cell(Claim.Role.MPN, example), hit.groups())
                        .kinds())
                .isNotEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("phrases")
    void aPhraseIsReadByItsLine(String example, Clue clue, ClueTable table) {
        assertThat(table.hitsIn(TableText.of(example)))
                .extracting(ClueTable.Hit::clue)
                .contains(clue);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("openings")
    void aDesignatorOrAPadIsReadByItsLine(String example, Clue clue, ClueTable table) {
        assertThat(table.longestAtStart(TableText.of(example)))
                .extracting(ClueTable.Hit::clue)
                .isEqualTo(clue);
    }

    @Test
    void everyPatternCompilesAndHasTheGroupsThatItsLineUses() {
        Stream.of(numbers(), phrases(), openings())
                .flatMap(Function.identity())
                .map(line -> (Clue) line.get()[1])
                .forEach(clue -> clue.phrases()
                        .forEach(pattern -> assertThat(Pattern.compile(pattern.source())
                                        .matcher("")
                                        .groupCount())
                                .as(pattern.source())
                                .isGreaterThanOrEqualTo(clue.cell(2).contains("$1") ? 1 : 0)));
    }

    @Test
    void openingsCoverAlternativesClassesAndOptionalPieces() {
        assertThat(Openings.of("(?:MC)?(04|06)X")).containsExactlyInAnyOrder("MC", "04", "06");
        assertThat(Openings.of("^[A-C]\\d")).containsExactly("A", "B", "C");
        assertThat(Openings.of("SS?8")).containsExactly("S");
    }
}
