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
import dev.reliabilitygate.internal.quantity.Basis;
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
    private static final double LEAST_IMPORTANCE = 1e-9;

    /** Stands for an infinite hazard, of which no share could be taken. */
    private static final double MOST_HAZARD = 1e100;

    private final RemedySearch search;
    private final UnitAnalysis analysis;
    private final Optional<Time> tested;
    /** A quick estimate of each unit's share of the hazard, handed down from the top. It picks whom to evaluate exactly. */
    private final Map<String, Double> unitShares = new HashMap<>();

    private final Map<Block, Block> untied = new HashMap<>();
    private final List<Share> estimates = new ArrayList<>();

    /** Like parts, and the share of the cumulative hazard or of the FIT that would go if they never failed. */
    record Share(PartGroup item, Cause cause, double importance) {}

    enum Cause {
        FIT,
        RANDOM,
        ENDURANCE,
        DOSE;

        /** Whether a lower rate would lessen it. */
        boolean isARate() {
            return this == FIT || this == RANDOM;
        }
    }

    Importance(RemedySearch search) {
        this.search = search;
        this.analysis = search.analysis;
        this.tested = search.requirement.testedAt();
        if (tested.isPresent()) {
            unitShares.put(analysis.unit.name(), 1.0);
            analysis.inventory().outerFirst().forEach(this::handDown);
        }
    }

    /** The unit's own parts and what it holds in series get their shares, and the members of its group get the rest. */
    private void handDown(Unit unit) {
        double share = unitShares.getOrDefault(unit.name(), 0.0);
        double whole = Math.max(hazard(unit), Double.MIN_NORMAL);
        double left = 1;
        for (PartGroup item : PartGroup.of(unit, analysis.inventory().copies(unit))) {
            double part = Math.min(1, item.perUnit() * capped(LifeModel.of(item)) / whole);
            estimates.add(new Share(item, Cause.RANDOM, share * part));
            left -= part;
        }
        List<Use> inSeries = unit.structure().inSeries();
        for (Use use : inSeries) {
            double part = Math.min(1, use.count() * hazard(use) / whole);
            unitShares.merge(use.unit(), share * part, Double::sum);
            left -= part;
        }
        List<Use> uses = unit.structure().uses();
        handToMembers(uses.subList(inSeries.size(), uses.size()), share, Math.max(0, left));
    }

    /** Divides the part {@code left} of a unit's share among its group's members, by their hazards. */
    private void handToMembers(List<Use> members, double share, double left) {
        double all = Double.MIN_NORMAL;
        for (Use use : members) {
            all += hazard(use);
        }
        for (Use use : members) {
            double part = left * hazard(use) / all;
            unitShares.merge(use.unit(), share * part, Double::sum);
        }
    }

    private double hazard(Use use) {
        return hazard(analysis.design.unit(use.unit()));
    }

    private double hazard(Unit unit) {
        return capped(Blocks.untied(analysis.life.mention(unit.name()), untied));
    }

    private double capped(Block block) {
        return Math.min(block.hazard(tested.orElseThrow().hours()), MOST_HAZARD);
    }

    /** The units that hold a redundant group, the weightiest first. */
    List<Unit> groups() {
        return analysis.inventory().units().stream()
                .filter(Importance::holdsAGroup)
                .sorted(Comparator.comparingDouble(unit -> -unitShares.getOrDefault(unit.name(), 0.0)))
                .toList();
    }

    static boolean holdsAGroup(Unit unit) {
        return unit.structure().redundancy() != null || unit.structure().pair() != null;
    }

    List<Share> contributors() {
        if (search.requirement.kind().isOfRates()) {
            return top(sharesOfFit());
        }
        if (tested.isEmpty()) {
            return List.of();
        }
        double total = capped(analysis.whole());
        List<Share> found = new ArrayList<>();
        for (Share estimate : top(estimates)) {
            found.add(new Share(estimate.item(), Cause.RANDOM, shareOfRandomFailures(estimate, total)));
        }
        addWornOut(total, found);
        if (analysis.isExposed()) {
            addExposed(total, found);
        }
        return top(found);
    }

    private List<Share> sharesOfFit() {
        Basis basis = search.requirement.basis();
        double total = analysis.fit(basis);
        List<Share> shares = new ArrayList<>();
        for (PartGroup item : analysis.items()) {
            shares.add(new Share(item, Cause.FIT, analysis.fitOfAll(item, basis) / total));
        }
        return shares;
    }

    /** It is exact while there is work to spare, and else follows from the estimate. */
    private double shareOfRandomFailures(Share estimate, double total) {
        if (search.hasWorkToSpare()) {
            Double without = search.evaluate(
                    () -> DesignChanges.withParts(
                            analysis.design, List.of(estimate.item()), perfect -> DesignChanges.atRate(perfect, 0)),
                    changed -> capped(changed.whole()));
            if (without != null) {
                return 1 - without / total;
            }
        }
        return estimate.importance() * capped(analysis.random()) / total;
    }

    private void addWornOut(double total, List<Share> found) {
        for (PartGroup item : analysis.wearOut().parts()) {
            if (WearOut.hours(item) < tested.orElseThrow().hours()) {
                found.add(new Share(
                        item, Cause.ENDURANCE, (capped(analysis.worn()) - capped(analysis.random())) / total));
            }
        }
    }

    /** Under redundancy all the copies of a part would add up to more than dose does to the unit, so that caps them. */
    private void addExposed(double total, List<Share> found) {
        for (DoseMargin line : analysis.doses()) {
            PartGroup item = line.item();
            double perUnit = item.perUnit() * capped(analysis.doseModel().of(item));
            double ofAllCopies = perUnit * Math.max(1, item.copies());
            found.add(new Share(item, Cause.DOSE, Math.min(ofAllCopies, capped(analysis.dose())) / total));
        }
    }

    /** The largest, and of equals the first. A BOM has too many to sort. */
    private static List<Share> top(List<Share> all) {
        List<Share> top = new ArrayList<>();
        for (Share share : all) {
            int place = top.size();
            while (place > 0 && top.get(place - 1).importance() < share.importance()) {
                place--;
            }
            if (place < RANKED && share.importance() > LEAST_IMPORTANCE) {
                top.add(place, share);
                top.subList(Math.min(RANKED, top.size()), top.size()).clear();
            }
        }
        return top;
    }
}
