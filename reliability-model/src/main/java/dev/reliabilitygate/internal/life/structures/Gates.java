package dev.reliabilitygate.internal.life.structures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A structure of series and hot groups as a graph of gates, in which a shared item is one node with several parents and every other
 * mention is a node of its own. It is simplified, and its independent modules are marked (Dutuit and Rauzy, 1996).
 */
final class Gates {
    static final int MOST = 200_000;

    private final Map<String, Gate> shared = new HashMap<>();
    private final List<Gate> all = new ArrayList<>();
    private int clock;

    /** It works while {@code need} inputs do, or if it has none, while its block does. */
    static final class Gate {
        final List<Gate> parents = new ArrayList<>(1);
        List<Gate> inputs = new ArrayList<>(0);
        int need;
        Block block = Constant.PERFECT;

        /** Whether nothing below it is reached from outside it. */
        boolean module;

        private int entered;
        private int left;
        private int lastSeen;
        private int earliest;
        private int latest;

        boolean needsAll() {
            return need == inputs.size();
        }

        private boolean isOnlyInSeriesOrOnlyInChoices() {
            return parents.stream().allMatch(Gate::needsAll) || parents.stream().allMatch(parent -> parent.need == 1);
        }

        private boolean isLike(Gate other) {
            return !inputs.isEmpty() && ((needsAll() && other.needsAll()) || (need == 1 && other.need == 1));
        }
    }

    private Gates() {}

    /** Null if it has too many nodes, or a shared item in a standby group. */
    static @Nullable Gate of(Block block) {
        Gates gates = new Gates();
        Gate root = gates.expand(block);
        if (root != null) {
            gates.link(root);
            gates.flatten();
            gates.link(root);
            gates.mergeTwins();
            gates.link(root);
            gates.time(root);
            gates.markModules();
        }
        return root;
    }

    private @Nullable Gate expand(Block block) {
        if (block instanceof Shared item) {
            return itemGate(item);
        }
        if (block.traits().shared().isEmpty()) {
            Gate gate = new Gate();
            gate.block = block;
            return ++clock > MOST ? null : gate;
        }
        return block instanceof Series || block instanceof Voting ? groupGate(block) : null;
    }

    private @Nullable Gate itemGate(Shared item) {
        Gate known = shared.get(item.name);
        if (known != null) {
            return known;
        }
        Gate gate = expand(item.item());
        if (gate != null) {
            shared.put(item.name, gate);
        }
        return gate;
    }

    private @Nullable Gate groupGate(Block group) {
        Gate gate = new Gate();
        for (Copies member : group.members) {
            Copies copies = group instanceof Series ? foldedInSeries(member) : member;
            for (int copy = 0; copy < copies.count(); copy++) {
                Gate input = expand(copies.block());
                if (input == null || ++clock > MOST) {
                    return null;
                }
                gate.inputs.add(input);
            }
        }
        gate.need = group instanceof Voting voting ? (int) voting.need : gate.inputs.size();
        return gate;
    }

    /** In a series a shared item counts once, and the copies of what holds none are one input. */
    private static Copies foldedInSeries(Copies copies) {
        if (copies.block() instanceof Shared) {
            return Copies.one(copies.block());
        }
        return copies.block().traits().shared().isEmpty() ? Copies.one(Series.of(List.of(copies))) : copies;
    }

    /** Lists the gates, inputs first, and gives each its parents. */
    private void link(Gate root) {
        all.forEach(gate -> gate.parents.clear());
        all.clear();
        gather(root);
    }

    private void gather(Gate gate) {
        for (Gate input : gate.inputs) {
            input.parents.add(gate);
            if (input.parents.size() == 1) {
                gather(input);
            }
        }
        all.add(gate);
    }

    /** A series within a series is one, and so is a choice within a choice. */
    private void flatten() {
        for (Gate gate : all) {
            if (gate.need == 1 || gate.needsAll()) {
                Set<Gate> inputs = new LinkedHashSet<>();
                for (Gate input : gate.inputs) {
                    if (input.parents.size() == 1 && input.isLike(gate) && gate.inputs.size() > 1) {
                        inputs.addAll(input.inputs);
                    } else {
                        inputs.add(input);
                    }
                }
                gate.need = gate.needsAll() ? inputs.size() : 1;
                gate.inputs = new ArrayList<>(inputs);
            }
        }
    }

    /** Parts that always appear together, in series or as alternatives, are one. */
    private void mergeTwins() {
        Map<List<Gate>, List<Gate>> twins = new LinkedHashMap<>();
        for (Gate gate : all) {
            if (gate.inputs.isEmpty() && gate.isOnlyInSeriesOrOnlyInChoices()) {
                twins.computeIfAbsent(gate.parents, key -> new ArrayList<>()).add(gate);
            }
        }
        twins.forEach((parents, parts) -> {
            if (parts.size() > 1) {
                merge(parts, parents);
            }
        });
    }

    /** The first of the parts stands for them all. */
    private static void merge(List<Gate> parts, List<Gate> parents) {
        parts.get(0).block = Voting.of(
                parents.get(0).needsAll() ? parts.size() : 1,
                parts.stream().map(part -> Copies.one(part.block)).toList());
        Set<Gate> merged = new HashSet<>(parts.subList(1, parts.size()));
        for (Gate parent : parents) {
            boolean series = parent.needsAll();
            parent.inputs.removeIf(merged::contains);
            parent.need = series ? parent.inputs.size() : 1;
        }
    }

    private void time(Gate gate) {
        gate.lastSeen = ++clock;
        if (gate.entered == 0) {
            gate.entered = clock;
            gate.inputs.forEach(this::time);
            gate.left = ++clock;
            gate.lastSeen = clock;
        }
    }

    private void markModules() {
        for (Gate gate : all) {
            gate.earliest = Integer.MAX_VALUE;
            for (Gate input : gate.inputs) {
                gate.earliest = Math.min(gate.earliest, Math.min(input.entered, input.earliest));
                gate.latest = Math.max(gate.latest, Math.max(input.lastSeen, input.latest));
            }
            gate.module = gate.earliest > gate.entered && gate.latest < gate.left;
        }
    }
}
