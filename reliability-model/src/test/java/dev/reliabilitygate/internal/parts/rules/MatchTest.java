package dev.reliabilitygate.internal.parts.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.bom.Column;
import dev.reliabilitygate.internal.bom.Fields;
import dev.reliabilitygate.internal.bom.Pads;
import dev.reliabilitygate.internal.input.Location;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which rows a rule or a library line takes, and which it names. */
class MatchTest {
    private static Match on(Column column, String... patterns) {
        return new Match(Map.of(column, Stream.of(patterns).map(Glob::new).toList()), false);
    }

    private static Match libraryLine(String number) {
        return new Match(Map.of(Column.MPN, List.of(new Glob(number))), true);
    }

    private static Fields row(String value, String mpn, String... otherNumbers) {
        return new Fields(value, "Package_SO:SOIC-8", mpn, "", "", "", List.of(otherNumbers), List.of());
    }

    private static BomEntry part(String designator) {
        return new BomEntry(designator, row("", ""), true, Location.of("bom"), "", "", Pads.UNKNOWN);
    }

    @Test
    void aLibraryLineFindsANumberInAnyCellOfARowThatHasNoneOfItsOwn() {
        Fields row = row("op amp", "", "LM358DR");
        assertThat(libraryLine("LM358*").takes(row)).isTrue();
        assertThat(libraryLine("LM358DR").spellsOut(row)).isTrue();
        assertThat(libraryLine("LM358*").spellsOut(row)).isFalse();
    }

    @Test
    void besideAPartNumberTheOtherCellsDoNotCount() {
        assertThat(libraryLine("LM358*").takes(row("LM358", "TL072CD", "LM358DR")))
                .isFalse();
    }

    @Test
    void aValueIsSpecificOnlyIfItLooksLikeAPartNumber() {
        assertThat(on(Column.VALUE, "LM358").spellsOut(row("LM358", ""))).isTrue();
        assertThat(on(Column.VALUE, "100nF").spellsOut(row("100nF", ""))).isFalse();
    }

    @Test
    void aFootprintMatchesWithOrWithoutItsLibrary() {
        assertThat(on(Column.FOOTPRINT, "SOIC-8").takes(row("", ""))).isTrue();
        assertThat(on(Column.FOOTPRINT, "Package_SO:*").takes(row("", ""))).isTrue();
        assertThat(on(Column.FOOTPRINT, "SOIC-14").takes(row("", ""))).isFalse();
    }

    @Test
    void anItemOfAListIsIdleOnlyIfNoPartAnswersToIt() {
        assertThat(on(Column.DESIGNATOR, "U1", "U2", "U3").idleItems(List.of(part("U1"), part("U2"))))
                .containsExactly("'U3'");
    }

    @Test
    void itNamesThePartIfItsNumberOrItsValueHasNoWildcard() {
        assertThat(on(Column.MPN, "LM358DR").namesThePart()).isTrue();
        assertThat(on(Column.VALUE, "LM358").namesThePart()).isTrue();
        assertThat(on(Column.MPN, "LM358DR", "TL07*").namesThePart()).isFalse();
        assertThat(on(Column.DESIGNATOR, "U1").namesThePart()).isFalse();
    }
}
