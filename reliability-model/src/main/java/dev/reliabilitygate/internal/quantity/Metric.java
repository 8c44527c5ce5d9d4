package dev.reliabilitygate.internal.quantity;

import dev.reliabilitygate.internal.input.Words;
import java.math.RoundingMode;
import java.util.Locale;

/** The figures on which a requirement can be set. */
public enum Metric {
    LIFE,
    FIT,
    DOSE_MARGIN,
    RELIABILITY,
    MTTF,
    MIN_OPERATING_TIME,
    MTBF,
    DERATING;

    /** Whether it follows from the sum of the parts' rates alone. */
    public boolean isOfRates() {
        return this == FIT || this == MTBF;
    }

    /** Whether it follows from the parts' ratings, and needs no rate. */
    public boolean isOfRatings() {
        return this == DOSE_MARGIN || this == DERATING;
    }

    /** The metric that a spec or a lock calls so. */
    public static Metric of(String key) {
        return valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Whether a limit on it is a most, and not a least. */
    public boolean isACeiling() {
        return this == FIT || this == DERATING;
    }

    /** Whether a figure is on the right side of a limit. One at the limit is, and one that is not a number is not. */
    public boolean isWithin(double figure, double limit) {
        return isACeiling() ? figure <= limit : figure >= limit;
    }

    /** A figure of this kind, with its unit. */
    public String show(double value, int digits, RoundingMode mode) {
        return switch (this) {
            case DERATING -> Figures.of(value, digits, mode) + (value == 1 ? " part over" : " parts over");
            case LIFE, MTTF, MIN_OPERATING_TIME, MTBF -> Figures.hours(value, digits, mode);
            case FIT -> Figures.of(value, digits, mode) + " FIT";
            case DOSE_MARGIN, RELIABILITY -> Figures.of(value, digits, mode);
        };
    }

    @Override
    public String toString() {
        return Words.key(this);
    }
}
