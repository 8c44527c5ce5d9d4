package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.life.numerics.Gauss;
import dev.reliabilitygate.internal.life.numerics.Quadrature;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;

/**
 * The one-sided normal tolerance factor K: K sqrt(n) is the confidence quantile of the noncentral t law with n - 1 degrees
 * of freedom and noncentrality z(survival) sqrt(n).
 */
final class ToleranceFactor {
    private ToleranceFactor() {}

    /** For a survival and a confidence of at least one half. */
    static double oneSided(int samples, Probability survival, Probability confidence) {
        double z = Gauss.quantile(survival.value());
        double high = z + 1;
        while (exceeds(samples, z, high) > confidence.complement()) {
            high *= 2;
        }
        return new BrentSolver(1e-13, 1e-12, 0)
                .solve(500, k -> exceeds(samples, z, k) - confidence.complement(), -1, high);
    }

    /** P(T &gt; k sqrt(n)): the normal tail, averaged over the chi law of s / sigma, in x = ln(s / sigma). */
    private static double exceeds(int samples, double z, double k) {
        double half = (samples - 1) / 2.0;
        double logScale = Math.log(2) + half * Math.log(half) - Gamma.logGamma(half);
        double spread = 1 / Math.sqrt(4 * half);
        DoubleUnaryOperator integrand = x -> Math.exp(logScale + half * (2 * x - Math.exp(2 * x)))
                * Gauss.above(Math.sqrt(samples) * (k * Math.exp(x) - z));
        Quadrature sum = new Quadrature();
        double[] edges = {-64, -32, -16, -8, -4, -2, 0, 2, 4, 10};
        for (int i = 1; i < edges.length; i++) {
            sum.add(integrand, edges[i - 1] * spread, edges[i] * spread);
        }
        return sum.result(1e-9, 1e-20);
    }
}
