package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.AbsorbingChain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * The steps of a Markov chain that come at fixed times. A vector has an entry for each state and a last one for having failed, as in
 * {@link AbsorbingChain}.
 */
final class Jumps {
    /** When a state is left that lies in the middle of a jump. */
    static final double AT_ONCE = 0;

    /** A state is left at {@code due} hours by one of its choices. Each gives the states that may follow, with their probabilities. */
    record Jump(double due, List<Map<Integer, Double>> choices) {}

    private final List<Jump> jumps;

    /** Each state before those to which it may jump. */
    private final List<Integer> order = new ArrayList<>();

    Jumps(List<Jump> jumps) {
        this.jumps = jumps;
        int[] waysIn = new int[jumps.size()];
        for (int state = 0; state < waysIn.length; state++) {
            following(state).forEach(next -> waysIn[next]++);
        }
        IntStream.range(0, waysIn.length).filter(state -> waysIn[state] == 0).forEach(order::add);
        for (int i = 0; i < order.size(); i++) {
            for (int next : following(order.get(i))) {
                if (--waysIn[next] == 0) {
                    order.add(next);
                }
            }
        }
    }

    private List<Integer> following(int state) {
        return jumps.get(state).choices().stream()
                .flatMap(choice -> choice.keySet().stream())
                .filter(next -> next != AbsorbingChain.FAILED)
                .toList();
    }

    private int entry(int state) {
        return state == AbsorbingChain.FAILED ? jumps.size() : state;
    }

    /** The earliest first. */
    double[] times() {
        return jumps.stream()
                .mapToDouble(Jump::due)
                .filter(due -> due > AT_ONCE && due < Remains.NEVER)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Whether the chain can be in this state after the last jump. */
    boolean outlastsAll(int state) {
        return jumps.get(state).due() == Remains.NEVER;
    }

    /** The probabilities of the states after the jump at this time, if the first choice is always made. */
    double[] forward(double[] before, double time) {
        double[] p = before.clone();
        for (int state : order) {
            Jump jump = jumps.get(state);
            if (jump.due() <= time) {
                jump.choices().get(0).forEach((next, chance) -> p[entry(next)] += p[state] * chance);
                p[state] = 0;
            }
        }
        return p;
    }

    /** What each state is worth before the jump at this time, given the worth after it. {@code pick} picks between two choices. */
    double[] backward(double[] after, double time, DoubleBinaryOperator pick) {
        double[] worth = after.clone();
        for (int i = order.size() - 1; i >= 0; i--) {
            int state = order.get(i);
            Jump jump = jumps.get(state);
            if (jump.due() <= time) {
                double picked = expected(jump.choices().get(0), worth);
                for (Map<Integer, Double> choice : jump.choices()) {
                    picked = pick.applyAsDouble(picked, expected(choice, worth));
                }
                worth[state] = picked;
            }
        }
        return worth;
    }

    private double expected(Map<Integer, Double> choice, double[] worth) {
        double sum = 0;
        for (Map.Entry<Integer, Double> next : choice.entrySet()) {
            sum += next.getValue() * worth[entry(next.getKey())];
        }
        return sum;
    }

    /** Whether the choices at this time lead to different states. If they do, they differ in worth when each state has an arbitrary one. */
    boolean choiceMatters(double[] before, double time) {
        double[] arbitrary = new Random(1).doubles(before.length).toArray();
        double[] least = backward(arbitrary, time, Math::min);
        double[] most = backward(arbitrary, time, Math::max);
        return IntStream.range(0, before.length)
                .anyMatch(state -> before[state] > 0 && most[state] - least[state] > 1e-12);
    }
}
