package dev.reliabilitygate.maven.report;

import static dev.reliabilitygate.maven.report.Samples.met;
import static dev.reliabilitygate.maven.report.Samples.missed;
import static dev.reliabilitygate.maven.report.Samples.results;
import static dev.reliabilitygate.maven.report.Samples.spec;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.results.Notice;
import dev.reliabilitygate.internal.results.Place;
import java.util.List;
import org.junit.jupiter.api.Test;

class CodeQualityReportTest {
    private static List<String> fingerprints(Notice... notices) {
        Samples.Spec spec = spec();
        List.of(notices).forEach(spec::notice);
        return Written.by(CodeQualityReport::write, results(spec)).json("/fingerprint");
    }

    private static Notice at(String file, int line, String message) {
        return Notice.warning(new Place(file, line, 1), message);
    }

    @Test
    void aMissIsCriticalAndAWarningIsMinor() {
        assertThat(Written.by(
                                CodeQualityReport::write,
                                results(spec(missed("cpu")).warnings(1)))
                        .json("/severity"))
                .containsExactly("critical", "minor");
    }

    @Test
    void aPassGivesAnEmptyList() {
        assertThat(Written.by(CodeQualityReport::write, results(spec(met("cpu"))))
                        .text())
                .isEqualTo("[]\n");
    }

    @Test
    void aFindingKeepsItsFingerprintWhenItsLineAndItsFiguresMove() {
        assertThat(fingerprints(at("a.yaml", 3, "U1 has 12.5 FIT")))
                .isEqualTo(fingerprints(at("a.yaml", 9, "U1 has 10,400 FIT")));
    }

    @Test
    void anotherFileOrPartHasAnotherFingerprint() {
        assertThat(fingerprints(at("a.yaml", 3, "U1 is hot")))
                .isNotEqualTo(fingerprints(at("b.yaml", 3, "U1 is hot")))
                .isNotEqualTo(fingerprints(at("a.yaml", 3, "U2 is hot")));
    }

    @Test
    void twoLikeFindingsAreKeptApart() {
        assertThat(fingerprints(at("a.yaml", 3, "hot"), at("a.yaml", 4, "hot")))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }
}
