package dev.reliabilitygate.internal.dose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.quantity.Time;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveReaderTest {
    private static final Time YEAR = CurveText.YEAR;
    private static final CurveText PLAIN = new CurveText("mm,rad\n2,700\n3,500\n");
    private static final CurveText SPHERE = CurveText.fixture("omere.dos");
    private static final CurveText SLAB = SPHERE.with("Solid sphere", "Slab");

    private final Diagnostics diagnostics = new Diagnostics();

    private DoseCurve read(CurveText text, double years, @Nullable Geometry geometry, @Nullable Time duration) {
        return DoseCurve.read(
                text.file(),
                new DoseCurve.Use(CurveText.IN_THE_SPEC, new Time(years * 8760), geometry, duration),
                diagnostics);
    }

    /** For a mission and a curve of one year. */
    private DoseCurve read(CurveText text) {
        return read(text, 1, null, YEAR);
    }

    private String warnings() {
        return Repository.lines(diagnostics.sorted());
    }

    @Test
    void theDoseIsScaledToTheMission() {
        assertThat(read(PLAIN, 6, null, new Time(2 * 8760)).behind(2)).isEqualTo(new Dose(3 * 700));
        assertThat(warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.98,true", "0.995,false", "1.005,false", "1.02,true"})
    void solarProtonsThatAreScaledByOverOnePerCentGetAWarning(double years, boolean warned) {
        read(SPHERE, years, null, null);
        assertThat(warnings().contains("solar protons do not grow in proportion"))
                .isEqualTo(warned);
    }

    @Test
    void theFilesDurationCountsWhereTheSpecRoundsIt() {
        assertThat(read(SPHERE, 1, null, new Time(365.25 * 24)).behind(4)).isEqualTo(new Dose(4000));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.98, 1.02})
    void aDurationThatContradictsTheFileIsRefused(double years) {
        assertThatThrownBy(() -> read(SPHERE, 1, null, new Time(years * 8760)))
                .hasMessageContaining("but the file says");
    }

    @Test
    void aFileWithNoDurationOrOneOfZeroNeedsTheSpecs() {
        CurveText zero = CurveText.fixture("spenvis_s2o.txt").with("3.650000E+02", "0");
        assertThatThrownBy(() -> read(PLAIN, 1, null, null)).hasMessageContaining("add 'curve-duration'");
        assertThatThrownBy(() -> read(zero, 1, null, null)).hasMessageContaining("add 'curve-duration'");
    }

    @ParameterizedTest
    @CsvSource({"Si,false", "SILICON,false", "GaAs,true"})
    void aTargetOtherThanSiliconGetsAWarning(String target, boolean warned) {
        read(SPHERE.with("Silicon", target));
        assertThat(warnings().contains("not silicon")).isEqualTo(warned);
    }

    @ParameterizedTest
    @CsvSource({"700,900", "900,700"})
    void ofRepeatedDepthsTheHigherDoseCounts(int first, int second) {
        assertThat(read(new CurveText("mm,rad\n2," + first + "\n2," + second)).behind(2))
                .isEqualTo(new Dose(900));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,700", "2,0"})
    void aRowWithAZeroIsNoPartOfTheCurve(String row) {
        assertThatThrownBy(() -> read(new CurveText("mm,rad\n" + row)))
                .hasMessageContaining("no row with a thickness and a dose above 0");
    }

    @ParameterizedTest
    @CsvSource({"200,false", "201,true"})
    void aDoseThatMoreThanDoublesBehindMoreShieldingGetsAWarning(int rad, boolean warned) {
        read(new CurveText("mm,rad\n2,100\n3," + rad));
        assertThat(warnings().contains("more than doubles from 2 to 3 mm")).isEqualTo(warned);
    }

    @Test
    void aDepthThatHasLostAComponentIsRefusedAndGetsNoWarningBeside() {
        DoseCurve curve = read(CurveText.fixture("shieldose2.out")
                .with(
                        "3.500E+03  0.000E+00  3.500E+03  0.000E+00  0.000E+00  3.500E+03  3.500E+03",
                        "0.000E+00  1.000E+01  1.000E+01  0.000E+00  0.000E+00  1.000E+01  1.000E+01"));
        assertThat(warnings()).isEmpty();
        assertThatThrownBy(() -> curve.check(new Shielding(3, "3 mm", CurveText.IN_THE_SPEC), diagnostics))
                .hasMessageContaining("has lost the electrons");
        assertThat(curve.soundFrom(4)).isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource({",4000", "SPHERE,4000", "SEMI_INFINITE,1000", "SLAB,800"})
    void theGeometryPicksTheTableAndIsASphereByDefault(Geometry geometry, double rad) {
        assertThat(read(CurveText.fixture("shieldose2.out"), 1, geometry, YEAR).behind(4))
                .isEqualTo(new Dose(rad));
    }

    @Test
    void theOnlyTableStandsInForASpheresWithAWarning() {
        assertThat(read(SLAB).behind(4)).isEqualTo(new Dose(4000));
        assertThat(warnings()).contains("the curve is for the geometry slab");
    }

    @Test
    void noTableStandsInForAGeometryThatTheSpecNames() {
        assertThatThrownBy(() -> read(SLAB, 1, Geometry.SPHERE, null))
                .hasMessageContaining("no curve for the geometry sphere");
    }

    @Test
    void ofSeveralOtherGeometriesTheSpecMustNameOne() {
        CurveText two =
                new CurveText(SLAB.text() + SLAB.with("Slab", "Semi-infinite").text());
        assertThatThrownBy(() -> read(two)).hasMessageContaining("write 'geometry: slab'");
    }

    @Test
    void twoTablesForOneGeometryAreRefused() {
        assertThatThrownBy(() -> read(new CurveText(SPHERE.text().repeat(2))))
                .hasMessageContaining("2 curves for one geometry");
    }

    @Test
    void theOriginSaysWhoGaveTheGeometry() {
        assertThat(read(SPHERE).origin()).isEqualTo("curve, geometry sphere");
        assertThat(read(PLAIN, 1, Geometry.SLAB, YEAR).origin()).isEqualTo("curve, geometry slab by the spec");
        assertThat(read(PLAIN).origin()).isEqualTo("curve, geometry not stated");
    }
}
