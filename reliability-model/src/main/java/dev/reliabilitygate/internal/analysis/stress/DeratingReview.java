package dev.reliabilitygate.internal.analysis.stress;

import dev.reliabilitygate.internal.analysis.inventory.Inventory;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.derating.Derating;
import dev.reliabilitygate.internal.derating.Limit;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.facts.Property;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.results.Loading;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Holds each part's loads against the limits of one requirement. */
public final class DeratingReview {
    private static final int NAMED = 8;
    private static final int MISSES = 30;

    /** One load against its limit. */
    public record Judged(PartGroup item, Loading load, double limit, String source) {
        public boolean isOver() {
            return load.figure().orElseThrow() > limit;
        }

        /** The lowest rating that would pass, to three digits; empty if none would, or if only a share is known. */
        public OptionalDouble passingRating() {
            return load.isTemperature() || load.applied().isEmpty() || limit == 0
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(
                            Figures.round(Figures.decimal(load.applied().getAsDouble() / limit), 3, RoundingMode.UP));
        }

        @Override
        public String toString() {
            return item.name().marked() + ": " + load + ", " + load.origin() + ", is over "
                    + load.showFigure(OptionalDouble.of(limit), RoundingMode.DOWN) + " (" + source + ")"
                    + (passingRating().isEmpty() ? "" : "; a rating of " + load.show(passingRating()) + " would pass");
        }
    }

    private final List<Judged> judged = new ArrayList<>();
    private final Map<String, List<PartGroup>> lacking = new LinkedHashMap<>();
    private final Map<String, Double> unchecked = new TreeMap<>();
    private double over;
    private boolean assumesHighest;

    public DeratingReview(Inventory inventory, Derating derating) {
        Map<List<Object>, List<Limit>> byClass = new HashMap<>();
        for (PartGroup item : inventory.physicalParts()) {
            PartFacts about = item.facts();
            if (about.kind() == Kind.PCB) {
                continue;
            }
            Technology technology = about.identity().technology();
            List<Limit> limits = byClass.computeIfAbsent(
                    List.of(about.kind(), technology), key -> derating.on(about.kind(), technology));
            if (limits.isEmpty()) {
                unchecked.merge(
                        (about.kind() == Kind.UNKNOWN
                                        ? "parts of no known kind"
                                        : about.kind().published()) + ", with no rule",
                        item.count(),
                        Double::sum);
            }
            int before = judged.size();
            List<Loading> loads = Loads.on(item.part());
            limits.forEach(limit -> judge(item, limit, loads));
            over += judged.subList(before, judged.size()).stream().anyMatch(Judged::isOver) ? item.count() : 0;
        }
    }

    private void judge(PartGroup item, Limit limit, List<Loading> loads) {
        PartFacts about = item.facts();
        String quantity = limit.quantity();
        boolean ofHeat = quantity.equals("junction") || quantity.equals("temperature");
        Loading load = loads.stream()
                .filter(one -> ofHeat ? one.isTemperature() : one.quantity().equals(quantity))
                .findFirst()
                .orElse(null);
        OptionalDouble board = about.board();
        double highest = Loads.highest(about);
        double most = limit.at(board.orElse(0) + about.value(Property.RISE).orElse(0), highest);
        String lack;
        if (board.isEmpty() && (ofHeat || limit.slope() != null)) {
            lack = "needs a temperature; add a 'profile' with a powered phase";
        } else if (load == null || load.origin() == Loading.Origin.ASSUMED) {
            lack = load != null && !ofHeat && load.applied().isPresent()
                    ? "has no rating to compare with; add 'rated-" + quantity + "'"
                    : "is only assumed; give "
                            + (ofHeat
                                    ? "'rise', or 'power'"
                                    : "'" + quantity + "' or 'stress'"
                                            + (quantity.equals("current") ? "" : ", or the 'nets' of a layout"));
        } else if (load.figure().isEmpty()) {
            lack = "has no rating to compare with; add 'rated-" + quantity + "'";
        } else if (load.origin() == Loading.Origin.BOUND && load.figure().getAsDouble() > most) {
            lack = "may be over its limit, as far as the nets tell; give '" + quantity + "', or state the nets";
        } else {
            judged.add(new Judged(item, load, most, limit.source()));
            assumesHighest |= !about.has(Property.MAX_JUNCTION)
                    && limit.most().applyAsDouble(highest + 100) != limit.most().applyAsDouble(highest);
            return;
        }
        if (Derating.isEssential(about.kind(), quantity) || (load != null && load.origin() == Loading.Origin.GIVEN)) {
            lacking.computeIfAbsent("the " + quantity + " of %s " + lack, key -> new ArrayList<>())
                    .add(item);
        } else {
            unchecked.merge(about.kind().published() + " " + quantity, item.count(), Double::sum);
        }
    }

    public List<Judged> judged() {
        return judged;
    }

    public List<Judged> misses() {
        return judged.stream()
                .filter(Judged::isOver)
                .sorted(Comparator.comparingDouble(
                        miss -> miss.limit() / miss.load().figure().orElseThrow()))
                .toList();
    }

    /** How many parts are over a limit. */
    public double over() {
        return over;
    }

    public List<String> gaps() {
        List<String> gaps = new ArrayList<>();
        lacking.forEach((words, items) -> gaps.add(words.replace(
                "%s", Words.some(items.stream().map(PartGroup::label).toList(), NAMED))));
        if (gaps.isEmpty() && judged.isEmpty()) {
            gaps.add(
                    "no part has both a limit and a known load, so nothing is judged; give loads, or limits for the kinds of part that the unit has");
        }
        return gaps;
    }

    /** The misses, and what was not checked. */
    public List<String> findings() {
        List<Judged> misses = misses();
        List<String> findings = new ArrayList<>(
                misses.stream().limit(MISSES).map(Judged::toString).toList());
        if (misses.size() > MISSES) {
            findings.add(
                    "and " + (misses.size() - MISSES) + " more loads over their limits; parts.csv has every share");
        }
        if (!unchecked.isEmpty()) {
            findings.add("not checked: "
                    + unchecked.entrySet().stream()
                            .map(what -> what.getKey() + " (" + Figures.of(what.getValue()) + ")")
                            .collect(Collectors.joining("; ")));
        }
        if (assumesHighest) {
            findings.add("a 'max-junction' of " + Figures.of(Derating.ASSUMED_HIGHEST)
                    + " C is assumed where none is given");
        }
        return findings;
    }
}
