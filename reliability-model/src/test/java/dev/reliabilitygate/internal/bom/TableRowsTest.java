package dev.reliabilitygate.internal.bom;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.input.Row;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TableRowsTest {
    private static final Header HEADER = new Header(List.of("Reference", "Value", "Qty"), Map.of());

    private static Row row(String cells) {
        return new Row(1, List.of(cells.split(",", -1)));
    }

    private static TableRows.Role roleOf(String cells) {
        return TableRows.of(HEADER, row(cells), 0);
    }

    @Test
    void aRowAboveTheHeaderIsNamedIfAnyCellHasDesignators() {
        assertThat(TableRows.aboveTheHeader(row("R1,1k"))).isEqualTo(TableRows.Role.REMARK);
        assertThat(TableRows.aboveTheHeader(row("Board,second revision"))).isEqualTo(TableRows.Role.FURNITURE);
    }

    @Test
    void aLabelledRowIsNamedIfAnyCellHasDesignators() {
        assertThat(roleOf("Spares:,R1 R2,")).isEqualTo(TableRows.Role.REMARK);
        assertThat(roleOf("Date:,today,")).isEqualTo(TableRows.Role.FURNITURE);
    }

    @Test
    void oneUsualDesignatorAmongOtherWordsMakesAPart() {
        assertThat(roleOf("R1 spare,,some")).isEqualTo(TableRows.Role.PART);
    }

    @Test
    void aRowIsARuledLineOnlyIfAllItsCellsAre() {
        assertThat(roleOf("---,---,---")).isEqualTo(TableRows.Role.FURNITURE);
        assertThat(roleOf("-,heat sink,1")).isEqualTo(TableRows.Role.PART);
    }

    @Test
    void aTotalIsPassedOverOnlyIfFiguresAloneFollow() {
        assertThat(roleOf("Total,12.50 EUR,3")).isEqualTo(TableRows.Role.FURNITURE);
        assertThat(roleOf("Total Phase,adapter,1")).isEqualTo(TableRows.Role.PART);
    }

    @Test
    void aLabelWithWordsAfterItIsNamedEvenBesideAQuantity() {
        assertThat(roleOf("Note:,order spares,2")).isEqualTo(TableRows.Role.REMARK);
    }
}
