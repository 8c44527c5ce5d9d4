package dev.reliabilitygate.internal.baseline;

import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.results.Changes;
import dev.reliabilitygate.internal.results.DoseLine;
import dev.reliabilitygate.internal.results.PartLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the parts that were added, removed or changed between two results of one spec. */
public final class PartChanges {
    /** The status of a usual part, which is not worth showing. */
    private static final String RATED = "rated";

    /** {@code mention} tells repeated designators apart. */
    private record Slot(String unit, String designator, int mention) {}

    private record Found(PartLine line, PartLine.Marking marking) {
        String number() {
            return marking.mpn().isEmpty() ? marking.value() : marking.mpn();
        }

        /** What may tell it from another of the same value and part number, the most telling first. */
        List<String> details() {
            return List.of(
                    marking.description(),
                    marking.footprint(),
                    line.model(),
                    line.block().isEmpty() ? "" : "in " + line.block());
        }

        OptionalDouble doseMargin() {
            DoseLine dose = line.dose();
            return dose != null && dose.hasMargin() ? dose.margin() : OptionalDouble.empty();
        }
    }

    private record Alike(String unit, Changes.@Nullable State before, Changes.@Nullable State after) {}

    private final Map<Slot, Found> before;
    private final Map<Slot, Found> now;

    public PartChanges(List<PartLine> before, List<PartLine> now) {
        this.before = slots(before);
        this.now = slots(now);
    }

    private static Map<Slot, Found> slots(List<PartLine> lines) {
        Map<Slot, Found> slots = new LinkedHashMap<>();
        Map<Slot, Integer> mentions = new HashMap<>();
        for (PartLine line : lines) {
            for (PartLine.Entry entry : entries(line)) {
                Found part = new Found(line, entry.marking());
                String name = name(entry, part);
                int mention = mentions.merge(new Slot(line.unit(), name, 0), 1, Integer::sum);
                slots.put(new Slot(line.unit(), name, mention), part);
            }
        }
        return slots;
    }

    /** A unit's own part counts as one entry without a name. */
    private static List<PartLine.Entry> entries(PartLine line) {
        return line.entries().isEmpty()
                ? List.of(new PartLine.Entry("", PartLine.Marking.NONE, line.at()))
                : line.entries();
    }

    /** A row without designators is known by what it is, since its line moves. */
    private static String name(PartLine.Entry entry, Found part) {
        return entry.designator().startsWith("(line ") ? "(" + part.number() + ")" : entry.designator();
    }

    /** The largest change in FIT first. */
    public List<Changes.PartChange> parts() {
        Map<Alike, List<String>> changes = new LinkedHashMap<>();
        Set<Slot> slots = new LinkedHashSet<>(now.keySet());
        slots.addAll(before.keySet());
        for (Slot slot : slots) {
            Found old = before.get(slot);
            Found current = now.get(slot);
            Changes.State was = old == null ? null : state(old, current);
            Changes.State is = current == null ? null : state(current, old);
            if (was == null || is == null || differ(was, is)) {
                List<String> designators =
                        changes.computeIfAbsent(new Alike(slot.unit(), was, is), key -> new ArrayList<>());
                if (!slot.designator().isEmpty()) {
                    designators.add(slot.designator());
                }
            }
        }
        return changes.entrySet().stream()
                .map(change -> new Changes.PartChange(
                        change.getKey().unit(),
                        change.getValue(),
                        change.getKey().before(),
                        change.getKey().after()))
                .sorted(Comparator.comparingDouble(change -> -Math.abs(change.fitChange())))
                .toList();
    }

    private static boolean differ(Changes.State was, Changes.State is) {
        return !was.words().equals(is.words())
                || differ(was.fit(), is.fit())
                || differ(was.doseMargin(), is.doseMargin());
    }

    private static boolean differ(OptionalDouble was, OptionalDouble is) {
        return !Drifts.areTheSame(was.orElse(Double.NaN), is.orElse(Double.NaN));
    }

    private static Changes.State state(Found part, @Nullable Found other) {
        return new Changes.State(words(part, other), part.line().rating().fit(), part.doseMargin());
    }

    /** Its value and part number, or else its first detail; and whatever else differs from the other. */
    private static String words(Found part, @Nullable Found other) {
        Set<String> words = new LinkedHashSet<>();
        addUnlessEmpty(words, part.marking().value());
        addUnlessEmpty(words, part.marking().mpn());
        List<String> details = part.details();
        List<String> ofTheOther = other == null ? details : other.details();
        for (int i = 0; i < details.size(); i++) {
            if (words.isEmpty() || !details.get(i).equals(ofTheOther.get(i))) {
                addUnlessEmpty(words, details.get(i));
            }
        }
        if (!part.line().status().equals(RATED)) {
            addUnlessEmpty(words, part.line().status());
        }
        return String.join(", ", words);
    }

    private static void addUnlessEmpty(Set<String> words, String word) {
        if (!word.isEmpty()) {
            words.add(word);
        }
    }

    /** Part numbers that are new to the spec, and take a rating that was written for others. */
    public List<String> borrowedRatings() {
        Set<String> known = before.values().stream().map(Found::number).collect(Collectors.toSet());
        Set<String> remarks = new LinkedHashSet<>();
        now.forEach((slot, part) -> {
            String borrowed = part.line().rating().borrowed();
            if (!borrowed.isEmpty() && known.add(part.number())) {
                remarks.add("the new part " + Words.quote(part.number()) + " (" + slot.unit() + "/" + slot.designator()
                        + ") takes " + borrowed + "; check that it holds for this part");
            }
        });
        return List.copyOf(remarks);
    }
}
