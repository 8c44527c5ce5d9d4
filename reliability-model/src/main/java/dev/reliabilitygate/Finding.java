package dev.reliabilitygate;

import dev.reliabilitygate.internal.results.Check;

/** The outcome of one requirement. Figures are in hours, in FIT, or plain ratios, as in {@code results.json}. */
public final class Finding {
    private final Check check;

    Finding(Check check) {
        this.check = check;
    }

    /** The name of the unit that has the requirement. */
    public String unit() {
        return check.unit();
    }

    /** The requirement's key, such as {@code life} or {@code dose-margin}. */
    public String kind() {
        return check.requirement().kind().toString();
    }

    /** {@code pass}, {@code fail}, {@code incomplete} or {@code waived}. */
    public String verdict() {
        return check.verdict().toString();
    }

    /** The limit. */
    public double required() {
        return check.requirement().limit();
    }

    /** The figure: infinite if unbounded, NaN if there is none. An incomplete one covers only the parts that have data. */
    public double actual() {
        return check.measure().actual().orElse(Double.NaN);
    }

    /** Whether {@link #actual} is only a lower bound. */
    public boolean lowerBound() {
        return check.measure().bound();
    }

    /** A sentence for people; its wording may change. */
    @Override
    public String toString() {
        return check.headline();
    }
}
