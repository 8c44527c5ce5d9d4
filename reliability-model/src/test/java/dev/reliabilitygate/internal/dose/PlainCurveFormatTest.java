package dev.reliabilitygate.internal.dose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.dose.CurveTable.Point;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables a bar ends a line. */
class PlainCurveFormatTest {
    private static final CurveFormat FORMAT = new PlainCurveFormat();

    private static CurveText text(String lines) {
        return new CurveText(lines.replace('|', '\n'));
    }

    private static List<Point> points(String lines) {
        return text(lines).table(FORMAT).points();
    }

    @Test
    void cellsTakeTheUnitAndTheMultiplierOfTheirHeader() {
        assertThat(points("Dose (10^3 rad),Depth (cm)|7,0.5")).containsExactly(new Point(5, 7000));
    }

    @Test
    void aCellWithAUnitOfItsOwnTakesNeither() {
        assertThat(points("Depth (cm),Dose (10^3 rad)|2 mm,7 Gy")).containsExactly(new Point(2, 700));
    }

    @Test
    void ofTwoThicknessesTheFirstIsRead() {
        assertThat(points("Depth (mm),Rounded (mil),Dose (rad)|2,79,7")).containsExactly(new Point(2, 7));
    }

    @Test
    void titlesRemarksAndARepeatedHeaderAreNoRows() {
        assertThat(points("Run,12|Depth (mm),Dose (rad)|2,7|Depth (mm),Dose (rad)|3,5|By the vendor,"))
                .containsExactly(new Point(2, 7), new Point(3, 5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3,", ",5"})
    void aRowWithOnlyOneOfItsTwoFiguresIsRefused(String row) {
        assertThat(text("mm,rad|2,7|" + row).refusal(FORMAT)).startsWith("curve:3: nothing is given");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Depth,Dose|2,7",
                "Depth (mm),Dose|2,7",
                "Depth,Dose (rad)|2,7",
                "Dose (rad) by depth (mm)|7",
                "2 mm,7 rad"
            })
    void aTableNeedsAHeaderWithAUnitForEachOfTwoColumns(String lines) {
        assertThat(text(lines).refusal(FORMAT)).contains("no table with units in its headers");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mm,Electrons (rad),Total (rad)|2,5,7",
                "mm,Total protons (rad),Sum (rad)|2,5,7",
                "mm,Total in the belts (rad),Total (rad)|2,5,7",
                "mm,Total (rad),With margin (rad)|2,7,14"
            })
    void ofSeveralDosesTheOneCalledTotalCounts(String lines) {
        assertThat(points(lines)).containsExactly(new Point(2, 7));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mm,Low (rad),High (rad)",
                "mm,Total (rad),Sum (rad)",
                "mm,Dose (rad),Protons",
                "mm,Dose (rad),Total"
            })
    void severalDosesWithNoClearTotalAreRefused(String header) {
        assertThat(text(header + "|2,5,7").refusal(FORMAT)).startsWith("curve:1: several columns hold a dose");
    }

    @Test
    void neitherATotalThicknessNorARemarkIsARivalOfTheDose() {
        CurveText table = text("Total thickness (mm),Dose (rad),Remark|2,7,thin");
        assertThat(table.table(FORMAT).points()).containsExactly(new Point(2, 7));
        assertThat(table.warnings(FORMAT)).isEmpty();
    }

    @Test
    void aLoneComponentIsTakenForTheWholeDoseWithAWarning() {
        assertThat(text("mm,Protons (rad)|2,7").warnings(FORMAT))
                .contains("'Protons (rad)' names only a part of the dose");
    }

    @Test
    void aComponentAboveTheTotalIsRefusedWhateverItsUnit() {
        assertThat(text("mm,Electrons (Gy),Total (rad)|2,1.06,100").refusal(FORMAT))
                .startsWith("curve:2: 'Electrons (Gy)' is above 'Total (rad)'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"105", "n/a", ""})
    void aComponentMayBeMissingOrAboveTheTotalByRounding(String cell) {
        assertThat(points("mm,Electrons (rad),Total (rad)|2," + cell + ",100")).containsExactly(new Point(2, 100));
    }

    @Test
    void decimalCommasBetweenCommasAreRefused() {
        assertThat(text("mm,rad|2,7,5,").refusal(FORMAT)).contains("more cells than the header");
    }

    @Test
    void emptyCellsAfterARowDoNotMatter() {
        assertThat(points("mm,rad|2,7,,")).containsExactly(new Point(2, 7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2;100.000|3;50", "2;100.125|3;50,5", "2;100.125|3,5;50", "2;100.000|3;1.000.000"})
    void aPointThatMayMarkThousandsIsRefused(String rows) {
        assertThat(text("mm;rad|" + rows).refusal(FORMAT))
                .startsWith("curve:2:")
                .contains("is ambiguous");
    }

    @ParameterizedTest
    @CsvSource({"2;100.125|3;50,100.125", "2;100.000|3;50.5,100", "2;100.000|3.5;50,100", "2;1.000.000|3;50,1e6"})
    void aPointIsReadWhereTheTableShowsWhatItMarks(String rows, double rad) {
        assertThat(points("mm;rad|" + rows)).startsWith(new Point(2, rad));
    }

    @ParameterizedTest
    @CsvSource({"Solar protons,true", "Electrons,false"})
    void aColumnMayShowSolarProtons(String name, boolean solar) {
        assertThat(text("mm,Total (rad)," + name + " (rad)|2,7,1").table(FORMAT).solarProtons())
                .isEqualTo(solar);
    }

    @Test
    void theHeaderOfTheDoseGivesTheDuration() {
        assertThat(text("mm,Dose in 1 year (rad)|2,7").table(FORMAT).duration()).isEqualTo(CurveText.YEAR);
    }

    @Test
    void aShieldOfAnotherMetalGetsAWarning() {
        assertThat(text("Ta (mm),rad|2,7").warnings(FORMAT)).startsWith("curve:1: this curve is for a shield of Ta");
    }
}
