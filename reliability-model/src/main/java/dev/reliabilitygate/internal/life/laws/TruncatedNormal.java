package dev.reliabilitygate.internal.life.laws;

import dev.reliabilitygate.internal.life.numerics.Gauss;
import dev.reliabilitygate.internal.life.numerics.Hazards;

/**
 * A normal law cut to [min, max]: F = (Phi(z) - Phi(z_min)) / (Phi(z_max) - Phi(z_min)). Avakyan and Kurganov, equation 7;
 * Zhadnov and Artyukhova, equation 3.
 */
public record TruncatedNormal(double mean, double sigma, double min, double max) implements Law {
    public TruncatedNormal {
        Hazards.requirePositive(mean, sigma);
        Hazards.require(
                min >= 0 && min < max && Gauss.between((min - mean) / sigma, (max - min) / sigma) > 1e-100,
                "min must be below max, and the law must have weight between them");
    }

    public static TruncatedNormal atZero(double mean, double sigma) {
        return new TruncatedNormal(mean, sigma, 0, Double.POSITIVE_INFINITY);
    }

    @Override
    public double hazard(double hours) {
        if (hours <= min) {
            return 0;
        }
        if (hours >= max) {
            return Double.POSITIVE_INFINITY;
        }
        double total = weight(min, max);
        double failed = weight(min, hours) / total;
        if (failed < 0.5) {
            return Hazards.ofFailure(failed);
        }
        return Math.log(total) - (Double.isInfinite(max) ? Gauss.logAbove(z(hours)) : Math.log(weight(hours, max)));
    }

    @Override
    public double rate(double hours) {
        if (hours < min) {
            return 0;
        }
        if (Double.isInfinite(max)) {
            return Gauss.rate(z(hours)) / sigma;
        }
        double left = hours < max ? weight(hours, max) : 0;
        return left == 0 ? Double.POSITIVE_INFINITY : Gauss.density(z(hours)) / (sigma * left);
    }

    private double z(double hours) {
        return (hours - mean) / sigma;
    }

    private double weight(double from, double to) {
        return Gauss.between(z(from), z(to), (to - from) / sigma);
    }
}
