package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.Quadrature;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Probability;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;

/** Solves a block for its gamma-percentile life and its mean life. */
public final class Lives {
    /** No search goes beyond these, in hours. */
    private static final double EARLIEST = 1e-30;

    private static final double LATEST = 1e30;
    private static final double TOLERANCE = 1e-13;

    private Lives() {}

    /**
     * The largest t with R(t) &gt;= gamma, never overstated; infinite if R stays above gamma. If R(guess) &gt;= gamma the
     * answer is at least the guess, so a requirement passed as the guess is judged without rounding.
     */
    public static double life(Block block, Probability gamma, double guess) {
        double life = crossing(block::hazard, gamma.hazard(), guess);
        return life >= LATEST && block.traits().tailPower() == 0 ? Double.POSITIVE_INFINITY : life;
    }

    /** Secant steps on ln H against ln t, which is nearly straight for every law, kept inside a bracket. */
    private static double crossing(DoubleUnaryOperator hazard, double target, double guess) {
        double below = 0;
        double above = Double.POSITIVE_INFINITY;
        double t = Math.max(EARLIEST, Math.min(guess, LATEST));
        double lastT = Double.NaN;
        double lastY = Double.NaN;
        double lastStep = Double.POSITIVE_INFINITY;
        double stepBefore = lastStep;
        for (double stride = 3; ; stride *= 1.5) {
            double h = hazard.applyAsDouble(t);
            if (Double.isNaN(h)) {
                throw Unsolvable.noConvergence();
            }
            below = h <= target ? t : below;
            above = h <= target ? above : t;
            if (below >= LATEST || above <= EARLIEST || above - below <= TOLERANCE * below) {
                return onRoundFigure(hazard, target, below);
            }
            double y = Math.log(h / target);
            double slope = Double.isNaN(lastT) ? 1 : (y - lastY) / Math.log(t / lastT);
            double step = slope > 0 && Double.isFinite(slope) ? -y / slope : Double.NaN;
            if (Math.abs(step) < TOLERANCE / 2) {
                step = (h <= target ? TOLERANCE : -TOLERANCE) / 2;
            }
            boolean bracketed = below > 0 && Double.isFinite(above);
            double next = t * Math.exp(bracketed ? step : Math.max(-stride, Math.min(step, stride)));
            if (!(next > below && next < above) || (bracketed && Math.abs(step) > stepBefore / 2)) {
                next = bracketed
                        ? Math.sqrt(below * above)
                        : t * Math.exp(h <= target ? Math.min(stride, 100) : -Math.min(stride, 100));
            }
            stepBefore = lastStep;
            lastStep = Math.abs(Math.log(next / t));
            lastT = t;
            lastY = y;
            t = Math.max(EARLIEST, Math.min(next, LATEST));
        }
    }

    /** Where R drops in a step at a round time, that time is the answer, and not the last probe before it. */
    private static double onRoundFigure(DoubleUnaryOperator hazard, double target, double below) {
        double round = Figures.round(below, 10, RoundingMode.HALF_EVEN);
        return round > below && round - below <= TOLERANCE * below && hazard.applyAsDouble(round) <= target
                ? round
                : below;
    }

    /** The integral of R over all time. Whether it is infinite follows from the laws, never from the numbers. */
    public static double mean(Block block) {
        if (block instanceof Constant) {
            return Figures.decimal(1 / block.rate(0));
        }
        double atStart = block.hazard(0);
        if (Double.isInfinite(atStart) || block.traits().tailPower() <= 1) {
            return Double.isInfinite(atStart) ? 0 : Double.POSITIVE_INFINITY;
        }
        double middle = Math.log(Math.max(EARLIEST, crossing(block::hazard, atStart + 0.7, 1e5)));
        DoubleUnaryOperator area = x -> Math.exp(x - block.hazard(Math.exp(x)));
        Quadrature sum = new Quadrature();
        double x = middle - 32;
        for (double edge : new double[] {-16, -8, -4, -2, -1, 0, 1, 2, 3}) {
            sum.add(area, x, middle + edge);
            x = middle + edge;
        }
        for (double width = 1; area.applyAsDouble(x) > 1e-14 * sum.estimate() && x < 500; width *= 1.3) {
            sum.add(area, x, x + width);
            x += width;
        }
        return sum.result(1e-9, 0);
    }
}
