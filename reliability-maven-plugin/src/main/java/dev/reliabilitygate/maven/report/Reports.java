package dev.reliabilitygate.maven.report;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.results.Results;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Writes every report. The same results give the same bytes. */
public final class Reports {
    private static final String PARTS = "parts.csv";

    private static final Map<String, Report> ALL = new LinkedHashMap<>();

    static {
        ALL.put(PARTS, PartsCsv::write);
        ALL.put("results.json", JsonReport::write);
        ALL.put("junit.xml", JUnitReport::write);
        ALL.put("results.sarif", SarifReport::write);
        ALL.put("gl-code-quality-report.json", CodeQualityReport::write);
        ALL.put("summary.md", MarkdownReport::write);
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
        if (results.isEmpty()) {
            if (!results.specs().isEmpty()) {
                write(PARTS, results, folder);
            }
            return;
        }
        List<FutureTask<Path>> reports = new ArrayList<>();
        for (String name : ALL.keySet()) {
            FutureTask<Path> report = new FutureTask<>(() -> write(name, results, folder));
            new Thread(report, "reliability-reports").start();
            reports.add(report);
        }
        for (Future<Path> report : reports) {
            await(report);
        }
    }

    /** Writes a little JSON to nowhere, which loads the classes that the reports will need for it. */
    public static void rehearse() throws IOException {
        Json.document(Writer.nullWriter(), 0.5, (json, number) -> json.number("number", number));
    }

    private static void await(Future<Path> report) throws IOException {
        try {
            report.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
    }

    private static Path write(String name, Results results, Path folder) throws IOException {
        Path file = folder.resolve(name);
        try (Writer out = new BufferedWriter(
                new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8), 1 << 16)) {
            requireNonNull(ALL.get(name)).write(results, out);
        }
        return file;
    }
}
