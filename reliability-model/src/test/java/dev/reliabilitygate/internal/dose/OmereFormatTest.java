package dev.reliabilitygate.internal.dose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reliabilitygate.internal.dose.CurveTable.Point;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.quantity.Time;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OmereFormatTest {
    private static final CurveFormat FORMAT = new OmereFormat();
    private static final CurveText FILE = new CurveText("""
            # OMERE 5.6
            # Lifetime : 1 year(s)
            # Target material : Silicon
            # Solid sphere DOSE CURVE
            # Thickness  Trapped    Solar    Total
            # Al         electrons  proton   Dose
            # cm         Gy         Gy       Gy
              0.5        60         0        60

              1.0        20         0        20
            """);
    private static final CurveText WITH_A_FLARE = FILE.with("60         0 ", "55 5 ");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'# OMERE 5.6'|true",
                "'# OMERE 5.6, Lifetime : 1 year'|true",
                "'# OMERE 5.6, DOSE CURVE'|true",
                "'# OMERE 5.6, displacement'|true",
                "'# From OMERE, as a table'|false",
                "'# Lifetime : 1 year'|false",
                "OMERE 5.6|false"
            })
    void aFileIsToldByItsOpeningComment(String text, boolean recognised) {
        assertThat(FORMAT.recognises(text)).isEqualTo(recognised);
    }

    @Test
    void theHeaderDescribesATableWhoseLastColumnIsTheTotal() {
        assertThat(FILE.table(FORMAT))
                .isEqualTo(new CurveTable(
                        new Location("curve", 8, 0),
                        List.of(new Point(5, 6000), new Point(10, 2000)),
                        Geometry.SPHERE,
                        CurveText.YEAR,
                        "Silicon",
                        false));
    }

    @Test
    void aCommentEndsATableAndTheNextKeepsWhatIsNotSaidAgain() {
        assertThat(new CurveText(FILE.text() + "# Slab DOSE CURVE\n# mm rad\n2 7\n").tables(FORMAT))
                .extracting(
                        CurveTable::geometry,
                        CurveTable::duration,
                        table -> table.points().size())
                .containsExactly(tuple(Geometry.SPHERE, CurveText.YEAR, 2), tuple(Geometry.SLAB, CurveText.YEAR, 1));
    }

    @Test
    void theSpansOfALifetimeAreAdded() {
        assertThat(FILE.with("1 year(s)", "1 year(s) 10 day(s)").table(FORMAT).duration())
                .isEqualTo(new Time(8760 + 240));
    }

    @Test
    void theFirstLifetimeIsTheMissions() {
        assertThat(FILE.with("# Target", "# Lifetime : 3 year(s)\n# Target")
                        .table(FORMAT)
                        .duration())
                .isEqualTo(CurveText.YEAR);
    }

    @Test
    void aLifetimeOfZeroSaysNothing() {
        assertThat(FILE.with("1 year(s)", "0 year(s)").table(FORMAT).duration()).isNull();
    }

    @Test
    void solarProtonsCountIfAnyRowHasThem() {
        assertThat(WITH_A_FLARE.table(FORMAT).solarProtons()).isTrue();
    }

    @Test
    void theSolarColumnMayBeTheLast() {
        assertThat(new CurveText("# Depth Solar\n# mm rad\n2 7\n").table(FORMAT).solarProtons())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"# Solar minimum", "# Run at the solar minimum", "# At solar minimum\n#\n#\n#"})
    void aRemarkOnTheSunIsNoColumn(String remark) {
        assertThat(new CurveText(remark + "\n# mm rad rad\n2 7 7\n")
                        .table(FORMAT)
                        .solarProtons())
                .isFalse();
    }

    @Test
    void onlyARemarkOnTheShieldNamesItsMetal() {
        assertThat(FILE.with("# OMERE 5.6", "# Shielding : tantalum").warnings(FORMAT))
                .startsWith("curve:1: this curve is for a shield of tantalum");
        assertThat(FILE.with("# OMERE 5.6", "# Project : tantalum").warnings(FORMAT))
                .isEmpty();
    }

    @Test
    void theOutputForDisplacementDamageIsRefused() {
        assertThat(FILE.with("DOSE CURVE", "EQUIVALENT FLUENCE").refusal(FORMAT))
                .contains("displacement damage");
    }

    @Test
    void aDoseCurveMayMentionDisplacement() {
        assertThat(FILE.with("OMERE 5.6", "OMERE 5.6, without displacement").tables(FORMAT))
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"# mm rad\n", "# mm\n2\n", "# mm MeV\n2 7\n", "# MeV rad\n2 7\n"})
    void aFileNeedsRowsUnderUnitsOfThicknessAndDose(String text) {
        assertThat(new CurveText(text).refusal(FORMAT)).contains("no rows of thickness and dose under a line of units");
    }

    @Test
    void aCutRowIsRefusedAtItsLine() {
        assertThat(FILE.with("0        20", "").refusal(FORMAT)).startsWith("curve:10: the file is cut off");
    }
}
