package dev.reliabilitygate.internal.analysis.lifetime;

import dev.reliabilitygate.internal.analysis.inventory.Inventory;
import dev.reliabilitygate.internal.analysis.inventory.Rivals;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.StandbyMode;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.life.structures.Blocks;
import java.util.HashSet;
import java.util.Set;

/**
 * In a unit with a pool, finds the units of which it matters when they wear out, and not just whether. They cannot be taken as failed from
 * the start, since until then they serve, and then they take a spare.
 */
final class TimedUnits {
    private TimedUnits() {}

    /** All that lie within a group that holds rivals for a pool, or within a standby group of constant rates. */
    static Set<String> of(Inventory inventory, LifeModel life) {
        Set<String> rivals = Rivals.holders(inventory, life.design);
        Set<String> timed = new HashSet<>();
        for (Unit unit : inventory.outerFirst()) {
            Redundancy group = unit.structure().redundancy();
            if (timed.contains(unit.name())) {
                unit.structure().uses().forEach(use -> timed.add(use.unit()));
            } else if (group != null && (rivals.contains(unit.name()) || isConstantStandby(group, life))) {
                group.members().forEach(use -> timed.add(use.unit()));
            }
        }
        return timed;
    }

    private static boolean isConstantStandby(Redundancy group, LifeModel life) {
        return group.standby() != StandbyMode.HOT
                && group.members().stream().allMatch(use -> Blocks.hasConstantRates(life.mention(use.unit())));
    }
}
