package dev.reliabilitygate.maven.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.quantity.Dose;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvCellsTest {
    private static String written(CsvCells cells) throws IOException {
        StringWriter out = new StringWriter();
        cells.writeAsARow(out);
        return out.toString();
    }

    /** Writes the text in each way that there is, and reads it back with another parser. */
    private static String readBack(String text) throws IOException {
        try (CSVParser parser =
                CSVParser.parse(written(new CsvCells().text(text).common(text).common(text)), CSVFormat.RFC4180)) {
            List<CSVRecord> rows = parser.getRecords();
            assertThat(rows).hasSize(1);
            assertThat(rows.get(0).toList()).hasSize(3).containsOnly(rows.get(0).get(0));
            return rows.get(0).get(0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+5V", "-12V", "@SUM(A1)", "=SUM(1,2)", "=\"a\""})
    void aFormulaGetsALeadingApostrophe(String formula) throws IOException {
        assertThat(readBack(formula)).isEqualTo("'" + formula);
    }

    @ParameterizedTest(name = "blank {index}")
    @ValueSource(strings = {" ", "\t", "\r", "\n", "\0", "\u200b", "\ufeff"})
    void nothingInvisibleHidesAFormula(String blank) throws IOException {
        assertThat(readBack(blank + "=1")).isEqualTo("'=1");
    }

    @Test
    void aFormulaAfterASemicolonGetsAnApostropheToo() throws Exception {
        assertThat(readBack("a;=1;b;@c")).isEqualTo("a;'=1;b;'@c");
        assertThat(readBack("a; b; \"-1")).isEqualTo("a; b;' \"-1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1k", "a=b", "a; b", "a;", "a;\"", "1,5 k", "3.5\" disk", "\",\"", "µF"})
    void otherTextReadsBackAsItWas(String text) throws IOException {
        assertThat(readBack(text)).isEqualTo(text);
    }

    @Test
    void aLineBreakOpensNoRow() throws Exception {
        assertThat(readBack("a\nb")).isEqualTo("a b");
    }

    @Test
    void aNumberHasTwelveDigitsAndNeitherThousandsMarksNorAnApostrophe() throws Exception {
        CsvCells cells = new CsvCells()
                .number(OptionalDouble.of(1.0 / 3))
                .number(OptionalDouble.of(-40))
                .rad(new Dose(50_000));
        assertThat(written(cells)).isEqualTo("0.333333333333,-40,50000\r\n");
    }

    @Test
    void aFigureThatIsUnknownOrInfiniteLeavesItsCellEmpty() throws Exception {
        CsvCells cells = new CsvCells()
                .number(OptionalDouble.empty())
                .number(OptionalDouble.of(Double.POSITIVE_INFINITY))
                .rad(null);
        assertThat(written(cells)).isEqualTo(",,\r\n");
    }

    @Test
    void aTextIsNotTakenForTheNumberThatItSpells() throws Exception {
        assertThat(written(new CsvCells().number(OptionalDouble.of(-5)).common("-5")))
                .isEqualTo("-5,'-5\r\n");
    }
}
