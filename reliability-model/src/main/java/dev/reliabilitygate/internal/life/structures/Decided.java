package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.DecisionDiagram;
import dev.reliabilitygate.internal.life.numerics.Hazards;
import java.util.List;

/** Independent members, and a decision diagram that says which of them must work. */
final class Decided extends Block {
    /** Nodes that cost as much to build as one table of integrals to fill. */
    private static final double NODES_PER_TABLE = 500;

    /** As {@link DecisionDiagram#extract} gives them; the last is the root. */
    private final int[] nodes;

    Decided(List<Copies> variables, int[] nodes) {
        super(variables);
        this.nodes = nodes;
    }

    @Override
    double evaluate(double wait, double run) {
        double[] works = new double[members.size()];
        double[] fails = new double[members.size()];
        for (int i = 0; i < works.length; i++) {
            double hazard = members.get(i).block().hazard(wait, run);
            works[i] = Math.exp(-hazard);
            fails[i] = Hazards.failure(hazard);
        }
        double failure = reaching(DecisionDiagram.FALSE, works, fails);
        return failure < 0.5 ? Hazards.ofFailure(failure) : -Math.log(reaching(DecisionDiagram.TRUE, works, fails));
    }

    private double reaching(int end, double[] works, double[] fails) {
        double[] chance = new double[nodes.length / 3];
        chance[end] = 1;
        for (int at = 2; at < chance.length; at++) {
            chance[at] =
                    fails[nodes[3 * at]] * chance[nodes[3 * at + 1]] + works[nodes[3 * at]] * chance[nodes[3 * at + 2]];
        }
        return chance[chance.length - 1];
    }

    @Override
    Block with(List<Copies> replaced) {
        return new Decided(replaced, nodes);
    }

    @Override
    Traits describe() {
        double[] tails = members.stream()
                .mapToDouble(copies -> copies.block().traits().tailPower())
                .toArray();
        double[] slowest = new double[nodes.length / 3];
        slowest[DecisionDiagram.FALSE] = Double.POSITIVE_INFINITY;
        for (int at = 2; at < slowest.length; at++) {
            slowest[at] = Math.min(slowest[nodes[3 * at + 1]], tails[nodes[3 * at]] + slowest[nodes[3 * at + 2]]);
        }
        return Traits.of(members, 1).withTail(slowest[slowest.length - 1]).costing(slowest.length / NODES_PER_TABLE);
    }
}
