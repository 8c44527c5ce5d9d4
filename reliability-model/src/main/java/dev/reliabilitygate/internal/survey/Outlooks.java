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
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** How a unit's FIT would be on a cooler or a hotter board, and with the kindest assumptions. Only FIDES parts and endurances move. */
final class Outlooks {
    private static final int[] BOARD_CELSIUS = {25, 40, 55, 70, 85};

    /** The place of the kindest outlook, after those of the temperatures. */
    private static final int KINDEST = BOARD_CELSIUS.length;

    /** One part's FIT in each outlook. */
    private static final class Rates {
        final double[] fits = new double[KINDEST + 1];
    }

    /** Each profile as it is at a board temperature. */
    private final Map<Map.Entry<Profile, Integer>, Profile> profiles = new HashMap<>();

    /** Like parts share their phases. */
    private final IdentityHashMap<Object, Rates> known = new IdentityHashMap<>();

    /** Null for a unit that has no FIDES part. */
    @Nullable
    Outlook of(UnitAnalysis analysis) {
        Moving moving = new Moving(analysis.fit(Basis.NOMINAL));
        for (PartGroup item : analysis.items()) {
            moving.add(item);
        }
        if (moving.counts.isEmpty()) {
            return null;
        }
        Map<Profile, Double> hottestBoards = hottestBoards(analysis);
        List<Outlook.AtHeat> byHeat = new ArrayList<>();
        for (int i = 0; i < BOARD_CELSIUS.length; i++) {
            int celsius = BOARD_CELSIUS[i];
            OptionalDouble fit =
                    overheats(hottestBoards, celsius) ? OptionalDouble.empty() : OptionalDouble.of(moving.fit(i));
            byHeat.add(new Outlook.AtHeat(celsius, fit, firstWearOut(analysis, celsius)));
        }
        return new Outlook(moving.fit(KINDEST), byHeat);
    }

    /** The FIDES parts of a unit, and the FIT of all the others. */
    private final class Moving {
        private final Map<Rates, Double> counts = new LinkedHashMap<>();
        private double fixed;

        Moving(double fit) {
            this.fixed = fit;
        }

        void add(PartGroup item) {
            Prediction fides = item.part().fides();
            if (fides != null) {
                Rates rates = known.computeIfAbsent(fides.phases(), phases -> rates(fides));
                counts.put(rates, counts.getOrDefault(rates, 0.0) + item.count());
                fixed -= item.count() * fides.nominal().fit();
            }
        }

        double fit(int outlook) {
            DoubleSummaryStatistics sum = new DoubleSummaryStatistics();
            for (Map.Entry<Rates, Double> parts : counts.entrySet()) {
                sum.accept(parts.getValue() * parts.getKey().fits[outlook]);
            }
            return Math.max(0, fixed) + sum.getSum();
        }
    }

    private OptionalDouble firstWearOut(UnitAnalysis analysis, int celsius) {
        double first = Double.POSITIVE_INFINITY;
        for (PartGroup item : analysis.wearOut().parts()) {
            PartFacts facts = item.facts();
            first = Math.min(
                    first, requireNonNull(facts.endurance()).hours(at(requireNonNull(facts.profile()), celsius)));
        }
        return analysis.wearOut().parts().isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(first);
    }

    private Profile at(Profile profile, int celsius) {
        return profiles.computeIfAbsent(Map.entry(profile, celsius), key -> profile.runningAt(celsius));
    }

    /** For each profile, the board temperature above which one of its parts is over a rating. No model holds there. */
    private static Map<Profile, Double> hottestBoards(UnitAnalysis analysis) {
        Map<Profile, Double> hottest = new HashMap<>();
        for (PartGroup item : analysis.inventory().physicalParts()) {
            lower(hottest, item.facts());
        }
        return hottest;
    }

    private static void lower(Map<Profile, Double> hottest, PartFacts part) {
        double own = Overstress.hottestBoard(part);
        if (part.profile() != null && own < hottest.getOrDefault(part.profile(), Double.POSITIVE_INFINITY)) {
            hottest.put(part.profile(), own);
        }
    }

    private boolean overheats(Map<Profile, Double> hottestBoards, int celsius) {
        for (Map.Entry<Profile, Double> limit : hottestBoards.entrySet()) {
            if (at(limit.getKey(), celsius).hottest().orElse(Double.NEGATIVE_INFINITY) > limit.getValue()) {
                return true;
            }
        }
        return false;
    }

    private Rates rates(Prediction fides) {
        Rates rates = new Rates();
        for (int i = 0; i < BOARD_CELSIUS.length; i++) {
            rates.fits[i] = fides.part()
                    .under(at(fides.part().profile(), BOARD_CELSIUS[i]))
                    .predict()
                    .nominal()
                    .fit();
        }
        rates.fits[KINDEST] = fides.kindest();
        return rates;
    }
}
