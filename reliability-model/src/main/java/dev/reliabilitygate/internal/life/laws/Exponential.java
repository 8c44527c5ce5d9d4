package dev.reliabilitygate.internal.life.laws;

import dev.reliabilitygate.internal.life.numerics.Hazards;
import dev.reliabilitygate.internal.quantity.Rate;

/** A constant failure rate: R = exp(-rate t). Dolgopolov, Zayko and Mikhaylov, equation 1. */
public record Exponential(Rate failureRate) implements Law {
    public Exponential {
        Hazards.require(
                failureRate.fit() >= 0 && Double.isFinite(failureRate.fit()), "a rate must be finite and not negative");
    }

    @Override
    public double hazard(double hours) {
        return failureRate.perHour() * hours;
    }

    @Override
    public double rate(double hours) {
        return failureRate.perHour();
    }

    @Override
    public double tailPower() {
        return failureRate.fit() == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
}
