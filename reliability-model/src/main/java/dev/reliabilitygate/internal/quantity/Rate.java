package dev.reliabilitygate.internal.quantity;

/** A failure rate, kept in FIT (failures in 1e9 hours) so that budgets compare as they were typed. */
public record Rate(double fit) {
    public static final double FIT_HOURS = 1e9;

    public double perHour() {
        return fit / FIT_HOURS;
    }

    @Override
    public String toString() {
        return Figures.fit(fit);
    }
}
