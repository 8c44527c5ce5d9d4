package dev.reliabilitygate.internal.design;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.quantity.Time;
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
        Kind kind,
        double limit,
        Probability probability,
        @Nullable Time time,
        boolean worstCase,
        @Nullable Rate maxRate,
        Location at) {
    /** The kinds of requirement. */
    public enum Kind {
        LIFE,
        FIT,
        DOSE_MARGIN,
        RELIABILITY,
        MTTF,
        MIN_OPERATING_TIME;

        @Override
        public String toString() {
            return Words.key(this);
        }
    }

    /** The kind with what qualifies it. */
    public String title() {
        return switch (kind) {
            case LIFE -> "life at " + probability;
            case FIT -> worstCase ? "fit, worst case" : "fit";
            case RELIABILITY ->
                "reliability at " + Figures.exact(requireNonNull(time).hours()) + " h";
            case MIN_OPERATING_TIME -> maxRate == null ? kind.toString() : kind + " to " + maxRate;
            case DOSE_MARGIN, MTTF -> kind.toString();
        };
    }
}
