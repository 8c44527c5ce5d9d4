package dev.reliabilitygate.internal.analysis.inventory;

import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.ModulePair;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lists everything in a unit that carries a load, each once. That differs from what has a rate: a row and the unit for which it stands
 * are one part, and a part in a redundant module is there although its module's rate includes its own.
 */
public final class PhysicalParts {
    private final Design design;
    private final Map<String, Double> mentions = new HashMap<>();

    private PhysicalParts(Design design) {
        this.design = design;
    }

    /** Without the units that are {@code leftOut}, and what only they hold. */
    public static List<PartGroup> of(Inventory inventory, Set<String> leftOut) {
        PhysicalParts count = new PhysicalParts(inventory.design());
        count.mentions.put(inventory.root().name(), 1.0);
        for (Unit unit : inventory.outerFirst()) {
            if (leftOut.contains(unit.name())) {
                count.mentions.remove(unit.name());
            }
            count.handDown(unit);
        }
        List<PartGroup> parts = new ArrayList<>();
        for (Unit unit : inventory.units()) {
            if (count.copies(unit) > 0) {
                count.list(unit, leftOut, parts);
            }
        }
        return parts;
    }

    private double copies(Unit unit) {
        return Inventory.copies(unit, mentions.getOrDefault(unit.name(), 0.0));
    }

    private void handDown(Unit unit) {
        Unit.Structure structure = unit.structure();
        for (Use use : structure.uses()) {
            add(use.unit(), copies(unit) * use.count());
        }
        // A row that stands for a single part is listed in its place.
        for (Use row : structure.rowsAsUnits()) {
            if (isOnePart(row)) {
                add(row.unit(), -copies(unit) * row.count());
            }
        }
        ModulePair pair = structure.pair();
        if (pair != null && !moduleListsItsPart(pair)) {
            add(pair.part().unit(), 2 * copies(unit));
        }
    }

    private boolean moduleListsItsPart(ModulePair pair) {
        return new Inventory(design, design.unit(pair.module().unit()))
                .holds(pair.part().unit());
    }

    private void add(String unit, double more) {
        mentions.put(unit, mentions.getOrDefault(unit, 0.0) + more);
    }

    private boolean isOnePart(Use use) {
        return design.unit(use.unit()).structure().isEmpty();
    }

    private void list(Unit unit, Set<String> leftOut, List<PartGroup> parts) {
        if (unit.isAPartItself() || unit.own().facts().isDescribed()) {
            parts.add(PartGroup.own(unit, copies(unit)));
        }
        parts.addAll(
                PartGroup.rows(unit, copies(unit), rows -> rows.isOfParts() || standsForAPart(rows.part(), leftOut)));
    }

    /** A row that stands for an assembly is a part beside those in the assembly only if something is known of it. */
    private boolean standsForAPart(Part row, Set<String> leftOut) {
        Use use = row.unit();
        return use != null
                && !leftOut.contains(use.unit())
                && (isOnePart(use) || row.facts().isDescribed());
    }
}
