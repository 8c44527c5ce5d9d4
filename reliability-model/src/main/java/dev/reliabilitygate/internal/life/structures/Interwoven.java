package dev.reliabilitygate.internal.life.structures;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.life.numerics.DecisionDiagram;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Solves a structure that many shared items tie together: each independent module gets a decision diagram, and is one variable in
 * the next. No order of the variables suits every structure, so several are tried within a limit that grows.
 */
final class Interwoven {
    static final int MOST_NODES = 1 << 22;
    private static final int[] LIMITS = {1 << 14, 1 << 17, 1 << 20, MOST_NODES};

    private final Map<Gates.Gate, Block> modules = new HashMap<>();
    private final Map<Gates.Gate, Double> weights = new HashMap<>();
    private long kept;

    private Interwoven() {}

    /** Null if it is too large. */
    static @Nullable Block solve(Gates.Gate root) {
        try {
            return new Interwoven().module(root);
        } catch (DecisionDiagram.TooLarge e) {
            return null;
        }
    }

    private Block module(Gates.Gate gate) {
        if (gate.inputs.isEmpty()) {
            return gate.block;
        }
        Block block = modules.get(gate);
        if (block == null) {
            boolean independent = gate.inputs.stream().allMatch(input -> input.module && input.parents.size() == 1);
            block = independent ? Voting.of(gate.need, modulesOf(gate.inputs)) : decided(gate);
            modules.put(gate, block);
        }
        return block;
    }

    private List<Copies> modulesOf(List<Gates.Gate> gates) {
        return gates.stream().map(gate -> Copies.one(module(gate))).toList();
    }

    /** Each is the order in which a depth-first walk takes a gate's inputs. */
    private List<Comparator<Gates.Gate>> walks() {
        Comparator<Gates.Gate> lightest = Comparator.comparingDouble(this::weight);
        Comparator<Gates.Gate> mostUsed = Comparator.comparingInt(gate -> -gate.parents.size());
        Comparator<Gates.Gate> gatesFirst = Comparator.comparing(gate -> gate.module);
        return List.of(mostUsed.thenComparing(lightest.reversed()), lightest, gatesFirst);
    }

    /** The variables below it, counted once for each way to them. */
    private double weight(Gates.Gate gate) {
        if (gate.module) {
            return 1;
        }
        Double weight = weights.get(gate);
        if (weight == null) {
            weight = gate.inputs.stream().mapToDouble(this::weight).sum();
            weights.put(gate, weight);
        }
        return weight;
    }

    private Block decided(Gates.Gate top) {
        List<List<Gates.Gate>> orders = ordersOfVariables(top);
        // The modules within are solved first, so that one that is too large is not tried again for each order.
        orders.get(0).forEach(this::module);
        DecisionDiagram.TooLarge last = null;
        for (int limit : LIMITS) {
            for (List<Gates.Gate> order : orders) {
                try {
                    return inOrder(top, order, limit);
                } catch (DecisionDiagram.TooLarge e) {
                    last = e;
                }
            }
        }
        throw requireNonNull(last);
    }

    private List<List<Gates.Gate>> ordersOfVariables(Gates.Gate top) {
        List<List<Gates.Gate>> orders = new ArrayList<>();
        for (Comparator<Gates.Gate> walk : walks()) {
            List<Gates.Gate> order = new ArrayList<>();
            visit(top, walk, new HashSet<>(), order);
            if (!orders.contains(order)) {
                orders.add(order);
            }
        }
        return orders;
    }

    private Block inOrder(Gates.Gate top, List<Gates.Gate> order, int mostNodes) {
        DecisionDiagram diagram = new DecisionDiagram((int) Math.min(mostNodes, MOST_NODES - kept));
        Map<Gates.Gate, Integer> built = new HashMap<>();
        for (int i = 0; i < order.size(); i++) {
            built.put(order.get(i), diagram.variable(i));
        }
        int[] nodes = diagram.extract(combine(top, diagram, built));
        kept += nodes.length / 3;
        return new Decided(modulesOf(order), nodes);
    }

    private static void visit(
            Gates.Gate gate, Comparator<Gates.Gate> walk, Set<Gates.Gate> seen, List<Gates.Gate> order) {
        for (Gates.Gate input : gate.inputs.stream().sorted(walk).toList()) {
            if (seen.add(input)) {
                if (input.module) {
                    order.add(input);
                } else {
                    visit(input, walk, seen, order);
                }
            }
        }
    }

    private static int combine(Gates.Gate gate, DecisionDiagram diagram, Map<Gates.Gate, Integer> built) {
        Integer node = built.get(gate);
        if (node == null) {
            int[] inputs = new int[gate.inputs.size()];
            for (int i = 0; i < inputs.length; i++) {
                inputs[i] = combine(gate.inputs.get(i), diagram, built);
            }
            node = diagram.atLeast(gate.need, inputs);
            built.put(gate, node);
        }
        return node;
    }
}
