package dev.reliabilitygate.internal.analysis.cuts;

import dev.reliabilitygate.internal.analysis.cuts.PoolTree.Group;
import dev.reliabilitygate.internal.analysis.cuts.PoolTree.Leaf;
import dev.reliabilitygate.internal.analysis.cuts.PoolTree.Node;
import dev.reliabilitygate.internal.analysis.cuts.PoolTree.Spare;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tries whether a set of failures fails groups that compete for a pool. Who gets a spare depends on the order of the failures, and on the
 * order of groups that need one at the same time, so every order is tried. A set is packed as in {@link CutFamily}.
 */
final class PoolTrial {
    /** In place of the number of the group that has taken a spare. */
    private static final int FREE = -1;

    /** In place of that number, for a spare that no group may take. */
    private static final int WITHHELD = -2;

    /** Visits to a node that count as one unit of work. */
    private static final int VISITS_PER_WORK = 8;

    /** The failures so far, and for each spare the group that has taken it. */
    private record State(long failed, List<Integer> takers) {
        int takerOf(Spare spare) {
            return takers.get(spare.number());
        }

        State taking(Spare spare, Group group) {
            List<Integer> after = new ArrayList<>(takers);
            after.set(spare.number(), group.number());
            return new State(failed, after);
        }
    }

    private final Node root;
    private final List<Integer> allFree;
    private final List<Integer> allWithheld;
    private final CutFamily.Budget budget;
    private long visits;

    PoolTrial(Node root, int spares, CutFamily.Budget budget) {
        this.root = root;
        this.allFree = Collections.nCopies(spares, FREE);
        this.allWithheld = Collections.nCopies(spares, WITHHELD);
        this.budget = budget;
    }

    boolean isCutBy(long set) {
        if (!works(root, new State(set, allFree))) {
            return true;
        }
        Demand demand = new Demand(new State(set, allWithheld));
        demand.count(root);
        return demand.wanted > demand.smallestPool && failsInSomeOrder(set, new State(0, allFree), new HashSet<>());
    }

    private boolean failsInSomeOrder(long set, State state, Set<State> tried) {
        if (!tried.add(state)) {
            return false;
        }
        if (!works(root, state)) {
            return true;
        }
        List<State> next = new ArrayList<>();
        addTakings(root, state, next);
        if (next.isEmpty()) {
            for (int i = 0; i < CutFamily.size(set); i++) {
                next.add(new State(CutFamily.with(state.failed(), CutFamily.failure(set, i)), state.takers()));
            }
        }
        for (State after : next) {
            if (failsInSomeOrder(set, after, tried)) {
                return true;
            }
        }
        return false;
    }

    /** A group works while it has enough members, if those that it may still take are counted. */
    private boolean works(Node node, State state) {
        if (++visits % VISITS_PER_WORK == 0) {
            budget.spend(1);
        }
        if (node instanceof Leaf leaf) {
            return !leaf.cuts().isCutBy(state.failed());
        }
        if (node instanceof Spare spare) {
            return works(spare.item(), state);
        }
        Group group = (Group) node;
        long working = 0;
        for (int i = 0; i < group.members().size() && working < group.need(); i++) {
            Node member = group.members().get(i);
            if (serves(member, group, state)) {
                working += member.count();
            }
        }
        return working >= group.need();
    }

    private boolean serves(Node member, Group group, State state) {
        int taker = member instanceof Spare spare ? state.takerOf(spare) : FREE;
        return (taker == FREE || taker == group.number()) && works(member, state);
    }

    /** The states that follow if one group within this working node takes a spare that it needs. What has failed takes none. */
    private void addTakings(Node node, State state, List<State> next) {
        if (node instanceof Spare spare) {
            addTakings(spare.item(), state, next);
        } else if (node instanceof Group group) {
            addTakingsIn(group, state, next);
        }
    }

    /** The group's own places are filled in switching order, and it takes one spare at a time. */
    private void addTakingsIn(Group group, State state, List<State> next) {
        long vacant = group.need();
        for (Node member : group.members()) {
            if (!serves(member, group, state)) {
                continue;
            }
            if (vacant > 0 && member instanceof Spare spare && state.takerOf(spare) == FREE) {
                next.add(state.taking(spare, group));
                vacant = 0;
            }
            vacant -= member.count();
            addTakings(member, state, next);
        }
    }

    /** The most spares that a set of failures can call for. If each pool has so many left, the order does not matter. */
    private final class Demand {
        private final State withoutPools;
        private long wanted;
        private long smallestPool = Long.MAX_VALUE;

        Demand(State withoutPools) {
            this.withoutPools = withoutPools;
        }

        void count(Node node) {
            boolean hasPool = false;
            long failedMembers = 0;
            long sparesLeft = 0;
            for (Node member : node.members()) {
                boolean works = works(member, withoutPools);
                boolean isSpare = member instanceof Spare;
                hasPool |= isSpare;
                if (isSpare && works) {
                    sparesLeft++;
                } else if (!isSpare && !works) {
                    failedMembers += member.count();
                }
                count(member);
            }
            if (hasPool && failedMembers > 0) {
                wanted += failedMembers;
                smallestPool = Math.min(smallestPool, sparesLeft);
            }
        }
    }
}
