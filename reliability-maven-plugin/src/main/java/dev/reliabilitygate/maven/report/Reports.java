package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.results.Results;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes every report. The same results give the same bytes. */
public final class Reports {

    private interface Report {
        void write(Results results, Writer out) throws IOException;
    }

    private Reports() {}

    public static void write(Results results, Path folder) throws IOException {
        Files.createDirectories(folder);
        write(results, folder.resolve("results.json"), JsonReport::write);
        write(results, folder.resolve("junit.xml"), JUnitReport::write);
        write(results, folder.resolve("results.sarif"), SarifReport::write);
        write(results, folder.resolve("summary.md"), MarkdownReport::write);
        write(results, folder.resolve("parts.csv"), PartsCsv::write);
        write(results, folder.resolve("index.html"), HtmlReport::write);
    }

    private static void write(Results results, Path file, Report report) throws IOException {
        try (Writer out = new BufferedWriter(
                new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8), 1 << 16)) {
            report.write(results, out);
        }
    }
}
