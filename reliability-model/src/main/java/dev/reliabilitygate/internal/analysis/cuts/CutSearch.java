package dev.reliabilitygate.internal.analysis.cuts;

import static java.util.Objects.requireNonNull;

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
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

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
        for (long set : unit.shared() ? family.sets.keySet() : Set.<Long>of()) {
            for (int i = 0; i < CutFamily.size(set); i++) {
                common.set(CutFamily.failure(set, i));
            }
        }
        families.put(unit.name(), family);
        return family;
    }

    /** The unit's sets without those of some units in series, and with or without those of its group's members. */
    CutFamily apartFrom(Unit unit, Set<String> leftOut, boolean withMembers) {
        CutFamily family = new CutFamily();
        Redundancy group = unit.structure().redundancy();
        if (!PartGroup.of(unit, 1).isEmpty()
                || unit.ageing().singleEventRate() != null
                || unit.own().facts().endurance() != null
                || !PartGroup.wearing(unit, 1).isEmpty()
                || (group != null && group.commonCause() > 0)) {
            family.sets.put((long) failure(unit.name()), 1.0);
        }
        for (Use use : unit.structure().inSeries()) {
            if (!leftOut.contains(use.unit())) {
                family.add(mention(use.unit(), (double) use.count()), budget);
            }
        }
        if (group != null && withMembers) {
            family.add(group(group.members(), group.need()), budget);
        }
        ModulePair pair = unit.structure().pair();
        if (pair != null) {
            family.add(group(List.of(new Use(pair.module().unit(), 2, pair.at())), 1), budget);
        }
        return family.minimal();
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
                renamed = CutFamily.with(
                        renamed, common.get(old) ? old : own.computeIfAbsent(old, key -> failure(names.get(key))));
            }
            if (allCommon || copies > 0) {
                copy.sets.put(renamed, allCommon ? ways : ways * copies);
            }
        });
        return copy;
    }

    private CutFamily group(List<Use> members, long need) {
        long left = members.stream().mapToLong(Use::count).sum();
        long fatal = left - need + 1;
        // By how many members they fail.
        NavigableMap<Long, CutFamily> failing = new TreeMap<>();
        for (Use use : members) {
            long apart = Math.min(use.count(), CutSets.ORDER);
            for (int copy = 0; copy < apart + (use.count() > apart ? 1 : 0); copy++) {
                long weight = copy < apart ? 1 : use.count() - apart;
                CutFamily member = mention(use.unit(), copy < apart ? (double) use.count() / apart : 0);
                for (long failed : member.sets.isEmpty()
                        ? List.<Long>of()
                        : List.copyOf(failing.headMap(fatal, false).descendingKeySet())) {
                    CutFamily more = requireNonNull(failing.get(failed)).and(member, budget);
                    if (!more.sets.isEmpty()) {
                        failing.computeIfAbsent(Math.min(fatal, failed + weight), key -> new CutFamily())
                                .add(more, budget);
                    }
                }
                failing.computeIfAbsent(Math.min(fatal, weight), key -> new CutFamily())
                        .add(member, budget);
                left -= weight;
                failing.headMap(fatal - left, false).clear();
            }
        }
        return failing.getOrDefault(fatal, new CutFamily()).minimal();
    }
}
