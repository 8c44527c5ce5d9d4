package dev.reliabilitygate.internal.analysis;

import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.design.ModulePair;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.dose.Exposure;
import dev.reliabilitygate.internal.dose.FailureDose;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.life.structures.Blocks;
import dev.reliabilitygate.internal.life.structures.Copies;
import dev.reliabilitygate.internal.quantity.Dose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds each unit's block for dose (P2), in which spares earn no credit. */
public final class DoseModel {
    private final Design design;
    private final Inventory inventory;
    private final Map<String, Block> blocks = new HashMap<>();
    private final Unit root;

    DoseModel(Design design, Unit root) {
        this.design = design;
        this.root = root;
        this.inventory = new Inventory(design, root, unit -> !covers(unit));
    }

    /** An assembly's radiation replaces that of everything in it. */
    private static boolean covers(Unit unit) {
        return unit.own().radiation().isKnown();
    }

    private static List<PartGroup> exposed(Unit unit, double copies) {
        return covers(unit) ? List.of(new PartGroup(unit, PartGroup.OWN, copies)) : PartGroup.of(unit, copies);
    }

    /** Everything in the root that dose may act on. */
    List<PartGroup> items() {
        List<PartGroup> items = new ArrayList<>();
        for (Unit unit : inventory.units()) {
            items.addAll(exposed(unit, inventory.copies(unit)));
        }
        return items;
    }

    /** A shared item that is mentioned more than once counts once, outside the structure. */
    Block block() {
        List<Copies> factors = new ArrayList<>(List.of(Copies.one(build(root))));
        for (Unit unit : inventory.units()) {
            if (isHoisted(unit)) {
                factors.add(Copies.one(build(unit)));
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

    private Copies mention(Use use) {
        Unit unit = design.unit(use.unit());
        return new Copies(isHoisted(unit) ? Blocks.PERFECT : build(unit), (double) use.count());
    }

    private Block build(Unit unit) {
        Block block = blocks.get(unit.name());
        if (block != null) {
            return block;
        }
        List<Copies> factors = new ArrayList<>();
        for (PartGroup item : exposed(unit, 1)) {
            factors.add(new Copies(of(item), item.perUnit()));
        }
        if (!covers(unit)) {
            Unit.Structure structure = unit.structure();
            structure.inSeries().forEach(use -> factors.add(mention(use)));
            Redundancy group = structure.redundancy();
            if (group != null) {
                factors.add(Copies.one(Blocks.weakest(
                        group.need(),
                        group.members().stream().map(this::mention).toList())));
            }
            if (structure.pair() != null) {
                factors.add(Copies.one(inPair(structure.pair())));
            }
        }
        block = Blocks.series(factors);
        blocks.put(unit.name(), block);
        return block;
    }

    /** The part dies with its module. It counts beside the module unless the module already accounts for it. */
    private Block inPair(ModulePair pair) {
        Unit module = design.unit(pair.module().unit());
        boolean within = new Inventory(design, module, unit -> !covers(unit))
                        .mentions(design.unit(pair.part().unit()))
                > 0;
        return Blocks.series(
                within ? List.of(mention(pair.module())) : List.of(mention(pair.module()), mention(pair.part())));
    }
}
