package dev.reliabilitygate.internal.analysis.cuts;

import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.ModulePair;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.results.CutSets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds a unit's minimal cut sets. A failure within a shared unit is the same wherever it is met; any other is new in each mention.
 * Of a group's like copies three are told apart, since no set has more failures.
 */
public final class CutSearch {
    private final Design design;
    private final CutFamily.Budget budget;
    private final Map<String, CutFamily> families = new HashMap<>();

    /** The unit of each failure, by its number from 1. */
    private final List<String> names = new ArrayList<>(List.of(""));

    /** The failures within shared units. */
    private final BitSet common = new BitSet();

    public CutSearch(Design design, CutFamily.Budget budget) {
        this.design = design;
        this.budget = budget;
    }

    /** Each as its sorted names, with how many like it there are. A pool counts as if each of its groups had it alone. */
    public Map<List<String>, Double> of(Unit root) {
        return named(family(root));
    }

    Map<List<String>, Double> named(CutFamily family) {
        Map<List<String>, Double> found = new LinkedHashMap<>();
        family.sets.forEach((set, ways) -> {
            List<String> units = new ArrayList<>(3);
            for (int i = 0; i < CutFamily.size(set); i++) {
                units.add(names.get(CutFamily.failure(set, i)));
            }
            Collections.sort(units);
            found.merge(units, ways, Double::sum);
        });
        return found;
    }

    /** Numbers a new failure. One that no longer fits into a set ends the search. */
    private int failure(String unit) {
        budget.spend(names.size() + 1 < CutFamily.MOST_FAILURES ? 1 : Integer.MAX_VALUE);
        names.add(unit);
        return names.size() - 1;
    }

    private CutFamily family(Unit unit) {
        CutFamily family = families.get(unit.name());
        if (family != null) {
            return family;
        }
        family = apartFrom(unit, Set.of(), true);
        if (unit.shared()) {
            markCommon(family);
        }
        families.put(unit.name(), family);
        return family;
    }

    private void markCommon(CutFamily family) {
        for (long set : family.sets.keySet()) {
            for (int i = 0; i < CutFamily.size(set); i++) {
                common.set(CutFamily.failure(set, i));
            }
        }
    }

    /** The unit's sets without those of some units in series, and with or without those of its group's members. */
    CutFamily apartFrom(Unit unit, Set<String> leftOut, boolean withMembers) {
        CutFamily family = new CutFamily();
        if (failsByItself(unit)) {
            family.sets.put((long) failure(unit.name()), 1.0);
        }
        for (Use use : unit.structure().inSeries()) {
            if (!leftOut.contains(use.unit())) {
                family.add(mention(use.unit(), (double) use.count()), budget);
            }
        }
        Redundancy group = unit.structure().redundancy();
        if (group != null && withMembers) {
            family.add(group(group.members(), group.need()), budget);
        }
        ModulePair pair = unit.structure().pair();
        if (pair != null) {
            family.add(group(List.of(new Use(pair.module().unit(), 2, pair.at())), 1), budget);
        }
        return family.minimal();
    }

    /** Whether it can fail while all the units that it holds work. */
    private static boolean failsByItself(Unit unit) {
        Redundancy group = unit.structure().redundancy();
        return !PartGroup.of(unit, 1).isEmpty()
                || unit.ageing().singleEventRate() != null
                || unit.own().facts().endurance() != null
                || !PartGroup.wearing(unit, 1).isEmpty()
                || (group != null && group.commonCause() > 0);
    }

    /** The sets of a shared unit, or a {@link #copy} of those of any other. */
    CutFamily mention(String name, double copies) {
        Unit unit = design.unit(name);
        return unit.shared() ? family(unit) : copy(family(unit), copies);
    }

    /** The sets with failures of their own, each standing for so many copies. With no copies, only the sets that all copies have in common. */
    CutFamily copy(CutFamily inner, double copies) {
        budget.spend(inner.sets.size());
        CutFamily copy = new CutFamily();
        Map<Integer, Integer> own = new HashMap<>();
        inner.sets.forEach((set, ways) -> {
            long renamed = 0;
            boolean allCommon = true;
            for (int i = 0; i < CutFamily.size(set); i++) {
                int old = CutFamily.failure(set, i);
                allCommon &= common.get(old);
                int number = common.get(old) ? old : own.computeIfAbsent(old, key -> failure(names.get(key)));
                renamed = CutFamily.with(renamed, number);
            }
            if (allCommon) {
                copy.sets.put(renamed, ways);
            } else if (copies > 0) {
                copy.sets.put(renamed, ways * copies);
            }
        });
        return copy;
    }

    private CutFamily group(List<Use> members, long need) {
        GroupCuts cuts = new GroupCuts(members.stream().mapToLong(Use::count).sum(), need, budget);
        for (Use use : members) {
            long apart = toldApart(use.count());
            for (int copy = 0; copy < apart; copy++) {
                cuts.add(mention(use.unit(), (double) use.count() / apart), 1);
            }
            if (use.count() > apart) {
                // The other copies fail only through shared items, and then all at once.
                cuts.add(mention(use.unit(), 0), use.count() - apart);
            }
        }
        return cuts.sets();
    }

    /** How many of so many like copies have failures of their own. No set has room for more. */
    static long toldApart(long copies) {
        return Math.min(copies, CutSets.ORDER);
    }
}
