package dev.reliabilitygate.internal.analysis.exposure;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.analysis.inventory.Inventory;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.analysis.lifetime.LifeModel;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.design.ModulePair;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.StandbyMode;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.dose.Exposure;
import dev.reliabilitygate.internal.dose.FailureDose;
import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.life.structures.Blocks;
import dev.reliabilitygate.internal.life.structures.Copies;
import dev.reliabilitygate.internal.quantity.Dose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Builds a unit's block for dose (P2), in which spares earn no credit. An assembly's place reaches all within it that has none,
 * and its rating covers all that state none, so one unit may meet dose differently in each of its uses.
 */
public final class DoseModel {
    private final Design design;
    private final LifeModel life;
    private final Inventory inventory;
    private final Unit root;
    private final Map<String, Map<Around, Double>> uses = new HashMap<>();
    /** By the name of a unit and what lies around it. */
    private final Map<Map.Entry<String, Around>, Block> blocks = new HashMap<>();

    private final List<PartGroup> items = new ArrayList<>();

    /** What lies around a unit: the nearest rating with the place at which it counts, and the nearest place. */
    private record Around(Radiation cover, Radiation place) {
        static final Around NOTHING = new Around(Radiation.UNKNOWN, Radiation.UNKNOWN);

        // Written out because the generated method is slow to link, and every run needs it.
        @Override
        public int hashCode() {
            return Objects.hash(
                    cover.failureDose() == null
                            ? 0
                            : cover.failureDose().rating().rad(),
                    place.dose() == null ? 0 : place.dose().rad(),
                    place.shielding() == null ? "" : place.shielding().text());
        }

        Around inside(Radiation own) {
            Radiation here = Radiation.UNKNOWN.placedAs(own.within(place));
            return new Around(own.isKnown() ? own.placedAs(here) : cover, here);
        }
    }

    /** Copies of a unit within another, and what lies around them. */
    private record Inner(Use use, Around around) {}

    public DoseModel(Design design, Inventory inventory, LifeModel life) {
        this.design = design;
        this.life = life;
        this.inventory = inventory;
        this.root = inventory.root();
        uses.put(root.name(), new LinkedHashMap<>(Map.of(Around.NOTHING, 1.0)));
        for (Unit unit : inventory.outerFirst()) {
            Map<Around, Double> found = requireNonNull(uses.get(unit.name()));
            if (unit.shared()) {
                found = Map.of(worst(found.keySet()), inventory.copies(unit));
                uses.put(unit.name(), found);
            }
            found.forEach((around, copies) -> {
                for (Inner inner : within(unit, around)) {
                    uses.computeIfAbsent(inner.use().unit(), name -> new LinkedHashMap<>())
                            .merge(inner.around(), copies * inner.use().count(), Double::sum);
                }
            });
        }
        for (Unit unit : inventory.units()) {
            requireNonNull(uses.get(unit.name()))
                    .forEach((around, copies) -> items.addAll(exposed(unit, around, copies)));
        }
    }

    /** The highest dose and the weakest cover among a shared item's places. What is not known is the worst. */
    private Around worst(Set<Around> places) {
        Radiation place = places.stream()
                .map(Around::place)
                .max(Comparator.comparingDouble(one -> {
                    Dose dose = design.mission().doseOn(one);
                    return dose != null ? dose.rad() : design.mission().curve() != null ? Double.POSITIVE_INFINITY : 0;
                }))
                .orElseThrow();
        Radiation cover = places.stream()
                .map(Around::cover)
                .min(Comparator.comparingDouble(one -> one.immune()
                        ? Double.POSITIVE_INFINITY
                        : one.failureDose() == null
                                ? 0
                                : one.failureDose().rating().rad()))
                .orElseThrow();
        return new Around(cover, place);
    }

    private static List<Inner> inSeries(Unit unit, Around inside) {
        List<Inner> inner = new ArrayList<>();
        unit.structure().parts().forEach(use -> inner.add(new Inner(use, inside)));
        for (Board.Group group : unit.structure().rows()) {
            Use copies = group.copies();
            if (copies != null) {
                inner.add(new Inner(copies, inside.inside(group.part().radiation())));
            }
        }
        return inner;
    }

    private static List<Inner> within(Unit unit, Around around) {
        Around inside = around.inside(unit.own().radiation());
        List<Inner> inner = inSeries(unit, inside);
        List<Use> all = unit.structure().uses();
        all.subList(inner.size(), all.size()).forEach(use -> inner.add(new Inner(use, inside)));
        return inner;
    }

    /** A unit's own rating counts once. What it covers counts besides only where it sits elsewhere. */
    private List<PartGroup> exposed(Unit unit, Around around, double copies) {
        Around inside = around.inside(unit.own().radiation());
        List<PartGroup> exposed = new ArrayList<>();
        for (PartGroup item : PartGroup.underDose(unit, copies)) {
            Radiation own = item.radiation().within(inside.place());
            boolean covered = !own.isKnown() && inside.cover().isKnown();
            if (!covered) {
                exposed.add(item.exposedTo(own));
            } else if (!inside.cover().immune() && !inside.cover().placedAs(own).equals(inside.cover())) {
                exposed.add(item.exposedTo(inside.cover().placedAs(own)));
            }
        }
        for (PartGroup item : exposed) {
            if (design.mission().curve() != null
                    && item.radiation().failureDose() != null
                    && design.mission().doseOn(item.radiation()) == null) {
                throw new Refusal(
                        item.at(),
                        "the dose comes from a curve, so " + Words.quote(item.label())
                                + " needs a 'shielding': of its own, on an assembly around it, or in the mission's radiation");
            }
        }
        return exposed;
    }

    /** Everything in the root that dose may act on, once for each way in which it meets dose. */
    public List<PartGroup> items() {
        return items;
    }

    /** A shared item that is mentioned more than once counts once, outside the structure. */
    public Block block() {
        List<Copies> factors = new ArrayList<>(List.of(Copies.one(build(root, Around.NOTHING))));
        for (Unit unit : inventory.units()) {
            if (isHoisted(unit)) {
                factors.add(Copies.one(build(
                        unit,
                        requireNonNull(uses.get(unit.name()))
                                .keySet()
                                .iterator()
                                .next())));
            }
        }
        return Blocks.series(factors);
    }

    /** One copy of an item; perfect if dose does not act on it, or it is not known how. */
    public Block of(PartGroup item) {
        Mission mission = design.mission();
        FailureDose failureDose = item.radiation().failureDose();
        Dose dose = failureDose == null ? null : mission.doseOn(item.radiation());
        if (failureDose == null || dose == null || mission.duration() == null) {
            return Blocks.PERFECT;
        }
        try {
            return Blocks.part(
                    failureDose.overTime(new Exposure(dose, mission.duration(), mission.safeMargin())), item.label());
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    item.at(),
                    "the failure dose of " + item.label() + " is out of range for this mission: " + e.getMessage());
        }
    }

    private boolean isHoisted(Unit unit) {
        return unit.shared() && inventory.mentions(unit) > 1;
    }

    private Copies mention(Use use, Around around) {
        Unit unit = design.unit(use.unit());
        return new Copies(isHoisted(unit) ? Blocks.PERFECT : build(unit, around), (double) use.count());
    }

    private Block build(Unit unit, Around around) {
        Map.Entry<String, Around> placed = Map.entry(unit.name(), around);
        Block block = blocks.get(placed);
        if (block != null) {
            return block;
        }
        Around inside = around.inside(unit.own().radiation());
        List<Copies> factors = new ArrayList<>();
        exposed(unit, around, 1).forEach(item -> factors.add(new Copies(of(item), item.perUnit())));
        inSeries(unit, inside).forEach(inner -> factors.add(mention(inner.use(), inner.around())));
        Redundancy group = unit.structure().redundancy();
        if (group != null) {
            factors.add(Copies.one(group(group.members(), group.need(), group.standby(), inside)));
        }
        ModulePair pair = unit.structure().pair();
        if (pair != null) {
            Use module = pair.module();
            factors.add(Copies.one(group(List.of(new Use(module.unit(), 2, module.at())), 1, pair.standby(), inside)));
            // The part dies with its module. It counts beside the module unless the module already accounts for it.
            if (!new Inventory(design, design.unit(module.unit()))
                    .holds(pair.part().unit())) {
                factors.add(mention(pair.part(), inside));
            }
        }
        block = Blocks.series(factors);
        blocks.put(placed, block);
        return block;
    }

    /**
     * The {@code need} weakest members stand for a group only while its spares are unlikely to be needed. Where they are, as when
     * members wear out, each that dose kills is one that is missed, and so all count.
     */
    private Block group(List<Use> members, long need, StandbyMode standby, Around inside) {
        List<Copies> all = members.stream().map(use -> mention(use, inside)).toList();
        Block weakest = Blocks.weakest(need, all);
        if (standby == StandbyMode.HOT) {
            return weakest;
        }
        double rate = 0;
        for (Use use : members) {
            Block random = life.mention(use.unit());
            rate = Math.max(rate, Blocks.isConstant(random) ? random.rate(0) : Double.POSITIVE_INFINITY);
        }
        return Blocks.until(1 / (need * rate), weakest, Blocks.series(all));
    }
}
