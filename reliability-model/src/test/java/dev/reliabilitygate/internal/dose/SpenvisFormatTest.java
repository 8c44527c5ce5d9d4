package dev.reliabilitygate.internal.dose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliabilitygate.internal.dose.CurveTable.Point;
import dev.reliabilitygate.internal.input.Location;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpenvisFormatTest {
    private static final CurveFormat FORMAT = new SpenvisFormat();
    private static final String COUNTS = "'*',9,1,4,1,2,4,2,0";
    private static final CurveText FILE = new CurveText(COUNTS + "\n" + """
            'SPENVIS 4.6'
            'MOD_ABB',-1,'SH2'
            'MIS_DUR',1,365,'days'
            'PLT_HDR',-1,'Centre of Al Spheres'
            'PLT_LEG',-3,'Total','Electrons','Solar Protons'
            0.05, 0.00, 0.00, 1.00
            'Thick','cm',1,'Absorber Thickness'
            'Dose','Gy',3,'Dose in spheres in Si'
            0.5, 60, 50, 0

            1.0, 20, 10, 0
            'End of File'
            """);

    /** A block of one dose column, which follows another and has no legend. */
    private static final String SLAB = """
            '*',4,0,1,0,2,2,1,0
            'PLT_HDR',-1,'Al Slabs'
            'Thick','mm',1,'Absorber Thickness'
            'Dose','rad',1,'Dose'
            2, 7
            'End of File'
            """;

    @Test
    void aFileIsToldByItsOpeningStar() {
        assertThat(FORMAT.recognises("\n" + FILE.text())).isTrue();
        assertThat(FORMAT.recognises("mm,rad")).isFalse();
    }

    @Test
    void theHeaderDescribesATableWhoseColumnCalledTotalCounts() {
        assertThat(FILE.table(FORMAT))
                .isEqualTo(new CurveTable(
                        new Location("curve", 1, 0),
                        List.of(new Point(5, 6000), new Point(10, 2000)),
                        Geometry.SPHERE,
                        CurveText.YEAR,
                        "Si",
                        false));
    }

    @Test
    void theTotalNeedNotComeFirst() {
        assertThat(FILE.with("'Total','Electrons'", "'Electrons','Total'")
                        .table(FORMAT)
                        .points())
                .startsWith(new Point(5, 5000));
    }

    @Test
    void aLaterTotalIsThatOfAComponent() {
        assertThat(FILE.with("'Electrons'", "'Total electrons'").table(FORMAT).points())
                .startsWith(new Point(5, 6000));
    }

    @Test
    void withoutATotalTheColumnsAreAdded() {
        assertThat(FILE.with("'Total'", "'Protons'").table(FORMAT).points()).startsWith(new Point(5, 11_000));
    }

    @Test
    void solarProtonsCountIfAnyRowHasThem() {
        assertThat(FILE.with("60, 50, 0", "60, 50, 10").table(FORMAT).solarProtons())
                .isTrue();
    }

    @Test
    void aUnitMayHaveTheCodesOfAPlot() {
        // 0.5 g/cm2 of aluminium, at 2.7 g/cm3
        assertThat(FILE.with("'cm'", "'g cm!u-2!n'")
                        .table(FORMAT)
                        .points()
                        .get(0)
                        .millimetres())
                .isCloseTo(5 / 2.7, withinPercentage(1e-10));
    }

    @Test
    void aLaterBlockKeepsAllTheMetadataButTheLegend() {
        CurveText two = FILE.with(COUNTS, "'*',9,1,4,1,2,4,2,1")
                .with("'End of File'\n", "'End of Block'\n" + SLAB)
                .with("'Total','Electrons'", "'Electrons','Total'");
        assertThat(two.tables(FORMAT).get(1))
                .isEqualTo(new CurveTable(
                        new Location("curve", 14, 0),
                        List.of(new Point(2, 7)),
                        Geometry.SLAB,
                        CurveText.YEAR,
                        null,
                        false));
    }

    @Test
    void metadataWithNoValueSaysNothing() {
        assertThat(FILE.with("'MIS_DUR',1,365,'days'", "'PRJ_DEF'")
                        .table(FORMAT)
                        .duration())
                .isNull();
    }

    @Test
    void onlyTheTwoDoseModelsAreRead() {
        assertThat(FILE.with("'SH2'", "'SH2Q'").tables(FORMAT)).hasSize(1);
        assertThat(FILE.with("'SH2'", "'NIEL'").refusal(FORMAT)).contains("the SPENVIS model 'NIEL'");
    }

    @Test
    void aShieldOfAnotherMetalGetsAWarning() {
        assertThat(FILE.with("Al Spheres", "Ta Spheres").warnings(FORMAT))
                .startsWith("curve:1: this curve is for a shield of Ta");
    }

    @Test
    void aBlockNeedNotCountItsRows() {
        assertThat(FILE.with(COUNTS, "'*',9,1,4,1,2,4,-1,0").table(FORMAT).points())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'*',9,1,4,1,2,4,2|eight counts",
                "'+',9,1,4,1,2,4,2,0|eight counts",
                "'*',9,1,4,1,2,4,two,0|eight counts",
                "'*',9,1,4,1,2,5,2,0|no usable 'Thick' and 'Dose' columns",
                "'*',9,1,4,1,2,4,3,0|the block has 2 of 3 rows",
                "'*',9,1,4,1,2,4,0,0|the block has 2 of 0 rows",
                "'*',9,1,4,1,2,4,2,1|it ends before its 'End of File' line"
            })
    void countsThatDoNotFitTheBlockAreRefused(String counts, String cause) {
        assertThat(FILE.with(COUNTS, counts).refusal(FORMAT)).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'Thick'|'Energy'|no usable 'Thick' and 'Dose' columns",
                "'Dose'|'Flux'|no usable 'Thick' and 'Dose' columns",
                ",'Solar Protons'|\"\"|PLT_LEG does not name the 3 dose columns",
                "20, 10, 0|20, 10|curve:12: the file is cut off or damaged (truncated): this row has 3 of 4 columns"
            })
    void columnsThatCannotBeUsedAreRefused(String from, String to, String cause) {
        assertThat(FILE.with(from, to).refusal(FORMAT)).contains(cause);
    }
}
