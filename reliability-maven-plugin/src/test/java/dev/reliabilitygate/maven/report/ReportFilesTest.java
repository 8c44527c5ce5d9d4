package dev.reliabilitygate.maven.report;

import static dev.reliabilitygate.maven.report.Samples.met;
import static dev.reliabilitygate.maven.report.Samples.missed;
import static dev.reliabilitygate.maven.report.Samples.results;
import static dev.reliabilitygate.maven.report.Samples.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFilesTest {
    @TempDir
    Path folder;

    private List<String> files() {
        return List.of(folder.toFile().list());
    }

    @Test
    void aRunWritesEveryReport() throws Exception {
        Reports.write(results(spec(met("cpu"))), folder);
        assertThat(files())
                .containsExactlyInAnyOrder(
                        "index.html",
                        "summary.md",
                        "junit.xml",
                        "results.sarif",
                        "gl-code-quality-report.json",
                        "parts.csv",
                        "results.json");
    }

    @Test
    void aRunWithNoSpecLeavesNoVerdict() throws Exception {
        Reports.write(results(), folder);
        assertThat(files()).isEmpty();
    }

    @Test
    void aRunThatChecksNothingOnlyListsItsParts() throws Exception {
        Reports.write(results(spec()), folder);
        assertThat(files()).containsExactly("parts.csv");
    }

    @Test
    void clearingRemovesEveryReportAndNothingElse() throws Exception {
        Reports.write(results(spec(met("cpu"))), folder);
        Files.writeString(folder.resolve("notes.txt"), "mine");
        Reports.clear(folder);
        assertThat(files()).containsExactly("notes.txt");
    }

    @Test
    void halfACharacterStopsNoReport() throws Exception {
        Reports.write(results(spec(missed("cpu \ud83d"))), folder);
        assertThat(new Written(Files.readString(folder.resolve("results.json"))).json("/units/0/name"))
                .containsExactly("cpu ?");
        assertThat(new Written(Files.readString(folder.resolve("junit.xml")))
                        .xml()
                        .getElementsByTagName("failure")
                        .getLength())
                .isEqualTo(1);
    }

    @Test
    void aReportThatCannotBeWrittenIsAnError() throws Exception {
        // This report is awaited last, so no other is still being written when the test ends.
        Files.createDirectory(folder.resolve("index.html"));
        assertThatThrownBy(() -> Reports.write(results(spec(met("cpu"))), folder))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("index.html");
    }
}
