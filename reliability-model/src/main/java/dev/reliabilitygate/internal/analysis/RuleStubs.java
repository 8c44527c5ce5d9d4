package dev.reliabilitygate.internal.analysis;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.input.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** BOM rules for the user to complete. A stub is not valid until its blank is filled in. */
public final class RuleStubs {
    private static final int MOST_DESIGNATORS = 16;

    private RuleStubs() {}

    public record Stub(String comment, String rule, int parts) {}

    /** One stub for each kind of unrated part, the most numerous first. */
    public static List<Stub> forUnrated(Board board) {
        List<Stub> stubs = new ArrayList<>();
        Map<String, List<BomEntry>> alike = new LinkedHashMap<>();
        for (Board.Group group : board.groups()) {
            if (group.treatment() instanceof Board.Unrated unrated) {
                BomEntry first = group.entries().get(0);
                String words = String.join(
                        ", ",
                        Stream.of(
                                        first.fields().value(),
                                        first.fields().footprint(),
                                        first.fields().mpn())
                                .filter(text -> !text.isEmpty())
                                .distinct()
                                .toList());
                alike.computeIfAbsent(Words.shorten(words, 100) + ": " + unrated.reason(), key -> new ArrayList<>())
                        .addAll(group.entries());
            }
        }
        alike.forEach((words, entries) -> stubs.add(new Stub(
                Words.oneLine(entries.get(0).at().fileAndLine() + " " + words),
                "- {match: " + match(entries) + ", rate: ___ FIT}",
                entries.size())));
        stubs.sort(Comparator.comparingInt(stub -> -stub.parts()));
        return stubs;
    }

    public static String match(List<BomEntry> entries) {
        BomEntry first = entries.get(0);
        if (entries.size() > MOST_DESIGNATORS
                && entries.stream()
                        .allMatch(entry -> entry.prefix().equals(first.prefix())
                                && entry.fields().equals(first.fields()))
                && !first.fields().value().isEmpty()) {
            return "{designator: " + Words.yaml(first.prefix() + "*") + ", value: "
                    + Words.yaml(first.fields().value()) + ", footprint: "
                    + Words.yaml(first.fields().footprint()) + "}";
        }
        List<String> names = entries.stream()
                .map(entry -> Words.yaml(entry.designator().replaceAll("[*?\\[]", "[$0]")))
                .distinct()
                .toList();
        return "{designator: " + (names.size() == 1 ? names.get(0) : "[" + String.join(", ", names) + "]") + "}";
    }
}
