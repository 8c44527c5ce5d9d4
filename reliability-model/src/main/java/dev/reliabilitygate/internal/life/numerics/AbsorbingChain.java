package dev.reliabilitygate.internal.life.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A Markov chain that never returns to a state and ends in failure. It is solved by uniformisation (Jensen, 1953): every
 * term is positive, so the smallest probabilities keep their digits and equal rates need no special case.
 */
public final class AbsorbingChain {
    public static final int FAILED = -1;

    private static final int MOST_STATES_TO_SQUARE = 200;
    private static final int MOST_KEPT = 100_000;
    private static final double LONGEST_STRIDE = 200;
    private static final double MOST_WORK = 2e9;

    /** The most for the number of steps times the ratio of the longest stay in a state to the shortest. */
    private static final double MOST_WORK_TO_CHOOSE = 2e6;

    /** Where there are choices, a smaller worth is taken as 0, so that the steps end. */
    private static final double NEGLIGIBLE = 1e-40;

    /** So small a chance of being alive is taken as none. */
    private static final double ALL_FAILED = 1e-300;

    /** A longer time counts as so many steps, which keeps their number finite. */
    private static final double MOST_STEPS = 1e200;

    private final int states;
    private final double[] initial;
    private final int longestPath;
    private final int[] from;
    private final int[] to;
    private final double[] rates;
    private final double[] leaving;
    private final double fastest;
    /** Entry j is the transition matrix over 2^j mean steps. */
    private final List<double[][]> doublings = new ArrayList<>();

    private record Reached(double alive, double failed) {}

    /** After each step from the start. */
    private final List<Reached> kept = new ArrayList<>();

    private double[] latest = {};

    public record Step(int from, int to, double rate) {}

    public AbsorbingChain(int states, List<Step> steps, int longestPath) {
        this.states = states;
        this.longestPath = longestPath;
        from = new int[steps.size()];
        to = new int[steps.size()];
        rates = new double[steps.size()];
        leaving = new double[states + 1];
        double most = 0;
        for (int i = 0; i < rates.length; i++) {
            Step step = steps.get(i);
            from[i] = step.from();
            to[i] = step.to() == FAILED ? states : step.to();
            rates[i] = step.rate();
            leaving[from[i]] += rates[i];
            most = Math.max(most, leaving[from[i]]);
        }
        fastest = most;
        initial = only(0);
    }

    private AbsorbingChain(AbsorbingChain other, double[] initial) {
        this.initial = initial;
        states = other.states;
        longestPath = other.longestPath;
        from = other.from;
        to = other.to;
        rates = other.rates;
        leaving = other.leaving;
        fastest = other.fastest;
    }

    public int states() {
        return states;
    }

    /** The same chain with these probabilities at its start, in place of all weight on state 0. */
    public AbsorbingChain startingFrom(double[] p) {
        return new AbsorbingChain(this, p.clone());
    }

    /** The probability of each state at the start. The last entry of such a vector is the probability of having failed. */
    public double[] start() {
        return initial.clone();
    }

    /** Whether it can reach a state that it never leaves, other than failure. */
    public boolean mayLastForever() {
        double[] p = fastest > 0 ? stride(start(), 1, false) : start();
        for (int i = 0; i < states; i++) {
            if (p[i] > 0 && leaving[i] == 0) {
                return true;
            }
        }
        return false;
    }

    public static double hazard(double[] p) {
        return Hazards.of(alive(p), p[p.length - 1]);
    }

    public double[] advance(double[] start, double hours) {
        return move(start, hours, false);
    }

    /** For each state, the expected worth of the state that the chain is in so many hours later. No worth may be negative. */
    public double[] lookAhead(double[] worth, double hours) {
        return move(worth, hours, true);
    }

    /**
     * The same for a chain with states that are left at once, by a choice. {@code choose} gives each of them the worth of its worst choice.
     * The choices are made knowing how many steps are to come, so no rule for choosing does worse. If one choice is always the worst, this
     * is its exact figure.
     */
    public double[] lookAhead(double[] worth, double hours, UnaryOperator<double[]> choose) {
        double mean = meanSteps(hours);
        double[] ahead = choose.apply(worth);
        if (!(mean > 0)) {
            return ahead;
        }
        double spread = spread(mean);
        double[] sum = new double[states + 1];
        double logWeight = -mean;
        for (long k = 0; k <= mean + spread + longestPath; k++) {
            double weight = Math.exp(logWeight);
            double[] next = new double[states + 1];
            step(ahead, next, true);
            for (int i = 0; i <= states; i++) {
                sum[i] += weight * ahead[i];
                if (next[i] < NEGLIGIBLE) {
                    next[i] = 0;
                }
            }
            next = choose.apply(next);
            if (k < mean - spread && isSteady(ahead, next)) {
                return next;
            }
            ahead = next;
            logWeight += Math.log(mean / (k + 1));
        }
        return sum;
    }

    private double meanSteps(double hours) {
        return Math.min(fastest * hours, MOST_STEPS);
    }

    /** The number of steps follows a Poisson law, which has no weight to speak of further than this from its mean. */
    private static double spread(double mean) {
        return 9 * Math.sqrt(mean) + 10;
    }

    private static boolean isSteady(double[] worth, double[] next) {
        for (int i = 0; i < worth.length; i++) {
            if (Math.abs(next[i] - worth[i]) > 1e-14 * worth[i]) {
                return false;
            }
        }
        return true;
    }

    /** Whether looking far ahead with choices, which goes step by step, would take too long. */
    public boolean isTooStiffToChoose() {
        return Arrays.stream(leaving).anyMatch(rate -> rate > 0 && rates.length * fastest > MOST_WORK_TO_CHOOSE * rate);
    }

    /** Above 0 for each state that may come to rest for ever in one whose {@code worth} is above 0, despite what {@code choose} picks. */
    public double[] reachingRest(double[] worth, UnaryOperator<double[]> choose) {
        double[] reaching = new double[states + 1];
        Arrays.setAll(reaching, state -> leaving[state] == 0 ? worth[state] : 0);
        for (boolean grew = true; grew; ) {
            grew = false;
            reaching = choose.apply(reaching);
            for (int i = rates.length - 1; i >= 0; i--) {
                if (reaching[from[i]] == 0 && reaching[to[i]] > 0) {
                    reaching[from[i]] = 1;
                    grew = true;
                }
            }
        }
        return reaching;
    }

    private double[] move(double[] start, double hours, boolean backward) {
        double steps = meanSteps(hours);
        double[] p = start;
        if (states <= MOST_STATES_TO_SQUARE) {
            while (steps >= 1) {
                int power = Math.getExponent(steps);
                p = backward ? times(doubling(power), p) : times(p, doubling(power));
                steps -= Math.scalb(1.0, power);
            }
        }
        for (double work = 0; steps > 0 && !isSpent(p, backward); steps -= LONGEST_STRIDE) {
            work += 2 * LONGEST_STRIDE * rates.length;
            if (work > MOST_WORK) {
                throw new Unsolvable("the rates in a large standby group lie too far apart to solve; split the group");
            }
            p = stride(p, Math.min(steps, LONGEST_STRIDE), backward);
        }
        return p;
    }

    /** Whether further steps would change nothing. Backward, what failure is worth spreads to the other states. */
    private boolean isSpent(double[] p, boolean backward) {
        return alive(p) <= ALL_FAILED && !(backward && p[states] > 0);
    }

    private double[] stride(double[] start, double steps, boolean backward) {
        int terms = longestPath + (int) (steps + 9 * Math.sqrt(steps)) + 10;
        double[] sum = new double[states + 1];
        double[] p = start.clone();
        double[] next = new double[states + 1];
        double weight = Math.exp(-steps);
        for (int k = 1; k <= terms && weight > 0; k++) {
            for (int i = 0; i <= states; i++) {
                sum[i] += weight * p[i];
            }
            step(p, next, backward);
            double[] spent = p;
            p = next;
            next = spent;
            weight *= steps / k;
        }
        return sum;
    }

    private double[][] doubling(int power) {
        for (int j = doublings.size(); j <= power; j++) {
            double[][] matrix = new double[states + 1][];
            for (int i = 0; i <= states; i++) {
                matrix[i] = j == 0 ? stride(only(i), 1, false) : times(doublings.get(j - 1)[i], doublings.get(j - 1));
                // Squaring would double the diagonal's error each time.
                matrix[i][i] = Math.exp(-Math.scalb(leaving[i] / fastest, j));
            }
            doublings.add(matrix);
        }
        return doublings.get(power);
    }

    private double[] only(int state) {
        double[] p = new double[states + 1];
        p[state] = 1;
        return p;
    }

    private static double[] times(double[] p, double[][] matrix) {
        double[] product = new double[p.length];
        for (int i = 0; i < p.length; i++) {
            for (int j = 0; p[i] != 0 && j < p.length; j++) {
                product[j] += p[i] * matrix[i][j];
            }
        }
        return product;
    }

    private static double[] times(double[][] matrix, double[] worth) {
        double[] product = new double[worth.length];
        for (int i = 0; i < worth.length; i++) {
            for (int j = 0; j < worth.length; j++) {
                product[i] += matrix[i][j] * worth[j];
            }
        }
        return product;
    }

    private static double alive(double[] p) {
        double sum = 0;
        for (int i = 0; i < p.length - 1; i++) {
            sum += p[i];
        }
        return sum;
    }

    /** H at this time from {@link #start}. The chain's steps are taken once and kept, so each further time costs only a sum. */
    public double hazardFromStart(double hours) {
        double mean = fastest * hours;
        if (!(mean > 0) || (mean > MOST_KEPT / 2 && stiff())) {
            return hazard(advance(start(), hours));
        }
        double spread = spread(mean);
        keep(mean + spread + longestPath);
        double alive = 0;
        double failed = 0;
        double logWeight = -mean;
        double logMean = Math.log(mean);
        // The steps that are kept may end early, with all failed. Far beyond them only what is alive matters.
        double last = mean > 2.0 * kept.size() + 1000 ? kept.size() : mean + spread + longestPath;
        for (int k = 0; k <= last; k++) {
            double weight = Math.exp(logWeight);
            Reached reached = kept.get(Math.min(k, kept.size() - 1));
            alive += weight * reached.alive();
            failed += weight * reached.failed();
            logWeight += logMean - Math.log(k + 1.0);
        }
        return alive < 0.5 ? -Math.log(alive) : Hazards.ofFailure(failed);
    }

    /** Whether some state lasts so much longer than others that the steps would not end. */
    private boolean stiff() {
        return Arrays.stream(leaving, 0, states).anyMatch(rate -> rate * MOST_KEPT < 1000 * fastest);
    }

    private void keep(double steps) {
        if (kept.isEmpty()) {
            latest = start();
            kept.add(new Reached(alive(latest), latest[states]));
        }
        while (kept.size() <= steps && kept.get(kept.size() - 1).alive() > ALL_FAILED) {
            double[] next = new double[states + 1];
            step(latest, next, false);
            latest = next;
            kept.add(new Reached(alive(next), next[states]));
        }
    }

    private void step(double[] p, double[] next, boolean backward) {
        for (int i = 0; i <= states; i++) {
            next[i] = p[i] < 1e-305 ? 0 : p[i] * (1 - leaving[i] / fastest);
        }
        int[] source = backward ? to : from;
        int[] target = backward ? from : to;
        for (int i = 0; i < rates.length; i++) {
            next[target[i]] += p[source[i]] * rates[i] / fastest;
        }
    }
}
