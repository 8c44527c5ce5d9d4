package dev.reliabilitygate.internal.check;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.fides.Dispute;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Stress;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Rate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A unit's nominal FIT and where it comes from. Each list is sorted, largest first. Phases and stresses cover its FIDES parts. */
public record FitBreakdown(
        double fit,
        List<PartShare> parts,
        List<Share> families,
        List<Share> phases,
        List<Share> stresses,
        List<Assumed> assumptions,
        Set<Dispute> disputes) {
    public record Share(String name, double fit) {}

    public record PartShare(PartGroup item, double each, double fit) {}

    /** One assumption, the parts for which it was made, and the FIT that would go if it turned out at its kindest. */
    public record Assumed(String family, Assumption assumption, List<PartGroup> items, double parts, double atStake) {
        public String where() {
            return Words.some(items.stream().limit(3).map(PartGroup::label).toList(), 3)
                    + (items.size() > 3 ? ", ..." : "");
        }

        @Override
        public String toString() {
            return family + " " + assumption + " (" + Figures.of(parts) + (parts == 1 ? " part, " : " parts, ")
                    + Figures.fit(atStake) + " at stake)";
        }
    }

    /** Mean time between failures of any part, in hours. */
    public double mtbf() {
        return Rate.FIT_HOURS / fit;
    }

    static FitBreakdown of(UnitAnalysis analysis, Stakes stakes) {
        List<PartShare> parts = new ArrayList<>();
        Map<String, Double> families = new LinkedHashMap<>();
        IdentityHashMap<Prediction, List<PartGroup>> alike = new IdentityHashMap<>();
        List<Prediction> predictions = new ArrayList<>();
        for (PartGroup item : analysis.items()) {
            if (item.part().hasRate() && item.count() > 0) {
                double each = item.fit(analysis.design.mission().duration(), Basis.NOMINAL);
                parts.add(new PartShare(item, each, each * item.count()));
                families.merge(item.family(), each * item.count(), Double::sum);
                Prediction fides = item.part().fides();
                if (fides != null) {
                    alike.computeIfAbsent(fides, key -> {
                                predictions.add(key);
                                return new ArrayList<>();
                            })
                            .add(item);
                }
            }
        }
        parts.sort((a, b) -> Double.compare(b.fit(), a.fit()));
        Map<String, Double> phases = new LinkedHashMap<>();
        Map<String, Double> stresses = new LinkedHashMap<>();
        Map<String, Assumed> assumed = new LinkedHashMap<>();
        Set<Dispute> disputes = EnumSet.noneOf(Dispute.class);
        for (Prediction fides : predictions) {
            List<PartGroup> items = requireNonNull(alike.get(fides));
            double count = 0;
            for (PartGroup item : items) {
                count += item.count();
            }
            for (Prediction.Share share : fides.phases()) {
                phases.merge(
                        fides.part().profile().name() + ": "
                                + share.terms().phase().name(),
                        count * share.total(),
                        Double::sum);
                for (Map.Entry<Stress, Double> stress : share.fit().entrySet()) {
                    stresses.merge(Words.key(stress.getKey()), count * stress.getValue(), Double::sum);
                }
            }
            for (Assumption assumption : fides.assumptions()) {
                assumed.merge(
                        fides.family() + " " + assumption,
                        new Assumed(
                                fides.family().toString(),
                                assumption,
                                new ArrayList<>(items),
                                count,
                                count * stakes.of(fides, assumption)),
                        FitBreakdown::together);
            }
            disputes.addAll(fides.disputes());
        }
        List<Assumed> ranked = new ArrayList<>(assumed.values());
        ranked.sort((a, b) -> Double.compare(b.atStake(), a.atStake()));
        return new FitBreakdown(
                analysis.fit(Basis.NOMINAL),
                parts,
                ranked(families),
                ranked(phases),
                ranked(stresses),
                ranked,
                disputes);
    }

    private static Assumed together(Assumed first, Assumed more) {
        first.items().addAll(more.items());
        return new Assumed(
                first.family(),
                first.assumption(),
                first.items(),
                first.parts() + more.parts(),
                first.atStake() + more.atStake());
    }

    private static List<Share> ranked(Map<String, Double> fits) {
        List<Share> shares = new ArrayList<>();
        for (Map.Entry<String, Double> fit : fits.entrySet()) {
            shares.add(new Share(fit.getKey(), fit.getValue()));
        }
        shares.sort((a, b) -> Double.compare(b.fit(), a.fit()));
        return shares;
    }

    /** Remembers what each assumption puts at stake, since that takes a prediction of its own. */
    static final class Stakes {
        private final IdentityHashMap<Prediction, Map<Key, Double>> known = new IdentityHashMap<>();

        double of(Prediction fides, Assumption assumption) {
            return known.computeIfAbsent(fides, key -> new EnumMap<>(Key.class))
                    .computeIfAbsent(assumption.key(), key -> fides.atStake(assumption));
        }
    }
}
