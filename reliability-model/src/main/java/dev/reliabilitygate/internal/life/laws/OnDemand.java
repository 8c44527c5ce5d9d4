package dev.reliabilitygate.internal.life.laws;

/** A one-shot device: its cumulative hazard is all there from the first instant. */
public record OnDemand(double cumulative) implements Law {
    @Override
    public double hazard(double hours) {
        return hours > 0 ? cumulative : 0;
    }

    @Override
    public double rate(double hours) {
        return 0;
    }

    @Override
    public double tailPower() {
        return 0;
    }
}
