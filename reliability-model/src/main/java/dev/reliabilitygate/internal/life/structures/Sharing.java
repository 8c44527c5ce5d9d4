package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Removes the shared items from a structure. Members that have none in common are solved apart. Those that a few items tie are
 * conditioned on them, which keeps like copies as one. Many items get a {@link Interwoven decision diagram}, and items that tie standby
 * groups together get a {@link CrossStrapped Markov chain}.
 */
final class Sharing {
    private static final int MOST_TO_CONDITION = 64;
    private static final int FEW_ITEMS = 6;
    private static final int MOST_STEPS = 300_000;

    private final Map<Block, Block> prepared = new HashMap<>();
    private final Map<Block, Block> resolved = new HashMap<>();
    private final Map<Block, Set<String>> timed = new HashMap<>();
    private final Map<List<Object>, Block> canonical = new HashMap<>();
    private boolean bound;
    private boolean hasPool;
    private boolean diagramsFail;
    private int steps;

    private Sharing() {}

    static Block removed(Block block) {
        Sharing sharing = new Sharing();
        Block plain = sharing.resolve(sharing.prepare(block));
        return sharing.bound ? Blocks.lowerBound(plain) : plain;
    }

    /** Takes off the marks of bounds, and moves each item without which a standby group fails at once out of it. */
    private Block prepare(Block block) {
        if (block.traits().shared().isEmpty()) {
            return block;
        }
        Block ready = prepared.get(block);
        if (ready == null) {
            bound |= block instanceof Bound;
            hasPool |= block instanceof Pooled;
            Block inner = block instanceof Bound ? prepare(block.wrapped()) : block.map(this::prepare);
            ready = inner instanceof Standby ? withVitalItemsInSeries(inner) : inner;
            prepared.put(block, ready);
        }
        return ready;
    }

    private Block withVitalItemsInSeries(Block group) {
        List<Copies> series = new ArrayList<>();
        Block rest = group;
        for (Shared item : outermostIn(group)) {
            if (failsWithout(rest, item)) {
                series.add(Copies.one(item));
                rest = given(rest, item.name, true, new HashMap<>());
            }
        }
        if (series.isEmpty()) {
            return group;
        }
        series.add(Copies.one(rest));
        return Series.of(series);
    }

    private boolean failsWithout(Block block, Shared item) {
        return given(block, item.name, false, new HashMap<>()).equals(Constant.DEAD);
    }

    private static Collection<Shared> outermostIn(Block block) {
        Map<String, Shared> found = new LinkedHashMap<>();
        Set<Block> seen = new HashSet<>();
        Deque<Block> open = new ArrayDeque<>(List.of(block));
        while (!open.isEmpty()) {
            Block next = open.remove();
            if (next instanceof Shared item) {
                found.putIfAbsent(item.name, item);
            }
            if (!next.traits().shared().isEmpty() && seen.add(next)) {
                next.members.forEach(copies -> open.add(copies.block()));
            }
        }
        return found.values();
    }

    private Block resolve(Block block) {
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
        if (block instanceof Mention) {
            return resolve(block.wrapped());
        }
        if (block.traits().hasExpiry() && timedIn(block).isEmpty()) {
            return resolve(Expiry.asFailed(block, new HashMap<>()));
        }
        Set<String> tying = Ties.among(block.members);
        if (tying.isEmpty() && Standby.groupOf(block) == null) {
            return block.map(this::resolve);
        }
        if (tying.isEmpty() && isPlainStandby(block)) {
            return Running.within(block, new HashMap<>()).map(this::resolve);
        }
        return untie(block, tying);
    }

    /** Whether it is a standby group in which nothing wears out, and no further standby group holds a shared item. */
    private boolean isPlainStandby(Block block) {
        return block instanceof Standby
                && !block.traits().hasExpiry()
                && block.members.stream()
                        .allMatch(copies -> timedIn(copies.block()).isEmpty());
    }

    /** Takes the cheapest way that suits the block. */
    private Block untie(Block block, Set<String> tying) {
        if (block instanceof Series) {
            List<List<Copies>> clusters = Ties.clusters(block);
            if (clusters.size() > 1) {
                return Series.of(clusters.stream()
                        .map(cluster -> Copies.one(resolve(Series.of(cluster))))
                        .toList());
            }
        }
        Block decided = byDiagram(block);
        if (decided != null) {
            return decided;
        }
        Shared pivot = pivot(block, tying);
        return pivot == null ? CrossStrapped.solve(block) : conditioned(block, pivot, tying.size());
    }

    /** Null if a diagram does not suit the block, or is too large. After one that is too large no other is tried. */
    private @Nullable Block byDiagram(Block block) {
        if (!timedIn(block).isEmpty() || diagramsFail || block.traits().shared().size() <= FEW_ITEMS) {
            return null;
        }
        Gates.Gate gates = Gates.of(block);
        Block solved = gates == null ? null : Interwoven.solve(gates);
        if (solved == null) {
            diagramsFail = true;
        }
        return solved;
    }

    /** A tying item of which it matters only whether it works; null if there is none. */
    private @Nullable Shared pivot(Block block, Set<String> tying) {
        Set<String> timedItems = timedIn(block);
        for (String name : tying) {
            Shared item = timedItems.contains(name) ? null : innermost(block, name);
            if (item != null && !timedItems.contains(item.name) && !decidesWhoTakesASpare(block, item)) {
                return item;
            }
        }
        return null;
    }

    private Block conditioned(Block block, Shared pivot, int tyingItems) {
        if (tyingItems > MOST_TO_CONDITION
                || (diagramsFail && block.traits().shared().size() > 2 * MOST_TO_CONDITION)) {
            throw tooInterwoven();
        }
        Block down = resolve(given(block, pivot.name, false, new HashMap<>()));
        Block up = resolve(given(block, pivot.name, true, new HashMap<>()));
        return Conditioned.of(pivot.item(), up, down);
    }

    /** A group that fails with the item may take a pool's spare first, so it cannot be taken as failed from the start. */
    private boolean decidesWhoTakesASpare(Block block, Shared item) {
        return hasPool && !Claims.contestedIn(block).isEmpty() && !failsWithout(block, item);
    }

    private static Unsolvable tooInterwoven() {
        return new Unsolvable("the shared items are so interwoven that solving them passes the limit of "
                + Interwoven.MOST_NODES + " nodes in a decision diagram, or " + Gates.MOST
                + " copies of units; share fewer items, or merge those that always appear together");
    }

    /** The items within standby groups, of which it matters when they fail, and not just whether. */
    private Set<String> timedIn(Block block) {
        if (block instanceof Standby || block.traits().shared().isEmpty()) {
            return block.traits().shared();
        }
        Set<String> names = timed.get(block);
        if (names == null) {
            names = new HashSet<>(0);
            for (Copies copies : block.members) {
                names.addAll(timedIn(copies.block()));
            }
            timed.put(block, names);
        }
        return names;
    }

    /** The named item, or the deepest shared item within it, which is independent of all others; null if that is a pool. */
    private static @Nullable Shared innermost(Block block, String name) {
        if (block instanceof Shared shared && shared.name.equals(name)) {
            Set<String> within = shared.item().traits().shared();
            return within.isEmpty()
                    ? shared
                    : innermost(shared.item(), within.iterator().next());
        }
        return block.members.stream()
                .map(Copies::block)
                .filter(member -> member.traits().shared().contains(name))
                .findFirst()
                .map(member -> innermost(member, name))
                .orElse(null);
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
                throw tooInterwoven();
            }
            result = canonical(block.map(member -> given(member, name, works, done)));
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
