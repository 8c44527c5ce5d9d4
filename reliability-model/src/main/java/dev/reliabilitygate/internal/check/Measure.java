package dev.reliabilitygate.internal.check;

/**
 * A requirement's figure.
 *
 * @param actual infinite if unbounded, NaN if there is none
 * @param unreliability beside a reliability; otherwise NaN
 * @param bound whether the true figure may be better
 */
public record Measure(double actual, double unreliability, boolean bound, boolean meets) {
    static final Measure NONE = new Measure(Double.NaN, Double.NaN, false, false);
}
