package dev.reliabilitygate.internal.design;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.derating.Derating;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.quantity.Time;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One limit on a unit.
 *
 * @param limit in hours, in FIT, or a plain ratio; for {@code reliability} the probability's value
 * @param probability gamma for a life, and the limit for a reliability
 * @param time when a reliability is required
 * @param maxRate the dose hazard that ends the minimum operating time
 */
public record Requirement(
        Metric kind,
        double limit,
        Probability probability,
        @Nullable Time time,
        Basis basis,
        @Nullable Rate maxRate,
        @Nullable Derating derating,
        Location at) {
    public static Requirement of(Derating limits, Location at) {
        return new Requirement(Metric.DERATING, 0, USUAL_GAMMA, null, Basis.NOMINAL, null, limits, at);
    }
    /** When a requirement on life is put to the test; empty for the other kinds. */
    public Optional<Time> testedAt() {
        return switch (kind) {
            case LIFE, MTTF, MIN_OPERATING_TIME -> Optional.of(new Time(limit));
            case RELIABILITY -> Optional.of(requireNonNull(time));
            case FIT, DOSE_MARGIN, MTBF, DERATING -> Optional.empty();
        };
    }

    /** The kind with what qualifies it. */
    public String title() {
        return switch (kind) {
            case LIFE -> "life at " + probability;
            case FIT -> basis == Basis.WORST_CASE ? "fit, worst case" : "fit";
            case RELIABILITY ->
                "reliability at " + Figures.exact(requireNonNull(time).hours()) + " h";
            case MIN_OPERATING_TIME -> maxRate == null ? kind.toString() : kind + " to " + maxRate;
            case DERATING ->
                "derating"
                        + (requireNonNull(derating).standard().isEmpty()
                                ? ""
                                : " to " + derating.standard() + (derating.own().isEmpty() ? "" : ", tailored"));
            case DOSE_MARGIN, MTTF, MTBF -> kind.toString();
        };
    }

    private static final Probability USUAL_GAMMA = new Probability(0.999, 0.001);

    /** A limit that nothing qualifies; a life is at the usual gamma of 99.9 %. */
    public static Requirement of(Metric kind, double limit, Location at) {
        return new Requirement(kind, limit, USUAL_GAMMA, null, Basis.NOMINAL, null, null, at);
    }

    public static Requirement reliability(Probability limit, Time time, Location at) {
        return new Requirement(Metric.RELIABILITY, limit.value(), limit, time, Basis.NOMINAL, null, null, at);
    }

    public Requirement atGamma(Probability gamma) {
        return new Requirement(kind, limit, gamma, time, basis, maxRate, derating, at);
    }

    public Requirement on(Basis other) {
        return new Requirement(kind, limit, probability, time, other, maxRate, derating, at);
    }

    public Requirement upTo(Rate rate) {
        return new Requirement(kind, limit, probability, time, basis, rate, derating, at);
    }
}
