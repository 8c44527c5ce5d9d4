package dev.reliabilitygate.maven.report;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.UnitResult;
import dev.reliabilitygate.internal.results.Verdict;
import dev.reliabilitygate.maven.report.templates.JteindexGenerated;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.WriterOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** index.html: one file that needs no network. Its public members are for the templates. */
public final class HtmlReport {

    private HtmlReport() {}

    static void write(Results results, Writer out) {
        // The engine would find the same class by its name, and takes long to load.
        JteindexGenerated.render(new OwaspHtmlTemplateOutput(new WriterOutput(out)), null, results);
    }

    public static List<SpecResult> failingFirst(Results results) {
        List<SpecResult> failing = new ArrayList<>();
        List<SpecResult> passing = new ArrayList<>();
        for (SpecResult spec : results.specs()) {
            if (spec.verdict() == Verdict.PASS) {
                passing.add(spec);
            } else {
                failing.add(spec);
            }
        }
        failing.addAll(passing);
        return failing;
    }

    /** A verdict that reads without colour. */
    public static String mark(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "✓ pass";
            case WAIVED -> "◇ waived";
            case INCOMPLETE -> "? INCOMPLETE";
            case FAIL, INVALID -> "✕ " + verdict.name();
        };
    }

    public static <T> List<T> first(List<T> items, int most) {
        return items.subList(0, Math.min(most, items.size()));
    }

    public static String asset(String name) {
        try (InputStream stream = requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The parts table's data, safe within a script element. */
    public static String partsData(Results results) {
        return PartsData.of(results);
    }

    /** The methods and the disputed figures of all units, each once. */
    public static Set<String> methods(Results results) {
        List<UnitResult.Details> all = results.specs().stream()
                .flatMap(spec -> spec.units().stream())
                .map(UnitResult::details)
                .filter(Objects::nonNull)
                .toList();
        Set<String> methods = new LinkedHashSet<>();
        all.forEach(details -> methods.addAll(details.methods()));
        all.forEach(details -> details.fit().disputes().forEach(dispute -> methods.add("Disputed, " + dispute + ".")));
        return methods;
    }

    public static boolean hasDose(Results results) {
        return results.specs().stream().flatMap(spec -> spec.parts().stream()).anyMatch(line -> line.dose() != null);
    }
}
