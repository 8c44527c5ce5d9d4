package dev.reliabilitygate.internal.results;

import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.quantity.Time;
import org.jspecify.annotations.Nullable;

/**
 * What a check asks for.
 *
 * @param limit in hours, in FIT, or a plain ratio
 * @param condition the figure that qualifies it in the lock; 0 if there is none
 * @param probability gamma for a life, and the limit for a reliability
 * @param time when a reliability is required
 * @param maxRate the dose hazard that ends the minimum operating time
 */
public record Required(
        Metric kind,
        String title,
        double limit,
        double condition,
        Probability probability,
        @Nullable Time time,
        Basis basis,
        @Nullable Rate maxRate,
        Place at) {}
