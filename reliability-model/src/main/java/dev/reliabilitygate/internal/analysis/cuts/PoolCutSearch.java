package dev.reliabilitygate.internal.analysis.cuts;

import dev.reliabilitygate.internal.analysis.inventory.Inventory;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the cut sets of a unit in which groups take their spares from a pool. */
public final class PoolCutSearch {
    private final Design design;
    private final Inventory inventory;
    private final CutFamily.Budget budget;

    public PoolCutSearch(Design design, Inventory inventory, CutFamily.Budget budget) {
        this.design = design;
        this.inventory = inventory;
        this.budget = budget;
    }

    /** Each as its sorted names, with how many like it there are. */
    public Map<List<String>, Double> sets() {
        Map<List<String>, Double> sets = new CutSearch(design, budget, Set.of()).of(inventory.root());
        Map<Set<String>, List<Unit>> pools = new LinkedHashMap<>();
        for (Unit unit : inventory.units()) {
            Redundancy group = unit.structure().redundancy();
            Set<String> pool = group == null ? Set.of() : new TreeSet<>(group.pool(design));
            if (!pool.isEmpty() && pool.size() < budget.order) {
                pools.computeIfAbsent(pool, key -> new ArrayList<>()).add(unit);
            }
        }
        pools.forEach((pool, groups) -> addRivals(sets, pool, groups));
        return sets;
    }

    /** A pool's spare is also gone once another group has taken it, so one failure there can stand for the spare's own. */
    private void addRivals(Map<List<String>, Double> sets, Set<String> pool, List<Unit> groups) {
        CutSearch without = new CutSearch(design, budget, pool);
        Set<String> users = new TreeSet<>();
        for (Unit group : groups) {
            Unit alone = group.with(Part.NONE)
                    .with(new Unit.Structure(List.of(), null, group.structure().redundancy(), null));
            new CutSearch(design, budget, pool)
                    .of(alone).keySet().stream().filter(set -> set.size() == 1).forEach(users::addAll);
        }
        List<String> takers = Stream.concat(users.stream(), pool.stream()).toList();
        Map<List<String>, Double> found = without.of(inventory.root());
        found.keySet().removeIf(set -> sets.containsKey(set) || Collections.disjoint(set, users));
        for (int spare = 0; spare < pool.size(); spare++) {
            Map<List<String>, Double> longer = new LinkedHashMap<>();
            budget.spend((long) found.size() * takers.size());
            found.forEach((set, ways) -> takers.forEach(taker -> {
                double left = inventory.copies(design.unit(taker)) - Collections.frequency(set, taker);
                if (left >= 1 && set.size() < budget.order && !sets.containsKey(List.of(taker))) {
                    longer.putIfAbsent(
                            Stream.concat(set.stream(), Stream.of(taker))
                                    .sorted()
                                    .toList(),
                            ways * left);
                }
            }));
            found = longer;
        }
        found.forEach(sets::putIfAbsent);
    }
}
