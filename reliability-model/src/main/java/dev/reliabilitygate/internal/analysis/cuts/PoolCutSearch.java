package dev.reliabilitygate.internal.analysis.cuts;

import dev.reliabilitygate.internal.analysis.cuts.PoolTree.Group;
import dev.reliabilitygate.internal.analysis.cuts.PoolTree.Leaf;
import dev.reliabilitygate.internal.analysis.cuts.PoolTree.Node;
import dev.reliabilitygate.internal.analysis.cuts.PoolTree.Spare;
import dev.reliabilitygate.internal.analysis.inventory.Inventory;
import dev.reliabilitygate.internal.analysis.inventory.Rivals;
import dev.reliabilitygate.internal.design.Design;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds the minimal cut sets of a unit with a pool. A spare is also gone once a rival has taken it, so the sets of rivals do not follow
 * from those of each group. Each set of their failures is {@link PoolTrial tried} instead, the smallest first.
 */
public final class PoolCutSearch {
    private final Design design;
    private final Inventory inventory;
    private final CutFamily.Budget budget;
    private final CutFamily found = new CutFamily();
    private final List<Cluster> clusters = new ArrayList<>();

    /** Nodes in series that spares tie together, and for each failure in them how many like it there are. */
    private record Cluster(List<Node> nodes, BitSet spares, Map<Integer, Double> failures) {
        /** The set's like ones are spread evenly over its failures. A failure in several sets counts as in the most numerous. */
        void addFailuresOf(long set, double ways) {
            int size = CutFamily.size(set);
            for (int i = 0; i < size; i++) {
                failures.merge(CutFamily.failure(set, i), Math.pow(ways, 1.0 / size), Math::max);
            }
        }

        void absorb(Cluster other) {
            nodes.addAll(other.nodes);
            spares.or(other.spares);
            failures.putAll(other.failures);
        }
    }

    public PoolCutSearch(Design design, Inventory inventory, CutFamily.Budget budget) {
        this.design = design;
        this.inventory = inventory;
        this.budget = budget;
    }

    /** Each as its sorted names, with how many like it there are. */
    public Map<List<String>, Double> sets() {
        CutSearch search = new CutSearch(design, budget);
        PoolTree tree = new PoolTree(design, Rivals.holders(inventory, design), search, budget);
        split(tree.copyOf(inventory.root().name(), 1));
        for (int size = 1; size <= budget.order; size++) {
            for (Cluster cluster : clusters) {
                Group all = new Group(Integer.MAX_VALUE, cluster.nodes().size(), cluster.nodes());
                PoolTrial trial = new PoolTrial(all, tree.spareCount(), budget);
                tryEach(0, 1, size, List.copyOf(cluster.failures().entrySet()), trial);
            }
        }
        return search.named(found.minimal());
    }

    /** Of what the unit needs in series, the sets of a leaf are known, and the rest joins a cluster. */
    private void split(Node node) {
        budget.spend(1);
        if (node instanceof Leaf leaf) {
            found.add(leaf.cuts(), budget);
        } else if (node instanceof Group group && group.isSeries()) {
            group.members().forEach(this::split);
        } else {
            join(node);
        }
    }

    private void join(Node node) {
        Cluster joined = new Cluster(new ArrayList<>(List.of(node)), new BitSet(), new TreeMap<>());
        collect(node, joined);
        for (Iterator<Cluster> others = clusters.iterator(); others.hasNext(); ) {
            Cluster other = others.next();
            if (other.spares().intersects(joined.spares())) {
                other.absorb(joined);
                joined = other;
                others.remove();
            }
        }
        clusters.add(joined);
    }

    private void collect(Node node, Cluster cluster) {
        budget.spend(1);
        if (node instanceof Spare spare) {
            cluster.spares().set(spare.number());
        } else if (node instanceof Leaf leaf) {
            leaf.cuts().sets.forEach(cluster::addFailuresOf);
        }
        node.members().forEach(member -> collect(member, cluster));
    }

    /** Tries the set with each choice of so many {@code more} of the failures. One that holds a known cut set is not minimal. */
    private void tryEach(long set, double ways, int more, List<Map.Entry<Integer, Double>> failures, PoolTrial trial) {
        budget.spend(1);
        if (found.isCutBy(set)) {
            return;
        }
        if (more == 0) {
            if (trial.isCutBy(set)) {
                found.sets.put(set, ways);
            }
            return;
        }
        for (int i = 0; i < failures.size(); i++) {
            Map.Entry<Integer, Double> failure = failures.get(i);
            tryEach(
                    CutFamily.with(set, failure.getKey()),
                    ways * failure.getValue(),
                    more - 1,
                    failures.subList(i + 1, failures.size()),
                    trial);
        }
    }
}
