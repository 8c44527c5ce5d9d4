package dev.reliabilitygate.internal.life.laws;

import dev.reliabilitygate.internal.life.numerics.Hazards;
import dev.reliabilitygate.internal.life.numerics.Quadrature;

/** A law given survival of a burn-in: H(t) = H(burn-in + t) - H(burn-in). */
public record BurnedIn(Law law, double burnIn) implements Law {
    public BurnedIn {
        Hazards.requirePositive(burnIn);
        Hazards.require(law.hazard(burnIn) < 700, "no part survives this burn-in");
    }

    @Override
    public double hazard(double hours) {
        double before = law.hazard(burnIn);
        double gained = law.hazard(burnIn + hours) - before;
        // A difference of near-equal hazards has lost its digits, but the rate is then all but flat.
        return gained < 1e-2 * before && hours < 0.1 * burnIn ? Quadrature.smooth(this::rate, 0, hours) : gained;
    }

    @Override
    public double rate(double hours) {
        return law.rate(burnIn + hours);
    }

    @Override
    public double tailPower() {
        return law.tailPower();
    }
}
