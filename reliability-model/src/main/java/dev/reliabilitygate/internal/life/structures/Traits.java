package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.laws.Law;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a block without evaluating it.
 *
 * @param bound whether its reliability is only a lower bound
 * @param tailPower as {@link Law#tailPower}
 * @param fastestPace the fastest that any part of it ages while it waits, against running
 * @param unpaced the name of a part in it that does not say how it ages while it waits
 * @param shared the names of the shared items in it
 */
public record Traits(
        boolean bound,
        double tailPower,
        double fastestPace,
        @Nullable String unpaced,
        Set<String> shared,
        Effort effort) {
    /** Among {@code shared} wherever there is an {@link Expiry}. All share the calendar, but nothing about it is chance, so it ties nothing. */
    static final String CALENDAR = "\n";

    static Traits ofPart(double tailPower, double pace, @Nullable String unpaced) {
        return new Traits(false, tailPower, pace, unpaced, Set.of(), Effort.LAW);
    }

    /** Of a structure that lives while {@code need} of the members do. */
    static Traits of(List<Copies> members, double need) {
        boolean bound = false;
        double pace = 0;
        String unpaced = null;
        Set<String> shared = Set.of();
        Effort effort = Effort.NONE;
        for (Copies copies : members) {
            Traits member = copies.block().traits();
            bound |= member.bound;
            pace = Math.max(pace, member.fastestPace);
            if (unpaced == null) {
                unpaced = member.unpaced;
            }
            if (!member.shared.isEmpty()) {
                if (shared.isEmpty()) {
                    shared = new LinkedHashSet<>();
                }
                shared.addAll(member.shared);
            }
            effort = effort.plus(member.effort);
        }
        return new Traits(bound, slowestTails(members, need), pace, unpaced, shared, effort);
    }

    private static double slowestTails(List<Copies> members, double need) {
        NavigableMap<Double, Double> counts = new TreeMap<>();
        for (Copies copies : members) {
            counts.put(
                    copies.block().traits().tailPower,
                    counts.getOrDefault(copies.block().traits().tailPower, 0.0) + copies.count());
        }
        double power = 0;
        double left = need;
        for (Map.Entry<Double, Double> tail : counts.entrySet()) {
            if (left > 0) {
                power += tail.getKey() * Math.min(left, tail.getValue());
            }
            left -= tail.getValue();
        }
        return power;
    }

    boolean hasExpiry() {
        return shared.contains(CALENDAR);
    }

    Traits withTail(double power) {
        return new Traits(bound, power, fastestPace, unpaced, shared, effort);
    }

    Traits asBound() {
        return new Traits(true, tailPower, fastestPace, unpaced, shared, effort);
    }

    /** With the work of filling so many more tables of integrals. */
    Traits costing(double tables) {
        return new Traits(bound, tailPower, fastestPace, unpaced, shared, effort.plus(new Effort(0, 1, tables, 0)));
    }

    Set<String> sharedWith(String name) {
        Set<String> names = new LinkedHashSet<>(shared);
        names.add(name);
        return names;
    }
}
