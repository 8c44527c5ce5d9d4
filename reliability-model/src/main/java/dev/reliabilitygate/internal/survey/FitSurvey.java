package dev.reliabilitygate.internal.survey;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.analysis.stress.DeratingReview;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.fides.Dispute;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Tables;
import dev.reliabilitygate.internal.handbook.HandbookRate;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.results.FitBreakdown;
import dev.reliabilitygate.internal.results.PartName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shares a unit's FIT out among its parts, families, phases, stresses and assumptions. */
public final class FitSurvey {
    /** What each assumption puts at stake is remembered, since that takes a prediction of its own. Like parts share their phases. */
    private final IdentityHashMap<Object, Map<Assumption, Double>> stakes = new IdentityHashMap<>();

    private record Topic(String family, Assumption assumption) {
        // Written out because the generated methods are slow to link, and every run needs these.
        @Override
        public boolean equals(@Nullable Object object) {
            return object instanceof Topic other && family.equals(other.family) && assumption.equals(other.assumption);
        }

        @Override
        public int hashCode() {
            return 31 * family.hashCode() + assumption.hashCode();
        }
    }

    /** The parts that share a prediction or an assumption. */
    private static final class Tally {
        final List<PartName> groups = new ArrayList<>();
        double parts;
        double atStake;

        void add(List<PartName> more, double count, double each) {
            groups.addAll(more);
            parts += count;
            atStake += count * each;
        }
    }

    public FitBreakdown of(UnitAnalysis analysis) {
        List<FitBreakdown.PartShare> parts = new ArrayList<>();
        Map<String, Double> families = new LinkedHashMap<>();
        Map<Topic, Tally> assumed = new LinkedHashMap<>();
        IdentityHashMap<Object, Tally> alike = new IdentityHashMap<>();
        List<Prediction> predictions = new ArrayList<>();
        boolean handbook = false;
        for (PartGroup item : analysis.items()) {
            Part part = item.part();
            if (!part.hasRate() || item.count() == 0) {
                continue;
            }
            double each = item.fit(analysis.design.mission().duration(), Basis.NOMINAL);
            PartName name = item.name();
            parts.add(new FitBreakdown.PartShare(
                    name, item.model(), each, each * item.count(), part.notes().source()));
            families.merge(item.family(), each * item.count(), Double::sum);
            handbook |= part.usesTheHandbook();
            tally(assumed, item, part.notes().assumptions(), each);
            Prediction fides = part.fides();
            if (fides != null) {
                alike.computeIfAbsent(fides.phases(), key -> {
                            predictions.add(fides);
                            return new Tally();
                        })
                        .add(List.of(name), item.count(), 0);
            }
        }
        for (PartGroup item : analysis.inventory().physicalParts()) {
            if (!item.part().hasRate()) {
                tally(assumed, item, item.part().notes().assumptions(), 0);
            }
        }
        for (DeratingReview.Assumed part : analysis.assumedInDerating()) {
            tally(assumed, part.item(), part.assumptions(), 0);
        }
        parts.sort((a, b) -> Double.compare(b.fit(), a.fit()));
        Map<String, Double> phases = new LinkedHashMap<>();
        Map<String, Double> stresses = new LinkedHashMap<>();
        Set<Dispute> disputes = EnumSet.noneOf(Dispute.class);
        for (Prediction fides : predictions) {
            Tally like = requireNonNull(alike.get(fides.phases()));
            for (Prediction.Share share : fides.phases()) {
                phases.merge(
                        fides.part().profile().name() + ": "
                                + share.terms().phase().name(),
                        like.parts * share.total(),
                        Double::sum);
                share.fit().forEach((stress, fit) -> stresses.merge(Words.key(stress), like.parts * fit, Double::sum));
            }
            for (Assumption assumption : fides.assumptions()) {
                assumed.computeIfAbsent(new Topic(fides.family().toString(), assumption), topic -> new Tally())
                        .add(like.groups, like.parts, atStake(fides, assumption));
            }
            disputes.addAll(fides.disputes());
        }
        return new FitBreakdown(
                analysis.fit(Basis.NOMINAL),
                analysis.wearOut().first(),
                parts,
                ranked(families),
                ranked(phases),
                ranked(stresses),
                byStake(assumed),
                disputes.stream()
                        .map(dispute -> new FitBreakdown.Disputed(dispute.toString(), dispute.isLarge()))
                        .toList(),
                ((predictions.isEmpty() ? "" : Tables.PROVENANCE) + (handbook ? " " + HandbookRate.PROVENANCE : ""))
                        .strip());
    }

    private static void tally(
            Map<Topic, Tally> assumed, PartGroup item, Collection<Assumption> assumptions, double fitEach) {
        for (Assumption assumption : assumptions) {
            String kind = item.facts().kind() == Kind.UNKNOWN
                    ? "unknown part"
                    : item.facts().kind().published();
            assumed.computeIfAbsent(new Topic(kind, assumption), topic -> new Tally())
                    .add(List.of(item.name()), item.count(), fitEach);
        }
    }

    private static List<FitBreakdown.Assumed> byStake(Map<Topic, Tally> assumed) {
        List<FitBreakdown.Assumed> ranked = new ArrayList<>();
        assumed.forEach((topic, tally) -> ranked.add(new FitBreakdown.Assumed(
                topic.family(),
                topic.assumption().key(),
                topic.assumption().value(),
                List.copyOf(tally.groups),
                tally.parts,
                tally.atStake)));
        ranked.sort((a, b) -> Double.compare(b.atStake(), a.atStake()));
        return ranked;
    }

    private static List<FitBreakdown.Share> ranked(Map<String, Double> fits) {
        List<FitBreakdown.Share> shares = new ArrayList<>();
        fits.forEach((name, fit) -> shares.add(new FitBreakdown.Share(name, fit)));
        shares.sort((a, b) -> Double.compare(b.fit(), a.fit()));
        return shares;
    }

    private double atStake(Prediction fides, Assumption assumption) {
        return stakes.computeIfAbsent(fides.phases(), key -> new HashMap<>())
                .computeIfAbsent(assumption, fides::atStake);
    }
}
