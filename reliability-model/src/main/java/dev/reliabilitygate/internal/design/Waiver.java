package dev.reliabilitygate.internal.design;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.quantity.Metric;
import java.time.LocalDate;
import java.util.OptionalDouble;

/** Accepts a unit's misses of one kind, up to and including a day. With {@code upTo} it accepts no worse a figure than that. */
public record Waiver(Metric requirement, String reason, LocalDate until, OptionalDouble upTo, Location at) {
    public boolean hasExpired(LocalDate today) {
        return today.isAfter(until);
    }

    public boolean covers(double actual) {
        return upTo.isEmpty() || requirement.isWithin(actual, upTo.getAsDouble());
    }
}
