package dev.reliabilitygate.internal.fides;

/** A factor's value, and the value that the worst case gives it. */
record Multiplier(double nominal, double worst) {
    static final Multiplier ONE = new Multiplier(1, 1);

    Multiplier times(Multiplier other) {
        return new Multiplier(nominal * other.nominal, worst * other.worst);
    }
}
