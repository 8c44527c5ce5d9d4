package dev.reliabilitygate.internal.analysis.lifetime;

import dev.reliabilitygate.internal.analysis.inventory.Inventory;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.facts.Endurance;
import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.life.structures.Blocks;
import dev.reliabilitygate.internal.quantity.Figures;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** The parts of a unit that have an endurance. They wear out by the calendar, waiting or not. */
public final class WearOut {
    private final Inventory inventory;
    private final LifeModel life;
    private final List<PartGroup> parts = new ArrayList<>();

    public WearOut(Inventory inventory, LifeModel life) {
        this.inventory = inventory;
        this.life = life;
        for (Unit unit : inventory.units()) {
            parts.addAll(PartGroup.wearing(unit, inventory.copies(unit)));
        }
        parts.sort((a, b) -> Double.compare(hours(a), hours(b)));
    }

    public static double hours(PartGroup item) {
        return item.facts().wornOutAfter();
    }

    /** When the unit's own part, or the first row of its BOM, wears out. */
    static double hoursOf(Unit unit) {
        double first = Double.POSITIVE_INFINITY;
        for (PartGroup item : PartGroup.wearing(unit, 1)) {
            first = Math.min(first, hours(item));
        }
        return first;
    }

    /** The first to wear out comes first. */
    public List<PartGroup> parts() {
        return parts;
    }

    public OptionalDouble first() {
        return parts.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(hours(parts.get(0)));
    }

    /** Random failures and wear-out: after each endurance, the structure without what is worn out. */
    public Block block() {
        List<Double> ends = new ArrayList<>();
        List<Block> stages = new ArrayList<>(List.of(life.standalone(inventory.root())));
        Set<String> timed = !parts.isEmpty() && Redundancy.hasPoolIn(inventory.units(), life.design)
                ? TimedUnits.of(inventory, life)
                : Set.of();
        Set<String> wornUnits = new HashSet<>();
        for (PartGroup item : parts) {
            if (wornUnits.add(item.unit().name()) && !ends.contains(hours(item))) {
                Block stage = life.wornBy(hours(item), timed).standalone(inventory.root());
                ends.add(hours(item));
                stages.add(stage);
                if (Blocks.isDead(stage)) {
                    break;
                }
            }
        }
        Block block = stages.get(ends.size());
        for (int i = ends.size() - 1; i >= 0; i--) {
            block = Blocks.until(ends.get(i), stages.get(i), block);
        }
        return block;
    }

    /** Names the part that wears out first, if that is by this time. A time that a search found may be a little short. */
    public List<String> findings(double by) {
        if (parts.isEmpty() || hours(parts.get(0)) > by * (1 + 1e-9)) {
            return List.of();
        }
        PartGroup first = parts.get(0);
        return List.of(first.name().marked() + " wears out after " + Figures.hours(hours(first), 4, RoundingMode.DOWN)
                + ", by its endurance of " + first.part().facts().endurance()
                + (hours(first) == Endurance.LONGEST ? ", capped at 15 y" : ""));
    }
}
