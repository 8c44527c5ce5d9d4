package dev.reliabilitygate.maven.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.results.DoseLine;
import dev.reliabilitygate.internal.results.PartLine;
import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.UnitResult;
import dev.reliabilitygate.internal.results.Verdict;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.WriterOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** index.html: one file that needs no network. Its public members are for the templates. */
public final class HtmlReport {
    private static final String TEMPLATES = "dev.reliabilitygate.maven.report.templates";

    private HtmlReport() {}

    static void write(Results results, Writer out) {
        TemplateEngine.createPrecompiled(null, ContentType.Html, HtmlReport.class.getClassLoader(), TEMPLATES)
                .render("index.jte", results, new WriterOutput(out));
    }

    public static List<SpecResult> failingFirst(Results results) {
        List<SpecResult> specs = new ArrayList<>();
        for (boolean passing : new boolean[] {false, true}) {
            for (SpecResult spec : results.specs()) {
                if ((spec.verdict() == Verdict.PASS) == passing) {
                    specs.add(spec);
                }
            }
        }
        return specs;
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

    /** The parts table's data, safe within a script element: rows of [cells..., designators], whose cells are indices into the texts. */
    public static String partsData(Results results) {
        StringWriter text = new StringWriter();
        Map<String, Integer> texts = new LinkedHashMap<>();
        Map<Double, String> figures = new HashMap<>();
        try (JsonGenerator json = Json.compact(text)) {
            json.writeStartObject();
            json.writeArrayFieldStart("rows");
            for (SpecResult spec : results.specs()) {
                for (PartLine line : spec.parts()) {
                    String unit = results.specs().size() > 1 ? spec.file() + ": " + line.unit() : line.unit();
                    unit = line.block().isEmpty() ? unit : unit + ", " + line.block();
                    for (Map.Entry<PartLine.Marking, List<String>> group : byMarking(line.entries())) {
                        json.writeStartArray();
                        for (String cell : cells(unit, line, group.getKey(), figures)) {
                            json.writeNumber(texts.computeIfAbsent(cell, key -> texts.size()));
                        }
                        json.writeArray(
                                group.getValue().toArray(new String[0]),
                                0,
                                group.getValue().size());
                        json.writeEndArray();
                    }
                }
            }
            json.writeEndArray();
            json.writeFieldName("texts");
            json.writeArray(texts.keySet().toArray(new String[0]), 0, texts.size());
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("<", "\\u003c");
    }

    /** The designators that have each marking. A unit's own part has one row, without either. */
    private static Collection<Map.Entry<PartLine.Marking, List<String>>> byMarking(List<PartLine.Entry> entries) {
        if (entries.isEmpty()) {
            return List.of(Map.entry(PartLine.Marking.NONE, List.of("")));
        }
        if (entries.size() == 1) {
            return List.of(
                    Map.entry(entries.get(0).marking(), List.of(entries.get(0).designator())));
        }
        Map<PartLine.Marking, List<String>> alike = new LinkedHashMap<>();
        for (PartLine.Entry entry : entries) {
            alike.computeIfAbsent(entry.marking(), marking -> new ArrayList<>()).add(entry.designator());
        }
        return alike.entrySet();
    }

    private static List<String> cells(
            String unit, PartLine line, PartLine.Marking marking, Map<Double, String> figures) {
        DoseLine dose = line.dose();
        PartLine.Rating rating = line.rating();
        return List.of(
                unit,
                marking.value(),
                marking.footprint().substring(marking.footprint().indexOf(':') + 1),
                line.status(),
                rating.source().isEmpty() ? line.model() : line.model() + " (" + rating.source() + ")",
                rating.fit().isEmpty()
                        ? ""
                        : figures.computeIfAbsent(rating.fit().getAsDouble(), Figures::of),
                dose == null ? "" : (dose.marginText() + " " + dose.zone()).strip(),
                rating.assumptions());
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
