package dev.reliabilitygate.internal.explain;

import dev.reliabilitygate.internal.analysis.exposure.DoseMargin;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.analysis.stress.Loads;
import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.design.RateModel;
import dev.reliabilitygate.internal.design.StatedLaw;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.handbook.HandbookRate;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.results.DoseLine;
import dev.reliabilitygate.internal.results.Explanation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one part is taken for, what it bears, and how it gets its rate. */
final class PartExplanation {
    private PartExplanation() {}

    /** A law that changes with time is worked out at {@code tested}, if there is such a time. */
    static List<Explanation> of(PartGroup item, Mission mission, @Nullable Time tested) {
        List<Explanation> lines = new ArrayList<>();
        for (StatedLaw law : item.part().laws()) {
            lines.add(Explanation.leaf(
                    law.key(),
                    law.words() + figureOf(law, item, tested),
                    law.at().fileAndLine()));
        }
        addIdentity(item, lines);
        lines.addAll(FactsExplanation.of(item.facts(), item.part().notes().trail()));
        addLoads(item, lines);
        addPredictions(item.part(), lines);
        if (item.radiation().failureDose() != null) {
            lines.add(radiation(item, mission));
        }
        return lines;
    }

    private static String figureOf(StatedLaw law, PartGroup item, @Nullable Time tested) {
        if (law.isConstant()) {
            return " = "
                    + Figures.exact(item.speed() * Rate.FIT_HOURS * law.law().rate(0)) + " FIT";
        }
        if (tested == null) {
            return "";
        }
        return "; -ln R = " + Figures.exact(item.acting(law).hazard(item.speed() * tested.hours()));
    }

    private static void addIdentity(PartGroup item, List<Explanation> lines) {
        String evidence = item.facts().identity().evidence();
        if (!evidence.isEmpty()) {
            lines.add(Explanation.leaf("taken for", item.facts().kind().published(), "by " + evidence));
        }
        String source = item.part().notes().source();
        if (!source.isEmpty()) {
            lines.add(Explanation.leaf("source", source, ""));
        }
    }

    private static void addLoads(PartGroup item, List<Explanation> lines) {
        Loads.on(item.part()).stream()
                .filter(load -> load.figure().isPresent())
                .forEach(load -> lines.add(
                        Explanation.leaf("load", load.toString(), load.origin().toString())));
        PartFacts facts = item.facts();
        if (facts.endurance() != null) {
            lines.add(Explanation.leaf(
                    "endurance",
                    facts.endurance() + ", so " + Figures.hours(facts.wornOutAfter()) + " under the profile",
                    ""));
        }
    }

    private static void addPredictions(Part part, List<Explanation> lines) {
        for (Assumption assumption : part.notes().assumptions()) {
            lines.add(Explanation.leaf(assumption.key(), assumption.value(), "assumption"));
        }
        for (RateModel rate : part.rates()) {
            if (rate instanceof RateModel.Predicted predicted) {
                lines.add(prediction(predicted));
            }
        }
    }

    private static Explanation prediction(RateModel.Predicted rate) {
        return switch (rate.method()) {
            // Like parts share a prediction that words the first one's values, so this part is predicted anew.
            case FIDES ->
                FidesExplanation.of(((RateModel.Fides) rate).prediction().part().predict());
            case HANDBOOK -> partsCount(((RateModel.Handbook) rate).count());
        };
    }

    private static Explanation partsCount(HandbookRate handbook) {
        return Explanation.leaf(
                handbook.model(),
                Figures.exact(handbook.nominal().fit()) + " FIT = " + Figures.exact(handbook.cell())
                        + " in 1e6 h x quality " + Figures.exact(handbook.quality()) + " x (powered share "
                        + Figures.exact(handbook.poweredShare()) + " + a tenth of the rest)",
                handbook.origin());
    }

    private static Explanation radiation(PartGroup item, Mission mission) {
        DoseLine dose = DoseMargin.of(item, mission).line();
        String behind = dose.shielding() == null ? "" : "; behind " + dose.shielding();
        return Explanation.leaf(
                "radiation", dose + "; " + dose.law() + behind, item.at().fileAndLine());
    }
}
