package dev.reliabilitygate.internal.analysis.cuts;

import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes out the physical copies of the groups that compete for a pool, and of the units that hold them. All else is known by its cut sets. */
final class PoolTree {
    sealed interface Node {
        /** How many members it stands for. */
        default long count() {
            return 1;
        }

        default List<Node> members() {
            return List.of();
        }
    }

    /** What holds no rival. It has failed once one of its sets has. */
    record Leaf(CutFamily cuts, long count) implements Node {}

    /** A series or a redundant group, with its members in switching order. */
    record Group(int number, long need, List<Node> members) implements Node {
        boolean isSeries() {
            return need == members.stream().mapToLong(Node::count).sum();
        }
    }

    /** A pool's spare, which serves only the group that takes it. */
    record Spare(int number, Node item) implements Node {
        @Override
        public List<Node> members() {
            return List.of(item);
        }
    }

    private final Design design;
    private final Set<String> holders;
    private final CutSearch search;
    private final CutFamily.Budget budget;
    private final Map<String, Node> sharedItems = new HashMap<>();
    private final Map<String, Spare> spares = new HashMap<>();
    private int groups;

    /** {@code holders} are the units to write out. */
    PoolTree(Design design, Set<String> holders, CutSearch search, CutFamily.Budget budget) {
        this.design = design;
        this.holders = holders;
        this.search = search;
        this.budget = budget;
    }

    int spareCount() {
        return spares.size();
    }

    /** One copy of a unit, whose own failures stand for so many like them. With 0 it fails only through shared items. */
    Node copyOf(String name, double ways) {
        Unit unit = design.unit(name);
        if (!holders.contains(name)) {
            return new Leaf(search.mention(name, ways), 1);
        }
        if (!unit.shared()) {
            return writtenOut(unit, ways);
        }
        Node item = sharedItems.get(name);
        if (item == null) {
            item = writtenOut(unit, 1);
            sharedItems.put(name, item);
        }
        return item;
    }

    private Node writtenOut(Unit unit, double ways) {
        budget.spend(1);
        List<Node> series = new ArrayList<>();
        Redundancy group = unit.structure().redundancy();
        boolean rivalsInGroup = group != null && mayHoldRivals(group);
        series.add(new Leaf(search.copy(search.apartFrom(unit, holders, !rivalsInGroup), ways), 1));
        for (Use use : unit.structure().inSeries()) {
            if (holders.contains(use.unit())) {
                series.addAll(copiesOf(use, ways));
            }
        }
        if (group != null && rivalsInGroup) {
            series.add(writtenOut(group, ways));
        }
        return new Group(groups++, series.stream().mapToLong(Node::count).sum(), series);
    }

    private boolean mayHoldRivals(Redundancy group) {
        return !group.pool(design).isEmpty() || group.members().stream().anyMatch(use -> holders.contains(use.unit()));
    }

    private Node writtenOut(Redundancy group, double ways) {
        Set<String> pool = group.pool(design);
        List<Node> members = new ArrayList<>();
        for (Use use : group.members()) {
            if (pool.contains(use.unit())) {
                members.add(spare(use.unit()));
            } else {
                members.addAll(copiesOf(use, ways));
            }
        }
        return new Group(groups++, group.need(), members);
    }

    private Spare spare(String name) {
        Spare spare = spares.get(name);
        if (spare == null) {
            Node item = copyOf(name, 1);
            spare = new Spare(spares.size(), item);
            spares.put(name, spare);
        }
        return spare;
    }

    /** Only the first few like copies have failures of their own. A shared item may make the others call on a pool too. */
    private List<Node> copiesOf(Use use, double ways) {
        long count = design.unit(use.unit()).shared() ? 1 : use.count();
        long apart = CutSearch.toldApart(count);
        List<Node> copies = new ArrayList<>();
        while (copies.size() < apart) {
            copies.add(copyOf(use.unit(), ways * count / apart));
        }
        while (copies.size() < count) {
            Node copy = copyOf(use.unit(), 0);
            if (!canFail(copy)) {
                copies.add(new Leaf(new CutFamily(), count - apart));
                break;
            }
            copies.add(copy);
        }
        return copies;
    }

    /** A spare's failure does not count, since a group that has no other never takes it. */
    private boolean canFail(Node node) {
        budget.spend(1);
        if (node instanceof Leaf leaf) {
            return !leaf.cuts().sets.isEmpty();
        }
        return node instanceof Group && node.members().stream().anyMatch(this::canFail);
    }
}
