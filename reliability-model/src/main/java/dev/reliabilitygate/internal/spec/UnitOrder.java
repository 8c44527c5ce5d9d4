package dev.reliabilitygate.internal.spec;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts units after those that they hold, and refuses cycles and excessive nesting. */
final class UnitOrder {
    private final Map<String, Unit> units;
    private final Map<String, Unit> ordered = new LinkedHashMap<>();
    private final Map<String, Integer> heights = new HashMap<>();
    private final Set<String> path = new LinkedHashSet<>();

    private UnitOrder(Map<String, Unit> units) {
        this.units = units;
    }

    /** The roots and all that they hold. */
    static Map<String, Unit> of(List<String> roots, Map<String, Unit> units, Diagnostics diagnostics) {
        UnitOrder order = new UnitOrder(units);
        try {
            for (String root : roots) {
                order.height(root, requireNonNull(units.get(root)).at());
            }
        } catch (Refusal refusal) {
            diagnostics.record(refusal);
        }
        return order.ordered;
    }

    private int height(String name, Location mention) {
        Unit unit = units.get(name);
        Integer known = heights.get(name);
        if (unit == null || known != null) {
            return known == null ? 0 : known;
        }
        if (!path.add(name)) {
            List<String> cycle = new ArrayList<>(path);
            throw new Refusal(
                    mention,
                    "units contain each other in a cycle: "
                            + String.join(" -> ", cycle.subList(cycle.indexOf(name), cycle.size())) + " -> " + name
                            + "; remove one mention");
        }
        requireShallow(path.size(), unit);
        int height = 1;
        for (Use use : unit.structure().uses()) {
            height = Math.max(height, 1 + height(use.unit(), use.at()));
        }
        requireShallow(height, unit);
        path.remove(name);
        heights.put(name, height);
        ordered.put(name, unit);
        return height;
    }

    private static void requireShallow(int depth, Unit unit) {
        if (depth > Limits.UNIT_DEPTH) {
            throw new Refusal(
                    unit.at(),
                    "at " + Words.quote(unit.name()) + " the nesting of units is deeper than the limit of "
                            + Limits.UNIT_DEPTH + " levels; list parts side by side instead");
        }
    }
}
