package dev.reliabilitygate.internal.life.numerics;

import java.util.function.DoubleUnaryOperator;

/** Polynomials of degree 16 through the Chebyshev-Lobatto points of [-1, 1], which include both ends. */
final class Chebyshev {
    static final int DEGREE = 16;

    /** Row k turns the samples into the coefficient of T_k. */
    private static final double[][] TRANSFORM = new double[DEGREE + 1][DEGREE + 1];

    private static final double[] NODES = new double[DEGREE + 1];
    private static final double[] WEIGHTS = new double[DEGREE + 1];

    static {
        for (int j = 0; j <= DEGREE; j++) {
            NODES[j] = Math.cos(Math.PI * j / DEGREE);
            for (int k = 0; k <= DEGREE; k++) {
                TRANSFORM[k][j] = 2.0
                        / DEGREE
                        * Math.cos(Math.PI * j * k / DEGREE)
                        * (j % DEGREE == 0 ? 0.5 : 1)
                        * (k % DEGREE == 0 ? 0.5 : 1);
                if (k % 2 == 0) {
                    WEIGHTS[j] += TRANSFORM[k][j] * 2 / (1 - k * k);
                }
            }
        }
    }

    private Chebyshev() {}

    /** The function at the nodes, from {@code to} down to {@code from}. */
    static double[] sample(DoubleUnaryOperator f, double from, double to) {
        double[] samples = new double[DEGREE + 1];
        for (int j = 0; j <= DEGREE; j++) {
            samples[j] = f.applyAsDouble(from + (to - from) * (1 + NODES[j]) / 2);
        }
        return samples;
    }

    /** The Clenshaw-Curtis mean of the samples. */
    static double mean(double[] samples) {
        return dot(WEIGHTS, samples) / 2;
    }

    /** The size of the last two coefficients: an estimate of how far the polynomial is from the function. */
    static double misfit(double[] samples) {
        return Math.abs(dot(TRANSFORM[DEGREE], samples)) + Math.abs(dot(TRANSFORM[DEGREE - 1], samples));
    }

    static double[] coefficients(double[] samples) {
        double[] c = new double[DEGREE + 1];
        for (int k = 0; k <= DEGREE; k++) {
            c[k] = dot(TRANSFORM[k], samples);
        }
        return c;
    }

    static double[] derivative(double[] c) {
        double[] d = new double[DEGREE + 2];
        for (int k = DEGREE; k > 0; k--) {
            d[k - 1] = d[k + 1] + 2 * k * c[k];
        }
        d[0] /= 2;
        return d;
    }

    /** Clenshaw's recurrence. */
    static double value(double[] c, double x) {
        double next = 0;
        double after = 0;
        for (int k = DEGREE; k > 0; k--) {
            double here = c[k] - after + 2 * x * next;
            after = next;
            next = here;
        }
        return c[0] + x * next - after;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i <= DEGREE; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
