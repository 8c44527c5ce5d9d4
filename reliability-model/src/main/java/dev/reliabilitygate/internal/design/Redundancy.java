package dev.reliabilitygate.internal.design;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A group of members in switching order, of which {@code need} must work. */
public record Redundancy(
        List<Use> members,
        long need,
        StandbyMode standby,
        @Nullable Double standbyFactor,
        Probability changeover,
        double commonCause,
        Location at) {
    public long count() {
        long count = 0;
        for (Use member : members) {
            count += member.count();
        }
        return count;
    }

    /** Whether its members are all copies of one unit. */
    public boolean isOfOneUnit() {
        for (Use member : members) {
            if (!member.unit().equals(members.get(0).unit())) {
                return false;
            }
        }
        return true;
    }

    /** Its pool: the shared members that wait, by name and in switching order. */
    public Set<String> pool(Design design) {
        if (standby == StandbyMode.HOT) {
            return Set.of();
        }
        Set<String> pool = new LinkedHashSet<>();
        long ahead = 0;
        for (Use member : members) {
            if (ahead >= need && design.unit(member.unit()).shared()) {
                pool.add(member.unit());
            }
            ahead += member.count();
        }
        return pool;
    }

    /** A mention by which one shared item would be several of the members; null if there is none. */
    public @Nullable Use repeatedItem(Design design) {
        Set<String> items = new HashSet<>();
        for (Use member : members) {
            if (design.unit(member.unit()).shared() && (member.count() > 1 || !items.add(member.unit()))) {
                return member;
            }
        }
        return null;
    }

    /** Whether the group of any of these units has a pool. */
    public static boolean hasPoolIn(Collection<Unit> units, Design design) {
        for (Unit unit : units) {
            Redundancy group = unit.structure().redundancy();
            if (group != null && !group.pool(design).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    public Redundancy withMembers(List<Use> others) {
        return new Redundancy(others, need, standby, standbyFactor, changeover, commonCause, at);
    }

    public Redundancy in(StandbyMode mode) {
        return new Redundancy(
                members, need, mode, mode == StandbyMode.WARM ? standbyFactor : null, changeover, commonCause, at);
    }

    /** With more copies of the last member. */
    public Redundancy withSpares(int extra) {
        List<Use> more = new ArrayList<>(members);
        Use last = more.remove(more.size() - 1);
        more.add(new Use(last.unit(), last.count() + extra, last.at()));
        return withMembers(more);
    }

    @Override
    public String toString() {
        return need + " of " + count() + ", " + Words.key(standby);
    }
}
