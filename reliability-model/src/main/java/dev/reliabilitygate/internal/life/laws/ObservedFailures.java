package dev.reliabilitygate.internal.life.laws;

import dev.reliabilitygate.internal.quantity.Rate;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/** Failures counted over some unit-hours, in a life test or in the field, and the chi-square bounds on their rate. */
public record ObservedFailures(long failures, double unitHours) {
    private static final double BOLTZMANN_EV_PER_K = 8.617333262e-5;
    private static final double ZERO_CELSIUS = 273.15;

    /** Arrhenius: how many hours of use one hour of test is worth. */
    public static double acceleration(double activationEv, double testedC, double usedC) {
        return Math.exp(
                activationEv / BOLTZMANN_EV_PER_K * (1 / (usedC + ZERO_CELSIUS) - 1 / (testedC + ZERO_CELSIUS)));
    }

    public Rate observed() {
        return new Rate(Rate.FIT_HOURS * failures / unitHours);
    }

    public Rate upperBound(double confidence) {
        return bound(confidence, 2.0 * failures + 2);
    }

    public Rate lowerBound(double confidence) {
        return failures == 0 ? new Rate(0) : bound(1 - confidence, 2.0 * failures);
    }

    private Rate bound(double probability, double freedom) {
        double quantile = new ChiSquaredDistribution(null, freedom, 1e-14).inverseCumulativeProbability(probability);
        return new Rate(Rate.FIT_HOURS * quantile / (2 * unitHours));
    }
}
