package dev.reliabilitygate.internal.results;

import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A requirement's figure.
 *
 * @param actual infinite if unbounded, and empty if there is none
 * @param reliability the figure with its complement, where it is a reliability
 * @param bound whether the true figure may be better
 */
public record Measure(OptionalDouble actual, @Nullable Probability reliability, boolean bound, boolean meets) {
    public static final Measure NONE = new Measure(OptionalDouble.empty(), null, false, false);

    /** Whether it meets the limit depends on the kind, which may be a ceiling. */
    public static Measure of(Metric kind, double actual, double limit) {
        return of(actual, null, kind.isWithin(actual, limit));
    }

    /** Judged by the cumulative hazard, which keeps its digits at both ends. */
    public static Measure reliability(double hazard, Probability limit) {
        Probability actual = Probability.ofHazard(hazard);
        return of(actual.value(), actual, hazard <= limit.hazard());
    }

    private static Measure of(double actual, @Nullable Probability reliability, boolean meets) {
        return Double.isNaN(actual) ? NONE : new Measure(OptionalDouble.of(actual), reliability, false, meets);
    }

    public Measure asBound() {
        return new Measure(actual, reliability, true, meets);
    }

    public boolean isUnbounded() {
        return actual.isPresent() && Double.isInfinite(actual.getAsDouble());
    }

    public boolean isFinite() {
        return actual.isPresent() && !isUnbounded();
    }

    public OptionalDouble unreliability() {
        return reliability == null ? OptionalDouble.empty() : OptionalDouble.of(reliability.complement());
    }
}
