package dev.reliabilitygate.internal.life.laws;

import dev.reliabilitygate.internal.life.numerics.Hazards;

/** R = exp(-(t / scale)^shape). */
public record Weibull(double shape, double scale) implements Law {
    public Weibull {
        Hazards.requirePositive(shape, scale);
    }

    @Override
    public double hazard(double hours) {
        return Math.pow(hours / scale, shape);
    }

    @Override
    public double rate(double hours) {
        return shape / scale * Math.pow(hours / scale, shape - 1);
    }
}
