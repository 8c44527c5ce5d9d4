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
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the parts that were added, removed or changed between two results of one spec. */
public final class PartChanges {
    private static final double SAME = 1e-8;

    /** {@code mention} tells repeated designators apart. */
    private record Slot(String unit, String designator, int mention) {}

    private record Found(PartLine line, PartLine.Marking marking) {
        String number() {
            return marking.mpn().isEmpty() ? marking.value() : marking.mpn();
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
            for (PartLine.Entry entry : line.entries().isEmpty()
                    ? List.of(new PartLine.Entry("", PartLine.Marking.NONE, line.at()))
                    : line.entries()) {
                // A row without designators is known by what it is, since its line moves.
                String name = entry.designator().startsWith("(line ")
                        ? "(" + new Found(line, entry.marking()).number() + ")"
                        : entry.designator();
                slots.put(
                        new Slot(line.unit(), name, mentions.merge(new Slot(line.unit(), name, 0), 1, Integer::sum)),
                        new Found(line, entry.marking()));
            }
        }
        return slots;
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
            if (was == null
                    || is == null
                    || !was.words().equals(is.words())
                    || differ(was.fit(), is.fit())
                    || differ(was.doseMargin(), is.doseMargin())) {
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

    private static boolean differ(OptionalDouble one, OptionalDouble other) {
        return !one.equals(other) && !(Math.abs(one.orElse(Double.NaN) / other.orElse(Double.NaN) - 1) <= SAME);
    }

    /** Its value and part number, and whatever else differs from the other. */
    private static Changes.State state(Found part, @Nullable Found other) {
        Set<String> words = new LinkedHashSet<>(
                List.of(part.marking().value(), part.marking().mpn()));
        List<Function<Found, String>> details = List.of(
                found -> found.marking().description(),
                found -> found.marking().footprint(),
                found -> found.line().model(),
                found -> found.line().block().isEmpty()
                        ? ""
                        : "in " + found.line().block());
        for (Function<Found, String> detail : details) {
            words.remove("");
            if (words.isEmpty() || (other != null && !detail.apply(part).equals(detail.apply(other)))) {
                words.add(detail.apply(part));
            }
        }
        words.add(part.line().status().equals("rated") ? "" : part.line().status());
        words.remove("");
        DoseLine dose = part.line().dose();
        return new Changes.State(
                String.join(", ", words),
                part.line().rating().fit(),
                dose != null && dose.hasMargin() ? dose.margin() : OptionalDouble.empty());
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
