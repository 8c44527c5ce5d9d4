package dev.reliabilitygate.internal.life.laws;

import dev.reliabilitygate.internal.life.numerics.Hazards;
import org.apache.commons.math3.special.Beta;

/**
 * The life of one more part, where a lognormal law was fitted to a few. R is the smaller of that law's and of
 * 1 - T(ln(t / median) / (sigma sqrt(1 + 1/n))), with Student's T of n - 1 degrees. The second is the smaller below the median.
 */
public record NextSample(Lognormal fitted, int samples) implements Law {
    @Override
    public double hazard(double hours) {
        return hours >= fitted.median() ? fitted.hazard(hours) : Hazards.ofFailure(below(score(hours)));
    }

    /** Towards time 0 Student's tail has a rate that grows without bound while next to nothing fails, so there its least value is taken. */
    @Override
    public double rate(double hours) {
        if (hours >= fitted.median()) {
            return fitted.rate(hours);
        }
        double degrees = samples - 1.0;
        double half = samples / (2 * spread());
        double least = half * half > degrees ? -half - Math.sqrt(half * half - degrees) : 0;
        double z = Math.max(score(hours), least);
        double logDensity =
                -Beta.logBeta(degrees / 2, 0.5) - Math.log(degrees) / 2 - samples / 2.0 * Math.log1p(z * z / degrees);
        return Math.exp(logDensity - z * spread()) / (spread() * fitted.median() * (1 - below(z)));
    }

    private double spread() {
        return fitted.sigma() * Math.sqrt(1 + 1.0 / samples);
    }

    private double score(double hours) {
        return Math.log(hours / fitted.median()) / spread();
    }

    /** T(z) for z up to 0. */
    private double below(double z) {
        return Double.isInfinite(z)
                ? 0
                : Beta.regularizedBeta((samples - 1.0) / (samples - 1 + z * z), (samples - 1) / 2.0, 0.5) / 2;
    }
}
