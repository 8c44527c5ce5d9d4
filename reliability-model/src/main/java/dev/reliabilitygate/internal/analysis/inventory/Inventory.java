package dev.reliabilitygate.internal.analysis.inventory;

import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The units within a unit, and how many of each. */
public final class Inventory {
    private final Design design;
    private final Unit root;

    private final Map<String, Unit> innerFirst = new LinkedHashMap<>();
    private final Map<String, Double> mentions = new HashMap<>();
    private @Nullable List<PartGroup> items;
    private @Nullable List<PartGroup> physicalParts;

    public Inventory(Design design, Unit root) {
        this.design = design;
        this.root = root;
        visit(root);
        mentions.put(root.name(), 1.0);
        for (Unit unit : outerFirst()) {
            for (Use use : unit.structure().uses()) {
                mentions.put(use.unit(), mentions.getOrDefault(use.unit(), 0.0) + copies(unit) * use.count());
            }
        }
    }

    private void visit(Unit unit) {
        if (!innerFirst.containsKey(unit.name())) {
            for (Use use : unit.structure().uses()) {
                visit(design.unit(use.unit()));
            }
            innerFirst.put(unit.name(), unit);
        }
    }

    Design design() {
        return design;
    }

    /** Everything that carries a load. */
    public List<PartGroup> physicalParts() {
        if (physicalParts == null) {
            physicalParts = isOneBoardOfParts() ? items() : PhysicalParts.of(this, Set.of());
        }
        return physicalParts;
    }

    /** Then the parts that carry a load are just those that have a rate, and a large BOM need not be listed twice. */
    private boolean isOneBoardOfParts() {
        return innerFirst.size() == 1
                && (root.isAPartItself() || !root.own().facts().isDescribed());
    }

    public Unit root() {
        return root;
    }

    /** Every physical part, spares included. */
    public List<PartGroup> items() {
        if (items == null) {
            items = new ArrayList<>();
            for (Unit unit : units()) {
                items.addAll(PartGroup.of(unit, copies(unit)));
            }
        }
        return items;
    }

    /** Each unit before those that it holds. */
    public List<Unit> outerFirst() {
        List<Unit> units = new ArrayList<>(innerFirst.values());
        Collections.reverse(units);
        return units;
    }

    public Collection<Unit> units() {
        return innerFirst.values();
    }

    /** Whether there is at least one copy of this unit. */
    public boolean holds(String unit) {
        return mentions.getOrDefault(unit, 0.0) > 0;
    }

    public double mentions(Unit unit) {
        return mentions.getOrDefault(unit.name(), 0.0);
    }

    public double copies(Unit unit) {
        return copies(unit, mentions(unit));
    }

    /** The physical copies: one, however often a shared unit is mentioned. */
    static double copies(Unit unit, double mentions) {
        return unit.shared() ? Math.min(1, mentions) : mentions;
    }
}
