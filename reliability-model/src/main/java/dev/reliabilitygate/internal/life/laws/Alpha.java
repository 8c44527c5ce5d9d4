package dev.reliabilitygate.internal.life.laws;

import dev.reliabilitygate.internal.life.numerics.Gauss;
import dev.reliabilitygate.internal.life.numerics.Hazards;

/** F = Phi(alpha - beta / t) / Phi(alpha), whose mean is infinite. Zhadnov and Artyukhova, equation 6. */
public record Alpha(double alpha, double beta) implements Law {
    public Alpha {
        Hazards.requirePositive(alpha, beta);
    }

    @Override
    public double hazard(double hours) {
        double total = Gauss.above(-alpha);
        return Hazards.of(alive(hours) / total, Gauss.above(beta / hours - alpha) / total);
    }

    @Override
    public double rate(double hours) {
        double density = Gauss.density(alpha - beta / hours);
        return density == 0 && hours * alpha < beta
                ? 0
                : Gauss.quotient(density * beta / (hours * hours), alive(hours));
    }

    @Override
    public double tailPower() {
        return 1;
    }

    private double alive(double hours) {
        return Gauss.between(-alpha, beta / hours);
    }
}
