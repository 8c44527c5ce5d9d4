package dev.reliabilitygate.internal.analysis.exposure;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.analysis.inventory.Inventory;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds where the parts of a unit sit. An assembly's place reaches all within it that has none, and its rating covers all that
 * state none, so one unit may meet dose differently in each of its uses.
 */
final class Placement {
    private final Mission mission;
    /** By the name of a unit, how many copies of it have each thing around them. */
    private final Map<String, Map<Around, Double>> copies = new HashMap<>();

    /** Copies of a unit within another, and what lies around them. */
    record Inner(Use use, Around around) {}

    Placement(Mission mission, Inventory inventory) {
        this.mission = mission;
        add(inventory.root().name(), Around.NOTHING, 1);
        for (Unit unit : inventory.outerFirst()) {
            if (unit.shared()) {
                copies.put(unit.name(), Map.of(worstAround(unit), inventory.copies(unit)));
            }
            for (Map.Entry<Around, Double> place : copiesOf(unit).entrySet()) {
                placeWithin(unit, place.getKey(), place.getValue());
            }
        }
    }

    /** The one place that counts for a shared unit. */
    Around worstAround(Unit shared) {
        return Around.worst(copiesOf(shared).keySet(), mission);
    }

    /** All in the unit itself that dose may act on, once for each of the unit's places. */
    List<PartGroup> items(Unit unit) {
        List<PartGroup> items = new ArrayList<>();
        for (Map.Entry<Around, Double> place : copiesOf(unit).entrySet()) {
            items.addAll(items(unit, place.getKey(), place.getValue()));
        }
        return items;
    }

    /** The same for this many copies of the unit in one place. */
    List<PartGroup> items(Unit unit, Around around, double count) {
        Around inside = around.inside(unit.own().radiation());
        List<PartGroup> items = new ArrayList<>();
        for (PartGroup item : PartGroup.underDose(unit, count)) {
            for (Radiation exposure : inside.exposuresOf(item.radiation())) {
                requireADose(item, exposure);
                items.add(item.exposedTo(exposure));
            }
        }
        return items;
    }

    /** The units under {@code parts}, and those for which rows stand. A row's own radiation lies around its unit. */
    static List<Inner> inSeries(Unit unit, Around inside) {
        List<Inner> inner = new ArrayList<>();
        for (Use use : unit.structure().parts()) {
            inner.add(new Inner(use, inside));
        }
        for (Board.Group row : unit.structure().rows()) {
            Use use = row.copies();
            if (use != null) {
                inner.add(new Inner(use, inside.inside(row.part().radiation())));
            }
        }
        return inner;
    }

    private void placeWithin(Unit unit, Around around, double count) {
        Around inside = around.inside(unit.own().radiation());
        List<Inner> inSeries = inSeries(unit, inside);
        for (Inner inner : inSeries) {
            add(inner.use().unit(), inner.around(), count * inner.use().count());
        }
        // The units in series come first among the uses. The rest are those of a group or a pair.
        List<Use> uses = unit.structure().uses();
        for (Use member : uses.subList(inSeries.size(), uses.size())) {
            add(member.unit(), inside, count * member.count());
        }
    }

    private void add(String unit, Around around, double count) {
        copies.computeIfAbsent(unit, name -> new LinkedHashMap<>()).merge(around, count, Double::sum);
    }

    private Map<Around, Double> copiesOf(Unit unit) {
        return requireNonNull(copies.get(unit.name()));
    }

    private void requireADose(PartGroup item, Radiation exposure) {
        if (mission.curve() != null && exposure.failureDose() != null && mission.doseOn(exposure) == null) {
            throw new Refusal(
                    item.at(),
                    "the dose comes from a curve, so " + Words.quote(item.label())
                            + " needs a 'shielding': of its own, on an assembly around it, or in the mission's radiation");
        }
    }
}
