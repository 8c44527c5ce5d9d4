package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.AbsorbingChain;
import dev.reliabilitygate.internal.life.numerics.Hazards;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Standby groups of constant rates, after the last time at which a member wears out. Their Markov chain jumps at each such time. That is
 * exact, unless the order of members that wear out together matters. Then it is the figure of the worst order, which is a bound.
 * The same goes for rivals that a failure by chance leaves in need of a spare at once, even if nothing wears out.
 */
final class Worn extends Block {
    private final AbsorbingChain chain;
    private final Jumps jumps;
    private final double[] times;

    /** The chain from the last jump on; null if the order matters. */
    private final @Nullable AbsorbingChain remaining;

    /** Whether an order is chosen between the jumps too. */
    private final boolean choosesAtAnyTime;

    private final Traits traits;

    private Worn(
            AbsorbingChain chain,
            Jumps jumps,
            @Nullable AbsorbingChain remaining,
            boolean choosesAtAnyTime,
            Traits whole) {
        super(List.of());
        this.choosesAtAnyTime = choosesAtAnyTime;
        this.chain = chain;
        this.jumps = jumps;
        this.times = jumps.times();
        this.remaining = remaining;
        // A spare that never fails makes a life endless only for the group that gets it.
        boolean endless =
                whole.tailPower() == 0 && (remaining == null ? mayLastInTheWorstOrder() : remaining.mayLastForever());
        this.traits = new Traits(
                        whole.bound() || remaining == null,
                        endless ? 0 : Double.POSITIVE_INFINITY,
                        0,
                        null,
                        Set.of(),
                        Effort.LAW)
                .costing(chain.states() / CrossStrapped.STATES_PER_TABLE);
    }

    static Block choosingAtAnyTime(AbsorbingChain chain, Jumps jumps, Traits whole) {
        return new Worn(chain, jumps, null, true, whole);
    }

    static Block of(AbsorbingChain chain, Jumps jumps, Traits whole) {
        double[] p = chain.start();
        double now = 0;
        for (double time : jumps.times()) {
            p = chain.advance(p, time - now);
            if (jumps.choiceMatters(p, time)) {
                return new Worn(chain, jumps, null, false, whole);
            }
            p = jumps.forward(p, time);
            now = time;
        }
        return Double.isInfinite(AbsorbingChain.hazard(p))
                ? Constant.DEAD
                : new Worn(chain, jumps, chain.startingFrom(p), false, whole);
    }

    /** Like {@link CrossStrapped}, it never waits itself. */
    @Override
    double evaluate(double wait, double run) {
        double lastJump = times.length == 0 ? 0 : times[times.length - 1];
        double since = Math.max(0, wait + run - lastJump);
        return remaining == null ? inTheWorstOrder(since) : remaining.hazardFromStart(since);
    }

    /** Whether every order leaves a chance to reach a state that is never left. */
    private boolean mayLastInTheWorstOrder() {
        double[] lasting = chain.reachingRest(outlasting(), worth -> jumps.backward(worth, Jumps.AT_ONCE, Math::min));
        return worthAtStart(lasting, 0, Math::min) > 0;
    }

    private double[] outlasting() {
        double[] alive = new double[chain.states() + 1];
        for (int state = 0; state < chain.states(); state++) {
            alive[state] = jumps.outlastsAll(state) ? 1 : 0;
        }
        return alive;
    }

    /** From whichever of R and F is the smaller, which keeps its digits. */
    private double inTheWorstOrder(double since) {
        double reliability = worthAtStart(outlasting(), since, Math::min);
        if (reliability < 0.5) {
            return -Math.log(reliability);
        }
        double[] failed = new double[chain.states() + 1];
        failed[chain.states()] = 1;
        return Hazards.ofFailure(worthAtStart(failed, since, Math::max));
    }

    private double worthAtStart(double[] atEnd, double since, DoubleBinaryOperator worse) {
        double[] worth = lookAhead(atEnd, since, worse);
        for (int i = times.length - 1; i >= 0; i--) {
            double earlier = i == 0 ? 0 : times[i - 1];
            worth = lookAhead(jumps.backward(worth, times[i], worse), times[i] - earlier, worse);
        }
        return worth[0];
    }

    private double[] lookAhead(double[] worth, double hours, DoubleBinaryOperator worse) {
        return choosesAtAnyTime
                ? chain.lookAhead(worth, hours, later -> jumps.backward(later, Jumps.AT_ONCE, worse))
                : chain.lookAhead(worth, hours);
    }

    @Override
    Block with(List<Copies> replaced) {
        return this;
    }

    @Override
    Traits describe() {
        return traits;
    }
}
