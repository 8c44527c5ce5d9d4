package dev.reliabilitygate.internal.analysis;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.fides.Dispute;
import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Stress;
import dev.reliabilitygate.internal.fides.Tables;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Text;
import dev.reliabilitygate.internal.results.FitBreakdown;
import dev.reliabilitygate.internal.results.PartName;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shares a unit's FIT out among its parts, families, phases, stresses and assumptions. */
public final class FitSurvey {
    /** What each assumption puts at stake is remembered, since that takes a prediction of its own. */
    private final IdentityHashMap<Prediction, Map<Key, Double>> stakes = new IdentityHashMap<>();

    private record Topic(Family family, Assumption assumption) {}

    /** The parts for which one assumption was made. */
    private static final class Tally {
        final List<PartName> groups = new ArrayList<>();
        double parts;
        double atStake;
    }

    public FitBreakdown of(UnitAnalysis analysis) {
        List<FitBreakdown.PartShare> parts = new ArrayList<>();
        Map<String, Double> families = new LinkedHashMap<>();
        IdentityHashMap<Prediction, List<PartName>> alike = new IdentityHashMap<>();
        List<Prediction> predictions = new ArrayList<>();
        for (PartGroup item : analysis.items()) {
            if (item.part().hasRate() && item.count() > 0) {
                double each = item.fit(analysis.design.mission().duration(), Basis.NOMINAL);
                PartName name = item.name();
                parts.add(new FitBreakdown.PartShare(name, item.model(), each, each * item.count()));
                families.merge(item.family(), each * item.count(), Double::sum);
                Prediction fides = item.part().fides();
                if (fides != null) {
                    alike.computeIfAbsent(fides, key -> {
                                predictions.add(key);
                                return new ArrayList<>();
                            })
                            .add(name);
                }
            }
        }
        parts.sort((a, b) -> Double.compare(b.fit(), a.fit()));
        Map<String, Double> phases = new LinkedHashMap<>();
        Map<String, Double> stresses = new LinkedHashMap<>();
        Map<Topic, Tally> assumed = new LinkedHashMap<>();
        Set<Dispute> disputes = EnumSet.noneOf(Dispute.class);
        for (Prediction fides : predictions) {
            List<PartName> items = requireNonNull(alike.get(fides));
            double count = 0;
            for (PartName item : items) {
                count += item.count();
            }
            for (Prediction.Share share : fides.phases()) {
                phases.merge(
                        fides.part().profile().name() + ": "
                                + share.terms().phase().name(),
                        count * share.total(),
                        Double::sum);
                for (Map.Entry<Stress, Double> stress : share.fit().entrySet()) {
                    stresses.merge(Text.key(stress.getKey()), count * stress.getValue(), Double::sum);
                }
            }
            for (Assumption assumption : fides.assumptions()) {
                Tally tally = assumed.computeIfAbsent(new Topic(fides.family(), assumption), topic -> new Tally());
                tally.groups.addAll(items);
                tally.parts += count;
                tally.atStake += count * atStake(fides, assumption);
            }
            disputes.addAll(fides.disputes());
        }
        List<FitBreakdown.Assumed> ranked = new ArrayList<>();
        assumed.forEach((topic, tally) -> ranked.add(new FitBreakdown.Assumed(
                topic.family().toString(),
                topic.assumption().key().toString(),
                topic.assumption().value(),
                List.copyOf(tally.groups),
                tally.parts,
                tally.atStake)));
        ranked.sort((a, b) -> Double.compare(b.atStake(), a.atStake()));
        return new FitBreakdown(
                analysis.fit(Basis.NOMINAL),
                parts,
                ranked(families),
                ranked(phases),
                ranked(stresses),
                ranked,
                disputes.stream()
                        .map(dispute -> new FitBreakdown.Disputed(dispute.toString(), dispute.isLarge()))
                        .toList(),
                predictions.isEmpty() ? "" : Tables.PROVENANCE);
    }

    private static List<FitBreakdown.Share> ranked(Map<String, Double> fits) {
        List<FitBreakdown.Share> shares = new ArrayList<>();
        for (Map.Entry<String, Double> fit : fits.entrySet()) {
            shares.add(new FitBreakdown.Share(fit.getKey(), fit.getValue()));
        }
        shares.sort((a, b) -> Double.compare(b.fit(), a.fit()));
        return shares;
    }

    private double atStake(Prediction fides, Assumption assumption) {
        return stakes.computeIfAbsent(fides, key -> new EnumMap<>(Key.class))
                .computeIfAbsent(assumption.key(), key -> fides.atStake(assumption));
    }
}
