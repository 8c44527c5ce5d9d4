package dev.reliabilitygate.internal.analysis.cuts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Builds the cut sets of a group that needs some of its members, from those of one member after another. */
final class GroupCuts {
    private final CutFamily.Budget budget;

    /** So many failed members fail the group. */
    private final long fatal;

    /** The sets so far, by how many members they fail. More than {@link #fatal} count as that. */
    private final NavigableMap<Long, CutFamily> failing = new TreeMap<>();

    private long toCome;

    GroupCuts(long members, long need, CutFamily.Budget budget) {
        this.budget = budget;
        this.fatal = members - need + 1;
        this.toCome = members;
    }

    /** Takes so many members, which each of these sets fails all at once. */
    void add(CutFamily member, long count) {
        if (!member.sets.isEmpty()) {
            joinToEarlier(member, count);
        }
        thatFail(count).add(member, budget);
        toCome -= count;
        // These sets could not fail the group even with all the members that are to come.
        failing.headMap(fatal - toCome, false).clear();
    }

    /** The sets that fail most go first, so that none is joined to the same member twice. */
    private void joinToEarlier(CutFamily member, long count) {
        for (long failed : List.copyOf(failing.headMap(fatal, false).descendingKeySet())) {
            CutFamily more = requireNonNull(failing.get(failed)).and(member, budget);
            if (!more.sets.isEmpty()) {
                thatFail(failed + count).add(more, budget);
            }
        }
    }

    private CutFamily thatFail(long members) {
        return failing.computeIfAbsent(Math.min(fatal, members), key -> new CutFamily());
    }

    /** The minimal sets, once every member is added. */
    CutFamily sets() {
        return thatFail(fatal).minimal();
    }
}
