package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Turns a structure with shared items into a decision diagram. It conditions on an item only where that item ties members
 * together, and merges equal remainders, so unrelated items add work and do not multiply it.
 */
public final class Sharing {
    public static final int MOST_TIED_ITEMS = 64;
    static final int MOST_STEPS = 300_000;

    /** Stands for a standby group whose fate depends on when, not just whether, a shared item failed. */
    private static final Shared UNDECIDED = new Shared("", Constant.DEAD);

    private final Map<Block, Block> resolved = new HashMap<>();
    private final Map<List<Object>, Block> canonical = new HashMap<>();
    private int steps;

    Block resolve(Block block) {
        if (block.traits().shared().isEmpty()) {
            return block;
        }
        Block known = resolved.get(block);
        if (known == null) {
            known = untangle(block);
            resolved.put(block, known);
        }
        return known;
    }

    private Block untangle(Block block) {
        if (block instanceof Shared shared) {
            return resolve(decided(shared).item());
        }
        Set<String> tying = tyingItems(block);
        if (tying.isEmpty()) {
            return block.map(this::resolve);
        }
        if (block instanceof Series) {
            List<List<Copies>> clusters = clusters(block.members);
            if (clusters.size() > 1) {
                return Series.of(clusters.stream()
                        .map(cluster -> Copies.one(resolve(Series.of(cluster))))
                        .toList());
            }
        }
        if (tying.size() > MOST_TIED_ITEMS) {
            throw new Unsolvable(tying.size() + " shared items tie this structure together, and the limit is "
                    + MOST_TIED_ITEMS + "; merge items that always appear together into one shared unit");
        }
        Shared pivot = innermost(block, tying.iterator().next());
        Block down = resolve(given(block, pivot.name, false, new HashMap<>()));
        return Conditioned.of(pivot.item(), resolve(given(block, pivot.name, true, new HashMap<>())), down);
    }

    private static Shared decided(Shared shared) {
        if (shared.equals(UNDECIDED)) {
            throw new Unsolvable(
                    "a shared item is in only some members of a warm or cold group, which has no exact solution here; put it in series outside the group, or make the group hot");
        }
        return shared;
    }

    /** The items that more than one member, or more than one copy, holds. */
    private static Set<String> tyingItems(Block block) {
        Set<String> seen = new HashSet<>();
        Set<String> tying = new LinkedHashSet<>();
        for (Copies copies : block.members) {
            for (String name : copies.block().traits().shared()) {
                if (!seen.add(name) || copies.count() != 1) {
                    tying.add(name);
                }
            }
        }
        return tying;
    }

    /** The members, grouped so that no two groups hold the same item. */
    private static List<List<Copies>> clusters(List<Copies> members) {
        int[] parent = IntStream.range(0, members.size()).toArray();
        Map<String, Integer> holder = new HashMap<>();
        for (int i = 0; i < parent.length; i++) {
            for (String name : members.get(i).block().traits().shared()) {
                Integer other = holder.put(name, i);
                if (other != null) {
                    parent[root(parent, other)] = i;
                }
            }
        }
        Map<Integer, List<Copies>> clusters = new LinkedHashMap<>();
        for (int i = 0; i < parent.length; i++) {
            clusters.computeIfAbsent(root(parent, i), key -> new ArrayList<>()).add(members.get(i));
        }
        return List.copyOf(clusters.values());
    }

    private static int root(int[] parent, int index) {
        int i = index;
        while (parent[i] != i) {
            parent[i] = parent[parent[i]];
            i = parent[i];
        }
        return i;
    }

    /** The named item, or the deepest shared item within it, which is independent of all others. */
    private static Shared innermost(Block block, String name) {
        if (block instanceof Shared shared && shared.name.equals(name)) {
            Set<String> within = decided(shared).item().traits().shared();
            return within.isEmpty()
                    ? shared
                    : innermost(shared.item(), within.iterator().next());
        }
        return innermost(
                block.members.stream()
                        .map(Copies::block)
                        .filter(member -> member.traits().shared().contains(name))
                        .findFirst()
                        .orElseThrow(),
                name);
    }

    private Block given(Block block, String name, boolean works, Map<Block, Block> done) {
        if (!block.traits().shared().contains(name)) {
            return block;
        }
        if (block instanceof Shared shared && shared.name.equals(name)) {
            return works ? Constant.PERFECT : Constant.DEAD;
        }
        Block result = done.get(block);
        if (result == null) {
            if (++steps > MOST_STEPS) {
                throw new Unsolvable("the shared items are so interwoven that solving them passes the limit of "
                        + MOST_STEPS + " steps; share fewer items, or merge those that always appear together");
            }
            result = block.map(member -> given(member, name, works, done));
            if (block instanceof Standby && !works && !result.equals(Constant.DEAD)) {
                result = UNDECIDED;
            }
            result = canonical(result);
            done.put(block, result);
        }
        return result;
    }

    private Block canonical(Block block) {
        List<Object> shape = new ArrayList<>(List.of(block.getClass(), block.parameters()));
        for (Copies copies : block.members) {
            shape.add(copies.block() instanceof Constant constant ? constant.rates : copies.block());
            shape.add(copies.count());
        }
        return canonical.computeIfAbsent(shape, key -> block);
    }
}
