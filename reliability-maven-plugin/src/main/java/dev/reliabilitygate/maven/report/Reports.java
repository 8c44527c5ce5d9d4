package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.results.Results;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Writes every report. The same results give the same bytes. */
public final class Reports {
    private static final String PARTS = "parts.csv";
    private static final Map<String, Report> ALL = new LinkedHashMap<>();

    static {
        ALL.put("results.json", JsonReport::write);
        ALL.put("junit.xml", JUnitReport::write);
        ALL.put("results.sarif", SarifReport::write);
        ALL.put("gl-code-quality-report.json", CodeQualityReport::write);
        ALL.put("summary.md", MarkdownReport::write);
        ALL.put(PARTS, PartsCsv::write);
        ALL.put("index.html", HtmlReport::write);
    }

    private interface Report {
        void write(Results results, Writer out) throws IOException;
    }

    private Reports() {}

    /** Removes an earlier run's reports, so that a run that ends early leaves none that says it passed. */
    public static void clear(Path folder) throws IOException {
        for (String name : Files.isDirectory(folder) ? ALL.keySet() : Set.<String>of()) {
            Files.deleteIfExists(folder.resolve(name));
        }
    }

    /** A run that checked nothing has no verdict to report, and at most lists its parts. */
    public static void write(Results results, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, Report> report : ALL.entrySet()) {
            if (!results.isEmpty()
                    || (report.getKey().equals(PARTS) && !results.specs().isEmpty())) {
                try (Writer out = new BufferedWriter(
                        new OutputStreamWriter(
                                Files.newOutputStream(folder.resolve(report.getKey())), StandardCharsets.UTF_8),
                        1 << 16)) {
                    report.getValue().write(results, out);
                }
            }
        }
    }
}
