package dev.reliabilitygate.internal.survey;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.facts.Overstress;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.results.Outlook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How a unit's FIT would be on a cooler or a hotter board, and with the kindest assumptions. Only FIDES parts and endurances move. */
final class Outlooks {
    private static final int[] BOARD_CELSIUS = {25, 40, 55, 70, 85};

    /** One part's FIT at its kindest, and at each temperature. */
    private record Rates(double kindest, List<Double> byHeat) {}

    /** Each profile as it is at a board temperature. */
    private final Map<Map.Entry<Profile, Integer>, Profile> profiles = new HashMap<>();

    /** Like parts share their phases. */
    private final IdentityHashMap<Object, Rates> known = new IdentityHashMap<>();

    /** Null for a unit that has no FIDES part. */
    @Nullable
    Outlook of(UnitAnalysis analysis) {
        IdentityHashMap<Rates, Integer> places = new IdentityHashMap<>();
        List<Rates> distinct = new ArrayList<>();
        List<Double> counts = new ArrayList<>();
        double fixed = analysis.fit(Basis.NOMINAL);
        for (PartGroup item : analysis.items()) {
            Prediction fides = item.part().fides();
            if (fides != null) {
                Rates figures = known.computeIfAbsent(fides.phases(), phases -> figures(fides));
                int place = places.computeIfAbsent(figures, key -> distinct.size());
                if (place == distinct.size()) {
                    distinct.add(figures);
                    counts.add(0.0);
                }
                counts.set(place, counts.get(place) + item.count());
                fixed -= item.count() * fides.nominal().fit();
            }
        }
        if (distinct.isEmpty()) {
            return null;
        }
        double others = Math.max(0, fixed);
        ToDoubleFunction<ToDoubleFunction<Rates>> total = each -> others
                + IntStream.range(0, distinct.size())
                        .mapToDouble(i -> counts.get(i) * each.applyAsDouble(distinct.get(i)))
                        .sum();
        Map<Profile, Double> hottestBoards = hottestBoards(analysis);
        List<Outlook.AtHeat> byHeat = new ArrayList<>();
        for (int i = 0; i < BOARD_CELSIUS.length; i++) {
            int index = i;
            OptionalDouble wearOut = analysis.wearOut().parts().stream()
                    .map(item -> item.facts())
                    .mapToDouble(about -> requireNonNull(about.endurance())
                            .hours(at(requireNonNull(about.profile()), BOARD_CELSIUS[index])))
                    .min();
            boolean possible = !overheats(hottestBoards, BOARD_CELSIUS[i]);
            byHeat.add(new Outlook.AtHeat(
                    BOARD_CELSIUS[i],
                    possible
                            ? OptionalDouble.of(total.applyAsDouble(
                                    figures -> figures.byHeat().get(index)))
                            : OptionalDouble.empty(),
                    wearOut));
        }
        return new Outlook(total.applyAsDouble(Rates::kindest), byHeat);
    }

    private Profile at(Profile profile, int celsius) {
        return profiles.computeIfAbsent(Map.entry(profile, celsius), key -> profile.runningAt(celsius));
    }

    /** For each profile, the board temperature above which one of its parts is over a rating. No model holds there. */
    private static Map<Profile, Double> hottestBoards(UnitAnalysis analysis) {
        Map<Profile, Double> hottest = new HashMap<>();
        for (PartGroup item : analysis.inventory().physicalParts()) {
            PartFacts part = item.facts();
            double own = Overstress.hottestBoard(part);
            if (part.profile() != null && own < hottest.getOrDefault(part.profile(), Double.POSITIVE_INFINITY)) {
                hottest.put(part.profile(), own);
            }
        }
        return hottest;
    }

    private boolean overheats(Map<Profile, Double> hottestBoards, int celsius) {
        for (Map.Entry<Profile, Double> limit : hottestBoards.entrySet()) {
            if (at(limit.getKey(), celsius).hottest().orElse(Double.NEGATIVE_INFINITY) > limit.getValue()) {
                return true;
            }
        }
        return false;
    }

    private Rates figures(Prediction fides) {
        List<Double> byHeat = new ArrayList<>();
        for (int celsius : BOARD_CELSIUS) {
            byHeat.add(fides.part()
                    .under(at(fides.part().profile(), celsius))
                    .predict()
                    .nominal()
                    .fit());
        }
        return new Rates(fides.kindest(), byHeat);
    }
}
