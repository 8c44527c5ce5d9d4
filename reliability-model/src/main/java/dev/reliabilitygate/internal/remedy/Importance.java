package dev.reliabilitygate.internal.remedy;

import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.exposure.DoseMargin;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.analysis.lifetime.LifeModel;
import dev.reliabilitygate.internal.analysis.lifetime.WearOut;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.life.structures.Blocks;
import dev.reliabilitygate.internal.quantity.Time;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Ranks what contributes to a figure. */
final class Importance {
    private static final int RANKED = 8;

    private final RemedySearch search;
    private final UnitAnalysis analysis;
    private final Optional<Time> tested;
    /** A quick estimate of each unit's share of the hazard, handed down from the top. It picks whom to evaluate exactly. */
    private final Map<String, Double> unitShares = new HashMap<>();

    private final Map<Block, Block> untied = new HashMap<>();
    private final List<Share> estimates = new ArrayList<>();

    /** Like parts, and the share of the cumulative hazard or of the FIT that would go if they never failed. */
    record Share(PartGroup item, String cause, double importance) {}

    Importance(RemedySearch search) {
        this.search = search;
        this.analysis = search.analysis;
        this.tested = search.requirement.testedAt();
        if (tested.isPresent()) {
            unitShares.put(analysis.unit.name(), 1.0);
            analysis.inventory().outerFirst().forEach(this::handDown);
        }
    }

    private void handDown(Unit unit) {
        double share = unitShares.getOrDefault(unit.name(), 0.0);
        double whole = Math.max(hazard(unit), Double.MIN_NORMAL);
        double left = 1;
        for (PartGroup item : PartGroup.of(unit, analysis.inventory().copies(unit))) {
            double part = Math.min(1, item.perUnit() * capped(LifeModel.of(item)) / whole);
            estimates.add(new Share(item, "random", share * part));
            left -= part;
        }
        List<Use> uses = unit.structure().uses();
        int inSeries = unit.structure().inSeries().size();
        double members = Double.MIN_NORMAL;
        for (Use use : uses.subList(inSeries, uses.size())) {
            members += hazard(analysis.design.unit(use.unit()));
        }
        for (int i = 0; i < uses.size(); i++) {
            double own = hazard(analysis.design.unit(uses.get(i).unit()));
            double part =
                    i < inSeries ? Math.min(1, uses.get(i).count() * own / whole) : Math.max(0, left) * own / members;
            left -= i < inSeries ? part : 0;
            unitShares.merge(uses.get(i).unit(), share * part, Double::sum);
        }
    }

    private double hazard(Unit unit) {
        return capped(Blocks.untied(analysis.life.mention(unit.name()), untied));
    }

    private double capped(Block block) {
        return Math.min(block.hazard(tested.orElseThrow().hours()), 1e100);
    }

    /** The units that hold a redundant group, the weightiest first. */
    List<Unit> groups() {
        return analysis.inventory().units().stream()
                .filter(unit -> unit.structure().redundancy() != null
                        || unit.structure().pair() != null)
                .sorted(Comparator.comparingDouble(unit -> -unitShares.getOrDefault(unit.name(), 0.0)))
                .toList();
    }

    List<Share> contributors() {
        List<Share> found = new ArrayList<>();
        if (search.requirement.kind().isOfRates()) {
            double total = analysis.fit(search.requirement.basis());
            for (PartGroup item : analysis.items()) {
                found.add(new Share(item, "fit", analysis.fitOfAll(item, search.requirement.basis()) / total));
            }
        } else if (tested.isPresent()) {
            double total = capped(analysis.whole());
            for (Share estimate : top(estimates)) {
                PartGroup item = estimate.item();
                Double without = !search.hasWorkToSpare()
                        ? null
                        : search.evaluate(
                                () -> DesignChanges.withParts(
                                        analysis.design, List.of(item), perfect -> DesignChanges.atRate(perfect, 0)),
                                changed -> capped(changed.whole()));
                found.add(new Share(
                        item,
                        "random",
                        without == null
                                ? estimate.importance() * capped(analysis.random()) / total
                                : 1 - without / total));
            }
            for (PartGroup item : analysis.wearOut().parts()) {
                if (WearOut.hours(item) < tested.get().hours()) {
                    found.add(new Share(
                            item, "endurance", (capped(analysis.worn()) - capped(analysis.random())) / total));
                }
            }
            for (DoseMargin line : analysis.isExposed() ? analysis.doses() : List.<DoseMargin>of()) {
                double own = line.item().perUnit() * capped(analysis.doseModel().of(line.item()));
                found.add(new Share(
                        line.item(),
                        "dose",
                        Math.min(own * Math.max(1, line.item().copies()), capped(analysis.dose())) / total));
            }
        }
        return top(found);
    }

    /** The largest, and of equals the first. A BOM has too many to sort. */
    private static List<Share> top(List<Share> all) {
        List<Share> top = new ArrayList<>();
        for (Share share : all) {
            int place = top.size();
            while (place > 0 && top.get(place - 1).importance() < share.importance()) {
                place--;
            }
            if (place < RANKED && share.importance() > 1e-9) {
                top.add(place, share);
                top.subList(Math.min(RANKED, top.size()), top.size()).clear();
            }
        }
        return top;
    }
}
