package dev.reliabilitygate.internal.analysis.exposure;

import dev.reliabilitygate.internal.analysis.inventory.Inventory;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.analysis.lifetime.LifeModel;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.design.ModulePair;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.StandbyMode;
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

/** Builds a unit's block for dose (P2), in which spares earn no credit. */
public final class DoseModel {
    private final Design design;
    private final LifeModel life;
    private final Inventory inventory;
    private final Placement placement;
    /** By the name of a unit and what lies around it. */
    private final Map<Map.Entry<String, Around>, Block> blocks = new HashMap<>();

    private final List<PartGroup> items = new ArrayList<>();

    public DoseModel(Design design, Inventory inventory, LifeModel life) {
        this.design = design;
        this.life = life;
        this.inventory = inventory;
        this.placement = new Placement(design.mission(), inventory);
        for (Unit unit : inventory.units()) {
            items.addAll(placement.items(unit));
        }
    }

    /** Everything in the root that dose may act on, once for each way in which it meets dose. */
    public List<PartGroup> items() {
        return items;
    }

    /** A shared item that is mentioned more than once counts once, outside the structure. */
    public Block block() {
        List<Copies> factors = new ArrayList<>();
        factors.add(Copies.one(blockOf(inventory.root(), Around.NOTHING)));
        for (Unit unit : inventory.units()) {
            if (isHoisted(unit)) {
                factors.add(Copies.one(blockOf(unit, placement.worstAround(unit))));
            }
        }
        return Blocks.series(factors);
    }

    /** One copy of an item; perfect if dose does not act on it, or it is not known how. */
    public Block of(PartGroup item) {
        Mission mission = design.mission();
        FailureDose failureDose = item.radiation().failureDose();
        if (failureDose == null || mission.duration() == null) {
            return Blocks.PERFECT;
        }
        Dose dose = mission.doseOn(item.radiation());
        if (dose == null) {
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
        return new Copies(isHoisted(unit) ? Blocks.PERFECT : blockOf(unit, around), (double) use.count());
    }

    private Block blockOf(Unit unit, Around around) {
        Map.Entry<String, Around> placed = Map.entry(unit.name(), around);
        Block block = blocks.get(placed);
        if (block == null) {
            block = build(unit, around);
            blocks.put(placed, block);
        }
        return block;
    }

    private Block build(Unit unit, Around around) {
        Around inside = around.inside(unit.own().radiation());
        List<Copies> factors = new ArrayList<>();
        for (PartGroup item : placement.items(unit, around, 1)) {
            factors.add(new Copies(of(item), item.perUnit()));
        }
        for (Placement.Inner inner : Placement.inSeries(unit, inside)) {
            factors.add(mention(inner.use(), inner.around()));
        }
        Redundancy group = unit.structure().redundancy();
        if (group != null) {
            factors.add(Copies.one(group(group.members(), group.need(), group.standby(), inside)));
        }
        ModulePair pair = unit.structure().pair();
        if (pair != null) {
            factors.addAll(pair(pair, inside));
        }
        return Blocks.series(factors);
    }

    /** The part dies with its module. It counts beside the module unless the module already accounts for it. */
    private List<Copies> pair(ModulePair pair, Around inside) {
        Use module = pair.module();
        Copies modules = Copies.one(group(List.of(new Use(module.unit(), 2, module.at())), 1, pair.standby(), inside));
        boolean accountedFor = new Inventory(design, design.unit(module.unit()))
                .holds(pair.part().unit());
        return accountedFor ? List.of(modules) : List.of(modules, mention(pair.part(), inside));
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
        return Blocks.until(1 / (need * highestRate(members)), weakest, Blocks.series(all));
    }

    /** Per hour; infinite if the rate of any member is not constant. */
    private double highestRate(List<Use> members) {
        double rate = 0;
        for (Use use : members) {
            Block random = life.mention(use.unit());
            rate = Math.max(rate, Blocks.isConstant(random) ? random.rate(0) : Double.POSITIVE_INFINITY);
        }
        return rate;
    }
}
