package dev.reliabilitygate.internal.dose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliabilitygate.internal.dose.CurveTable.Point;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A row has the depth in mils, mm and g/cm2, then electrons, bremsstrahlung, their sum, trapped and solar protons, a sum and the total. */
class ShieldoseFormatTest {
    private static final CurveFormat FORMAT = new ShieldoseFormat();
    private static final String ROW = "100 3 1.08 50 10 60 40 0 100 100";

    private static String table(String title, String rows) {
        return title + "\nrads Silicon\nZ(mils) Z(mm) Z(g/cm2)\n" + rows + "\n";
    }

    private static CurveText run(String slab, String semiInfinite, String sphere) {
        return new CurveText(table("DOSE AT SLAB SHIELDS", slab)
                + table("DOSE IN SEMI-INFINITE MEDIUM", semiInfinite)
                + table("1/2 DOSE AT CENTER OF SPHERES", sphere));
    }

    private static CurveText announcing(int depths, int unit, CurveText run) {
        return new CurveText("IDET INUC IMAX IUNT\n3 1 " + depths + " " + unit + "\n" + run.text());
    }

    private static CurveTable sphere(CurveText run) {
        return run.tables(FORMAT).get(2);
    }

    @ParameterizedTest
    @CsvSource({"OUTPUT FROM SHIELDOSE-2,true", "Z(mils) Z(mm),true", "Dose by SHIELDOSE-2 (rad),false"})
    void aFileIsToldByItsTitleOrItsDepths(String text, boolean recognised) {
        assertThat(FORMAT.recognises(text)).isEqualTo(recognised);
    }

    @Test
    void eachGeometryHasATableAndTheSpheresIsDoubled() {
        assertThat(run(ROW, ROW, ROW).tables(FORMAT))
                .extracting(
                        CurveTable::geometry,
                        CurveTable::points,
                        CurveTable::target,
                        table -> table.at().line())
                .containsExactly(
                        tuple(Geometry.SLAB, List.of(new Point(3, 100)), "Silicon", 1),
                        tuple(Geometry.SEMI_INFINITE, List.of(new Point(3, 100)), "Silicon", 5),
                        tuple(Geometry.SPHERE, List.of(new Point(3, 200)), "Silicon", 9));
    }

    @ParameterizedTest
    @CsvSource({"1,2.54", "2,4", "3,3"})
    void aDepthIsReadInTheUnitInWhichItWasGiven(int code, double millimetres) {
        // 100 mils are 2.54 mm, and 1.08 g/cm2 are 4 mm of aluminium.
        assertThat(sphere(announcing(1, code, run(ROW, ROW, ROW)))
                        .points()
                        .get(0)
                        .millimetres())
                .isCloseTo(millimetres, withinPercentage(1e-10));
    }

    @Test
    void wordsAfterTheRowsEndATable() {
        assertThat(sphere(run(ROW, ROW, ROW + "\nNEXT CASE\n1 2 3")).points()).hasSize(1);
    }

    @Test
    void aTableWithFewerRowsThanTheHeaderAnnouncesIsRefused() {
        assertThat(announcing(2, 3, run(ROW, ROW, ROW)).refusal(FORMAT))
                .startsWith("curve:3:")
                .contains("1 of 2 rows");
    }

    @Test
    void aTableWithFewerRowsThanTheOneBeforeIsRefused() {
        String two = ROW + "\n" + ROW;
        assertThat(run(two, two, ROW).refusal(FORMAT)).contains("1 of 2 rows");
    }

    @Test
    void aCutRowIsRefusedAtItsLine() {
        assertThat(run(ROW, ROW, "100 3").refusal(FORMAT)).startsWith("curve:12: the file is cut off");
    }

    @Test
    void aRunHasThreeTables() {
        assertThat(new CurveText(table("DOSE AT SLAB SHIELDS", ROW)).refusal(FORMAT))
                .contains("it has 1 dose tables");
        assertThat(new CurveText("OUTPUT FROM SHIELDOSE-2").refusal(FORMAT)).contains("it has 0 dose tables");
    }

    @Test
    void solarProtonsCountIfAnyRowHasThem() {
        assertThat(sphere(run(ROW, ROW, "100 3 1.08 50 10 60 35 5 95 100\n" + ROW))
                        .solarProtons())
                .isTrue();
        assertThat(sphere(run(ROW, ROW, ROW)).solarProtons()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "0 9 9 9 9,electrons",
        "9 0 9 9 9,bremsstrahlung",
        "9 9 18 0 9,trapped protons",
        "9 9 18 9 0,solar protons",
        "9 9 18 9 9,''"
    })
    void aSphereHasLostAComponentThatOnlyTheSemiInfiniteTableShows(String components, String lost) {
        CurveText run = run(ROW, "100 3 1.08 9 9 18 9 9 27 36", "100 3 1.08 " + components + " 18 27");
        assertThat(sphere(run).points()).extracting(Point::lost).containsExactly(lost);
    }

    @ParameterizedTest
    @CsvSource({"1,''", "1.1,solar protons"})
    void aLostComponentMattersAboveOnePerCentOfTheDose(double solar, String lost) {
        CurveText run = run(ROW, "100 3 1.08 50 10 60 40 " + solar + " 100 101", ROW);
        assertThat(sphere(run).points()).extracting(Point::lost).containsExactly(lost);
    }

    @Test
    void onlyTheSphereCanLoseAComponent() {
        assertThat(run("100 3 1.08 50 10 60 40 9 100 109", ROW, ROW)
                        .tables(FORMAT)
                        .get(1)
                        .points())
                .extracting(Point::lost)
                .containsExactly("");
    }
}
