package dev.reliabilitygate.internal.life.numerics;

/** Conversions between H, R and F that keep small values whole. */
public final class Hazards {
    /** Below this, five terms of a series are exact to the last bit, and far quicker than expm1 and log1p. */
    private static final double SMALL = 5e-4;

    private Hazards() {}

    public static double failure(double h) {
        return h < SMALL ? h * (1 - h * (1.0 / 2 - h * (1.0 / 6 - h * (1.0 / 24 - h * (1.0 / 120))))) : -Math.expm1(-h);
    }

    public static double ofFailure(double f) {
        return f < SMALL
                ? f * (1 + f * (1.0 / 2 + f * (1.0 / 3 + f * (1.0 / 4 + f * (1.0 / 5)))))
                : -Math.log1p(-Math.min(f, 1));
    }

    /** H from whichever of R and F is the smaller. */
    public static double of(double r, double f) {
        return f < 0.5 ? ofFailure(f) : -Math.log(r);
    }

    public static void requirePositive(double... parameters) {
        for (double parameter : parameters) {
            require(parameter > 0 && Double.isFinite(parameter), "a law's parameters must be finite and above 0");
        }
    }

    public static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
