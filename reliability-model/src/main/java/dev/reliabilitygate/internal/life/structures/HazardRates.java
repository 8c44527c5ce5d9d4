package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.quantity.Figures;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Finds when a hazard rate, which may rise and fall again, first reaches a level. */
public final class HazardRates {
    private static final double FIRST = 1e-6;
    private static final double LAST = 1e18;
    private static final double STEP = 1.15;
    private static final double FLAT = 0.1;

    private HazardRates() {}

    /** The first time at which the rate per hour reaches {@code level}; infinite if it never does. */
    public static double firstReaching(Block block, double level) {
        return block instanceof Constant && block.rate(0) < level
                ? Double.POSITIVE_INFINITY
                : first(block::rate, level);
    }

    /** How long the rate stays within 10 % of its first value, which justifies a constant rate (Avakyan and Kurganov). */
    public static double constantRateHorizon(Block block) {
        double start = block.rate(0);
        return start == 0 || Double.isInfinite(start) ? 0 : first(t -> Math.abs(block.rate(t) / start - 1), FLAT);
    }

    private static double first(DoubleUnaryOperator f, double level) {
        double before = 0;
        double last = f.applyAsDouble(0);
        if (!(last < level)) {
            return 0;
        }
        double lastTime = 0;
        for (double t = FIRST; t < LAST; t *= STEP) {
            double value = f.applyAsDouble(t);
            if (!(value < level)) {
                return bisect(f, level, lastTime, t);
            }
            if (last > before && last > value && last > level / 2 && lastTime > 0) {
                // A peak may top the level between two samples.
                double peak = peak(f, lastTime / STEP, lastTime, t);
                if (f.applyAsDouble(peak) >= level) {
                    return bisect(f, level, lastTime / STEP, peak);
                }
            }
            before = last;
            last = value;
            lastTime = t;
        }
        return Double.POSITIVE_INFINITY;
    }

    private static double peak(DoubleUnaryOperator f, double from, double near, double to) {
        return new BrentOptimizer(1e-9, 1e-300)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(f::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(from, to, near))
                .getPoint();
    }

    private static double bisect(DoubleUnaryOperator f, double level, double from, double to) {
        double below = from;
        double above = to;
        for (int i = 0; i < 60; i++) {
            double middle = (below + above) / 2;
            if (f.applyAsDouble(middle) < level) {
                below = middle;
            } else {
                above = middle;
            }
        }
        // A step at a round time is found a hair early, and would then miss a requirement for just that time.
        double round = Figures.round(below, 12, RoundingMode.HALF_EVEN);
        return round > below && f.applyAsDouble(round) < level ? round : below;
    }
}
