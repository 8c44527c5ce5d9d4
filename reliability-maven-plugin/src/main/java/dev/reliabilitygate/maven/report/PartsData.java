package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.results.DoseLine;
import dev.reliabilitygate.internal.results.PartLine;
import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.SpecResult;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parts table of the page, as JSON: rows of [cells..., designators], whose cells are indices into the texts. */
final class PartsData {
    private final StringBuilder rows = new StringBuilder();
    private final Map<String, Integer> texts = new LinkedHashMap<>();
    private final Map<Double, String> figures = new HashMap<>();
    private final Map<String, String> footprintNames = new HashMap<>();

    private PartsData() {}

    /** No text in it can end a script element. */
    static String of(Results results) {
        return new PartsData().json(results).replace("<", "\\u003c");
    }

    private String json(Results results) {
        for (SpecResult spec : results.specs()) {
            String file = results.specs().size() > 1 ? spec.file() + ": " : "";
            for (PartLine line : spec.parts()) {
                addRows(file, line);
            }
        }
        StringBuilder json = new StringBuilder("{\"rows\":[").append(rows).append("],\"texts\":");
        return list(texts.keySet(), json).append('}').toString();
    }

    private void addRows(String file, PartLine line) {
        String unit = file.concat(line.block().isEmpty() ? line.unit() : line.unit() + ", " + line.block());
        for (Map.Entry<PartLine.Marking, List<String>> group : byMarking(line.entries())) {
            rows.append(rows.isEmpty() ? "[" : ",[");
            addCells(unit, line, group.getKey());
            list(group.getValue(), rows).append(']');
        }
    }

    private static StringBuilder list(Collection<String> texts, StringBuilder out) {
        out.append('[');
        String separator = "";
        for (String text : texts) {
            Json.quote(text, out.append(separator));
            separator = ",";
        }
        return out.append(']');
    }

    private void addCells(String unit, PartLine line, PartLine.Marking marking) {
        DoseLine dose = line.dose();
        PartLine.Rating rating = line.rating();
        cell(unit);
        cell(marking.value());
        cell(footprintNames.computeIfAbsent(marking.footprint(), PartsData::withoutItsLibrary));
        cell(line.status());
        cell(rating.source().isEmpty() ? line.model() : line.model() + " (" + rating.source() + ")");
        cell(rating.fit().isEmpty() ? "" : figures.computeIfAbsent(rating.fit().getAsDouble(), Figures::of));
        cell(dose == null ? "" : (dose.marginText() + " " + dose.zone()).strip());
        cell(rating.assumptions());
    }

    private static String withoutItsLibrary(String footprint) {
        return footprint.substring(footprint.indexOf(':') + 1);
    }

    private void cell(String text) {
        Integer known = texts.putIfAbsent(text, texts.size());
        rows.append(known == null ? texts.size() - 1 : known).append(',');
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
}
