package dev.reliabilitygate.maven.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.results.DoseLine;
import dev.reliabilitygate.internal.results.PartLine;
import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.SpecResult;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

    /** The parts table's data, safe within a script element: a list of [cells..., designators]. */
    public static String partsData(Results results) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = Json.compact(text)) {
            json.writeStartArray();
            for (SpecResult spec : results.specs()) {
                for (PartLine line : spec.parts()) {
                    String unit = results.specs().size() > 1 ? spec.file() + ": " + line.unit() : line.unit();
                    Map<PartLine.Marking, List<String>> alike = new LinkedHashMap<>();
                    for (PartLine.Entry entry : line.entries()) {
                        alike.computeIfAbsent(entry.marking(), fields -> new ArrayList<>())
                                .add(entry.designator());
                    }
                    if (alike.isEmpty()) {
                        alike.put(PartLine.Marking.NONE, List.of(""));
                    }
                    for (Map.Entry<PartLine.Marking, List<String>> group : alike.entrySet()) {
                        partsGroup(json, unit, line, group.getKey(), group.getValue());
                    }
                }
            }
            json.writeEndArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("<", "\\u003c");
    }

    private static void partsGroup(
            JsonGenerator json, String unit, PartLine line, PartLine.Marking fields, List<String> designators)
            throws IOException {
        DoseLine dose = line.dose();
        String[] cells = {
            unit,
            fields.value(),
            fields.footprint().substring(fields.footprint().indexOf(':') + 1),
            line.status(),
            line.model(),
            line.fit().isEmpty() ? "" : Figures.of(line.fit().getAsDouble()),
            dose == null ? "" : (dose.marginText() + " " + dose.zone()).strip(),
            line.assumptions()
        };
        json.writeStartArray();
        for (String cell : cells) {
            json.writeString(cell);
        }
        json.writeArray(designators.toArray(new String[0]), 0, designators.size());
        json.writeEndArray();
    }
}
