package dev.reliabilitygate.internal.analysis.inventory;

import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.Unit;
import java.util.HashSet;
import java.util.Set;

/** Finds where in a unit groups compete for the spares of a pool. */
public final class Rivals {
    private Rivals() {}

    /** The units that are, or hold, a group with a spare that another group, or another copy of it, may take. */
    public static Set<String> holders(Inventory inventory, Design design) {
        Set<String> holders = new HashSet<>();
        for (Unit unit : inventory.units()) {
            Redundancy group = unit.structure().redundancy();
            boolean competes = group != null
                    && group.pool(design).stream().anyMatch(spare -> inventory.mentions(design.unit(spare)) > 1);
            if (competes || unit.structure().uses().stream().anyMatch(use -> holders.contains(use.unit()))) {
                holders.add(unit.name());
            }
        }
        return holders;
    }
}
