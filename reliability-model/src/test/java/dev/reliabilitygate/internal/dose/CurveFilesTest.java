package dev.reliabilitygate.internal.dose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.Verdict;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveFilesTest extends InRepository {
    private static String spec(String radiation) {
        return "mission:\n  duration: 5 y\n  radiation: {" + radiation
                + "}\nunits: {part: {radiation: {rating: 100 krad}, require: {dose-margin: 1}}}";
    }

    private String edited(String fixture, String from, String to) {
        assertThat(Repository.fixture(fixture)).contains(from);
        repository.write("edited", Repository.fixture(fixture).replace(from, to));
        return spec("curve: edited, shielding: 4 mm");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spenvis_s2o.txt",
                "omere.dos",
                "shieldose2.out, curve-duration: 1 y",
                "curve.csv, curve-duration: 12 months"
            })
    void everyFormatGivesTheSameLogLogDose(String curve) {
        assertThat(repository.actual(spec("shielding: 1.08 g/cm2, curve: " + curve)))
                .isCloseTo(5, relative(1e-12));
        assertThat(repository.actual(spec("shielding: " + Math.sqrt(6 * 8) + " mm, curve: " + curve)))
                .isCloseTo(100 / (5 * Math.sqrt(2)), relative(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"spenvis_s2o.txt", "omere.dos", "shieldose2.out"})
    void aFileThatIsCutAnywhereNeverGivesAnotherDose(String fixture) {
        String text = Repository.fixture(fixture);
        for (int end = 0; end < text.length(); end += 3) {
            repository.write("cut", text.substring(0, end));
            SpecResult result = repository.check(spec("curve: cut, curve-duration: 1 y, shielding: 8 mm"));
            if (result.verdict() != Verdict.INVALID) {
                assertThat(result.checks().get(0).measure().actual().orElseThrow())
                        .as("cut at %d", end)
                        .isEqualTo(20);
            }
        }
        repository.write("cut", text.substring(0, text.length() - 25));
        assertThat(repository.errors(spec("curve: cut, curve-duration: 1 y, shielding: 4 mm")))
                .contains("cut off");
    }

    @Test
    void windowsLineEndingsAndLatinOneDoNotMatter() {
        repository.write(
                "dos",
                Repository.fixture("omere.dos")
                        .replace("Orbit data", "Orbit at 97°")
                        .replace("\n", "\r\n")
                        .getBytes(StandardCharsets.ISO_8859_1));
        assertThat(repository.actual(spec("curve: dos, shielding: 4 mm"))).isEqualTo(5);
    }

    @Test
    void columnsAreAddedWhereSpenvisHasNoTotal() {
        assertThat(repository.actual(edited("spenvis_s2o.txt", "'Total'", "'Other'")))
                .isEqualTo(2.5);
    }

    @Test
    void anotherSpenvisModelIsNamed() {
        assertThat(repository.errors(edited("spenvis_s2o.txt", "'SH2'", "'TRP'")))
                .contains("TRP", "SHIELDOSE-2");
    }

    @Test
    void theGeometryPicksTheTable() {
        assertThat(repository.actual(
                        spec("curve: shieldose2.out, curve-duration: 1 y, shielding: 4 mm, geometry: slab")))
                .isEqualTo(25);
        assertThat(repository.errors(spec("curve: omere.dos, shielding: 4 mm, geometry: slab")))
                .contains("no curve for the geometry slab");
        assertThat(repository.warnings(edited("omere.dos", "Solid sphere", "Slab")))
                .contains("less dose than a sphere");
    }

    @Test
    void doubtsAreWarnings() {
        assertThat(repository.warnings(edited("spenvis_s2o.txt", "Dose in Si", "Dose in GaAs")))
                .contains("solar protons", "'GaAs', not silicon");
        repository.write("coarse.csv", "mm,rad\n1,900\n9,100\n");
        assertThat(repository.warnings(spec("curve: coarse.csv, curve-duration: 1 y, shielding: 3 mm")))
                .contains("over 1.5 times apart");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "curve: omere.dos, shielding: 1 mm|1 mm is outside the curve",
                "curve: shieldose2.out, curve-duration: 1 y, shielding: 20 mm|never extrapolated",
                "curve: curve.csv, shielding: 4 mm|curve-duration",
                "curve: omere.dos, curve-duration: 3 y, shielding: 4 mm|but the file says",
                "curve: omere.dos|needs a 'shielding'",
                "curve: small-bom.csv, shielding: 4 mm|no table with units",
                "dose: 5 krad, shielding: 4 mm|means nothing without 'curve'",
                "dose: 5 krad, rate: 1 krad/y|keep one"
            })
    void whatCannotBeUsedNamesItsCause(String radiation, String cause) {
        assertThat(repository.errors(spec(radiation))).contains(cause);
    }
}
