package dev.reliabilitygate.internal.life.numerics;

import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;

/**
 * A sum of integrals, refined where it is least sure until it meets its tolerance. The rule samples both ends of each
 * cell, so a steep step cannot hide at an edge as it can with Gauss points.
 */
public final class Quadrature {
    private static final int MOST_SPLITS = 4000;

    private final PriorityQueue<Cell> cells = new PriorityQueue<>();
    private double sum;
    private double error;

    private record Cell(DoubleUnaryOperator f, double from, double to, double value, double error)
            implements Comparable<Cell> {
        @Override
        public int compareTo(Cell other) {
            return Double.compare(other.error, error);
        }
    }

    /** One unchecked application of the rule, for a function known to be nearly flat. */
    public static double smooth(DoubleUnaryOperator f, double from, double to) {
        return (to - from) * Chebyshev.mean(Chebyshev.sample(f, from, to));
    }

    public void add(DoubleUnaryOperator f, double from, double to) {
        double[] samples = Chebyshev.sample(f, from, to);
        Cell cell =
                new Cell(f, from, to, (to - from) * Chebyshev.mean(samples), (to - from) * Chebyshev.misfit(samples));
        cells.add(cell);
        sum += cell.value;
        error += cell.error;
    }

    /** The sum as it stands, unrefined. */
    public double estimate() {
        return sum;
    }

    /**
     * The sum, to within {@code relative} of itself plus {@code absolute}.
     *
     * @throws Unsolvable if it does not get there
     */
    public double result(double relative, double absolute) {
        for (int splits = 0; splits < MOST_SPLITS && Double.isFinite(sum + error); splits++) {
            if (error <= relative * Math.abs(sum) + absolute || splits % 16 == 15) {
                // The running totals keep the rounding of cells that are gone.
                sum = 0;
                error = 0;
                for (Cell cell : cells) {
                    sum += cell.value;
                    error += cell.error;
                }
                if (error <= relative * Math.abs(sum) + absolute) {
                    return sum;
                }
            }
            Cell worst = cells.remove();
            sum -= worst.value;
            error -= worst.error;
            double middle = (worst.from + worst.to) / 2;
            add(worst.f, worst.from, middle);
            add(worst.f, middle, worst.to);
        }
        throw Unsolvable.noConvergence();
    }
}
