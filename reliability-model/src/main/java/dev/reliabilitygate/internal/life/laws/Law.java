package dev.reliabilitygate.internal.life.laws;

/** The distribution of one part's time to failure. */
public interface Law {
    /** H(t) = -ln R(t). */
    double hazard(double hours);

    /** The hazard rate dH/dt, per hour. */
    double rate(double hours);

    /** The p for which R falls like 1/t^p in the end: 0 if it never reaches 0, infinite if it beats every power. */
    default double tailPower() {
        return Double.POSITIVE_INFINITY;
    }
}
