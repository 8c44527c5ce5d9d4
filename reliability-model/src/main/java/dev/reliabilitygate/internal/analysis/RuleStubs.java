package dev.reliabilitygate.internal.analysis;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.bom.Fields;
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
    private static final int LONGEST_MARKING = 100;

    private RuleStubs() {}

    public record Stub(String comment, String rule, int parts) {}

    /** One stub for each kind of unrated part, the most numerous first. */
    public static List<Stub> forUnrated(Board board) {
        List<Stub> stubs = new ArrayList<>();
        Map<String, List<BomEntry>> alike = new LinkedHashMap<>();
        for (Board.Group group : board.groups()) {
            if (group.treatment() instanceof Board.Unrated unrated) {
                String words = marking(group.entries().get(0).fields()) + ": " + unrated.reason();
                alike.computeIfAbsent(words, key -> new ArrayList<>()).addAll(group.entries());
            }
        }
        alike.forEach((words, entries) -> stubs.add(new Stub(
                Words.oneLine(entries.get(0).at().fileAndLine() + " " + words),
                "- {match: " + match(entries) + ", rate: ___ FIT}",
                entries.size())));
        stubs.sort(Comparator.comparingInt(stub -> -stub.parts()));
        return stubs;
    }

    private static String marking(Fields fields) {
        List<String> cells = Stream.of(fields.value(), fields.footprint(), fields.mpn())
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        return Words.shorten(String.join(", ", cells), LONGEST_MARKING);
    }

    /** The {@code match} of a rule for these parts: by what they are if they are many and alike, and else by their designators. */
    public static String match(List<BomEntry> entries) {
        BomEntry first = entries.get(0);
        if (entries.size() > MOST_DESIGNATORS && areAlikeWithAValue(entries)) {
            return "{designator: " + Words.yaml(first.prefix() + "*") + ", value: "
                    + Words.yaml(first.fields().value()) + ", footprint: "
                    + Words.yaml(first.fields().footprint()) + "}";
        }
        List<String> names = entries.stream()
                .map(entry -> Words.yaml(asAGlob(entry.designator())))
                .distinct()
                .toList();
        return "{designator: " + (names.size() == 1 ? names.get(0) : "[" + String.join(", ", names) + "]") + "}";
    }

    private static boolean areAlikeWithAValue(List<BomEntry> entries) {
        BomEntry first = entries.get(0);
        return !first.fields().value().isEmpty()
                && entries.stream()
                        .allMatch(entry -> entry.prefix().equals(first.prefix())
                                && entry.fields().equals(first.fields()));
    }

    /** A glob that matches only this text, which may be one such as {@code R?}. */
    private static String asAGlob(String text) {
        return text.replaceAll("[*?\\[]", "[$0]");
    }
}
