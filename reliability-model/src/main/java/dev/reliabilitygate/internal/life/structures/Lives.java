package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.Quadrature;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.function.DoubleUnaryOperator;

/** Solves a block for its gamma-percentile life and its mean life. */
public final class Lives {
    /** About ln 2, the hazard at which half have failed. */
    private static final double MEDIAN_HAZARD = 0.7;

    private static final double GUESSED_MEDIAN_HOURS = 1e5;

    private Lives() {}

    /**
     * The largest t with R(t) &gt;= gamma, never overstated; infinite if R stays above gamma. If R(guess) &gt;= gamma the
     * answer is at least the guess, so a requirement passed as the guess is judged without rounding.
     */
    public static double life(Block block, Probability gamma, double guess) {
        double life = Crossing.of(block::hazard, gamma.hazard(), guess);
        return life >= Crossing.LATEST && block.traits().tailPower() == 0 ? Double.POSITIVE_INFINITY : life;
    }

    /** The integral of R over all time. Whether it is infinite follows from the laws, never from the numbers. */
    public static double mean(Block block) {
        if (block instanceof Constant) {
            return Figures.decimal(1 / block.rate(0));
        }
        double atStart = block.hazard(0);
        if (Double.isInfinite(atStart)) {
            return 0;
        }
        if (block.traits().tailPower() <= 1) {
            return Double.POSITIVE_INFINITY;
        }
        double median = Crossing.of(block::hazard, atStart + MEDIAN_HAZARD, GUESSED_MEDIAN_HOURS);
        return areaUnder(block, Math.log(Math.max(Crossing.EARLIEST, median)));
    }

    /** Integrates over ln t, in cells that are narrowest at {@code middle} and go on until the rest is negligible. */
    private static double areaUnder(Block block, double middle) {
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
