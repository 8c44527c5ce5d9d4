package dev.reliabilitygate.internal.survey;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.cuts.CutFamily;
import dev.reliabilitygate.internal.analysis.cuts.CutSearch;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.analysis.lifetime.LifeModel;
import dev.reliabilitygate.internal.analysis.lifetime.WearOut;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.design.StandbyMode;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.results.CutSets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Lists a unit's minimal cut sets, the likeliest first. */
final class CutSetSurvey {
    private static final int MOST_LISTED = 200;
    private static final long WORK = 1_500_000;

    private final UnitAnalysis analysis;
    private final Map<String, Double> chances = new HashMap<>();

    private CutSetSurvey(UnitAnalysis analysis) {
        this.analysis = analysis;
    }

    static CutSets of(UnitAnalysis analysis) {
        boolean redundant = analysis.inventory().units().stream()
                .anyMatch(unit -> unit.structure().redundancy() != null
                        || unit.structure().pair() != null);
        CutSetSurvey survey = new CutSetSurvey(analysis);
        for (int order = CutSets.ORDER; order > 0; order--) {
            try {
                List<List<String>> sets = survey.ranked(survey.find(new CutFamily.Budget(order, WORK)));
                return new CutSets(
                        List.copyOf(sets.subList(0, Math.min(MOST_LISTED, sets.size()))),
                        sets.size(),
                        order,
                        sets.stream()
                                .filter(set -> set.size() == 1)
                                .map(set -> set.get(0))
                                .toList(),
                        redundant);
            } catch (Unsolvable tooMany) {
                // Fewer failures make fewer sets.
            }
        }
        return new CutSets(List.of(), 0, 0, List.of(), redundant);
    }

    private Map<List<String>, Double> find(CutFamily.Budget budget) {
        Map<List<String>, Double> sets = new CutSearch(analysis.design, budget, Set.of()).of(analysis.unit);
        Map<Set<String>, List<Unit>> pools = new LinkedHashMap<>();
        for (Unit unit : analysis.inventory().units()) {
            Set<String> pool = poolOf(unit);
            if (!pool.isEmpty() && pool.size() < budget.order) {
                pools.computeIfAbsent(pool, key -> new ArrayList<>()).add(unit);
            }
        }
        pools.forEach((pool, groups) -> addRivals(sets, pool, groups, budget));
        return sets;
    }

    /** The shared units that wait in its group. */
    private Set<String> poolOf(Unit unit) {
        Redundancy group = unit.structure().redundancy();
        Set<String> pool = new TreeSet<>();
        Set<String> running = new HashSet<>();
        long placed = 0;
        for (Use use : group == null || group.standby() == StandbyMode.HOT ? List.<Use>of() : group.members()) {
            if (analysis.design.unit(use.unit()).shared()) {
                (placed < requireNonNull(group).need() ? running : pool).add(use.unit());
            }
            placed += use.count();
        }
        pool.removeAll(running);
        return pool;
    }

    /** A pool's spare is also gone once another group has taken it, so one failure there can stand for the spare's own. */
    private void addRivals(
            Map<List<String>, Double> sets, Set<String> pool, List<Unit> groups, CutFamily.Budget budget) {
        CutSearch without = new CutSearch(analysis.design, budget, pool);
        Set<String> users = new TreeSet<>();
        for (Unit group : groups) {
            Unit alone = group.with(Part.NONE)
                    .with(new Unit.Structure(List.of(), null, group.structure().redundancy(), null));
            new CutSearch(analysis.design, budget, pool)
                    .of(alone).keySet().stream().filter(set -> set.size() == 1).forEach(users::addAll);
        }
        List<String> takers = Stream.concat(users.stream(), pool.stream()).toList();
        Map<List<String>, Double> found = without.of(analysis.unit);
        found.keySet().removeIf(set -> sets.containsKey(set) || Collections.disjoint(set, users));
        for (int spare = 0; spare < pool.size(); spare++) {
            Map<List<String>, Double> longer = new LinkedHashMap<>();
            budget.spend((long) found.size() * takers.size());
            found.forEach((set, ways) -> takers.forEach(taker -> {
                double left =
                        analysis.inventory().copies(analysis.design.unit(taker)) - Collections.frequency(set, taker);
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

    /** By the product of their units' chances of failing if all ran, and by how many like sets there are. */
    private List<List<String>> ranked(Map<List<String>, Double> sets) {
        if (sets.size() == 1) {
            return List.copyOf(sets.keySet());
        }
        List<Map.Entry<List<String>, Double>> ranked = new ArrayList<>(sets.entrySet());
        for (Map.Entry<List<String>, Double> set : ranked) {
            for (String unit : set.getKey()) {
                set.setValue(set.getValue() * chances.computeIfAbsent(unit, this::chance));
            }
        }
        ranked.sort((a, b) -> Double.compare(b.getValue(), a.getValue()));
        return ranked.stream().map(Map.Entry::getKey).toList();
    }

    private double chance(String name) {
        Unit unit = analysis.design.unit(name);
        Time mission = analysis.design.mission().duration();
        double hours = mission == null ? Time.HOURS_PER_YEAR : mission.hours();
        for (Requirement requirement : analysis.unit.requirements()) {
            if (requirement.testedAt().isPresent()) {
                hours = requirement.testedAt().get().hours();
                break;
            }
        }
        Rate events = unit.ageing().singleEventRate();
        double hazard = events == null ? 0 : events.perHour() * hours;
        for (PartGroup item : PartGroup.of(unit, 1)) {
            hazard += WearOut.hours(item) < hours
                    ? Double.POSITIVE_INFINITY
                    : item.group() == PartGroup.OWN
                            ? LifeModel.of(item).hazard(hours)
                            : item.perUnit() * item.fit(null, Basis.NOMINAL) * hours / Rate.FIT_HOURS;
        }
        Redundancy group = unit.structure().redundancy();
        if (group != null && group.commonCause() > 0) {
            hazard += group.commonCause()
                    * analysis.life.mention(group.members().get(0).unit()).hazard(hours);
        }
        return -Math.expm1(-hazard);
    }
}
