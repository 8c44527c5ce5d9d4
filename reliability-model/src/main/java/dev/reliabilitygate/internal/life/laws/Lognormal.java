package dev.reliabilitygate.internal.life.laws;

import dev.reliabilitygate.internal.life.numerics.Gauss;
import dev.reliabilitygate.internal.life.numerics.Hazards;

/** F = Phi(ln(t / median) / sigma). */
public record Lognormal(double median, double sigma) implements Law {
    public Lognormal {
        Hazards.requirePositive(median, sigma);
    }

    @Override
    public double hazard(double hours) {
        return -Gauss.logAbove(Math.log(hours / median) / sigma);
    }

    @Override
    public double rate(double hours) {
        return hours == 0 ? 0 : Gauss.rate(Math.log(hours / median) / sigma) / (sigma * hours);
    }
}
