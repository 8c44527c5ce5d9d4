package dev.reliabilitygate.internal.life.laws;

import dev.reliabilitygate.internal.life.numerics.Hazards;
import org.apache.commons.math3.special.Gamma;

/** Failure at the r-th of damage events that come at a constant rate: an Erlang law. Avakyan and Kurganov. */
public record Accumulation(long events, double eventsPerHour) implements Law {
    public Accumulation {
        Hazards.requirePositive((double) events, eventsPerHour);
    }

    @Override
    public double hazard(double hours) {
        double expected = eventsPerHour * hours;
        if (expected < events) {
            return Hazards.ofFailure(Gamma.regularizedGammaP((double) events, expected));
        }
        return Double.isInfinite(expected) ? expected : -logLastTerm(expected) - Math.log(termsOverLast(expected));
    }

    @Override
    public double rate(double hours) {
        double expected = eventsPerHour * hours;
        if (expected >= events) {
            return eventsPerHour / termsOverLast(expected);
        }
        return events == 1 ? eventsPerHour : eventsPerHour * Math.exp(logLastTerm(expected) + hazard(hours));
    }

    /** ln of the Poisson probability of r - 1 events. */
    private double logLastTerm(double expected) {
        return (events - 1) * Math.log(expected) - expected - Gamma.logGamma((double) events);
    }

    /** R over that probability, which stays finite where R underflows. */
    private double termsOverLast(double expected) {
        double sum = 1;
        double term = 1;
        for (long k = events - 1; k > 0 && term > 1e-17; k--) {
            term *= k / expected;
            sum += term;
        }
        return sum;
    }
}
