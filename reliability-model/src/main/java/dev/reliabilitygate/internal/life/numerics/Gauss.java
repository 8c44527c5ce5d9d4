package dev.reliabilitygate.internal.life.numerics;

import org.apache.commons.math3.special.Erf;

/** The standard normal law, accurate in its tails and over narrow intervals. */
public final class Gauss {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);
    private static final double FAR = 30;

    private Gauss() {}

    /** 1 - Phi(z). */
    public static double above(double z) {
        return Erf.erfc(z / ROOT_TWO) / 2;
    }

    public static double quantile(double probability) {
        return ROOT_TWO * Erf.erfInv(2 * probability - 1);
    }

    public static double density(double z) {
        return Math.exp(-z * z / 2) / ROOT_TWO_PI;
    }

    public static double logAbove(double z) {
        if (z < 0) {
            return -Hazards.ofFailure(above(-z));
        }
        return z < FAR ? Math.log(above(z)) : -z * z / 2 - Math.log(ROOT_TWO_PI * rate(z));
    }

    /** Density over tail; far out by Laplace's continued fraction, since both underflow. */
    public static double rate(double z) {
        return z < FAR ? density(z) / above(z) : z + 1 / (z + 2 / (z + 3 / (z + 4 / (z + 5 / (z + 6 / z)))));
    }

    public static double between(double from, double width) {
        return between(from, from + width, width);
    }

    /** Phi(to) - Phi(from). The width comes apart because it may be too small to show in the ends. */
    public static double between(double from, double to, double width) {
        if (width * (1 + Math.abs(from)) < 0.5) {
            return Quadrature.smooth(x -> density(from + x), 0, width);
        }
        return from > 0 ? above(from) - above(to) : above(-to) - above(-from);
    }

    public static double quotient(double density, double alive) {
        return alive == 0 ? Double.POSITIVE_INFINITY : density / alive;
    }
}
