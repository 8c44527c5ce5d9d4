package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.life.laws.Law;

/** R is 1 up to {@code safe}, exp(-between) up to {@code end}, and then 0. */
record Steps(double safe, double between, double end) implements Law {
    @Override
    public double hazard(double hours) {
        if (hours <= safe) {
            return 0;
        }
        return hours <= end ? between : Double.POSITIVE_INFINITY;
    }

    /** A step is an infinite rate. It stays so afterwards, so that a search cannot pass over it. */
    @Override
    public double rate(double hours) {
        return hazard(hours) > 0 ? Double.POSITIVE_INFINITY : 0;
    }
}
