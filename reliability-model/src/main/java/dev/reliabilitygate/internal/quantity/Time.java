package dev.reliabilitygate.internal.quantity;

/** A span of time. A year has 8760 hours. */
public record Time(double hours) {
    public static final double HOURS_PER_YEAR = 8760;

    @Override
    public String toString() {
        return Figures.hours(hours);
    }
}
