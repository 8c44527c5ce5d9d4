package dev.reliabilitygate.internal.quantity;

import dev.reliabilitygate.internal.input.Words;
import java.math.RoundingMode;
import java.util.Locale;

/** The figures on which a requirement can be set. */
public enum Metric {
    LIFE(Origin.SURVIVAL, Side.AT_LEAST),
    FIT(Origin.RATES, Side.AT_MOST),
    DOSE_MARGIN(Origin.RATINGS, Side.AT_LEAST),
    RELIABILITY(Origin.SURVIVAL, Side.AT_LEAST),
    MTTF(Origin.SURVIVAL, Side.AT_LEAST),
    MIN_OPERATING_TIME(Origin.SURVIVAL, Side.AT_LEAST),
    MTBF(Origin.RATES, Side.AT_LEAST),
    DERATING(Origin.RATINGS, Side.AT_MOST);

    /** What a figure follows from. */
    private enum Origin {
        /** The sum of the parts' rates. */
        RATES,
        /** The parts' ratings. */
        RATINGS,
        /** The chance that the whole unit still works at each time. */
        SURVIVAL
    }

    /** On which side of its limit a figure must lie. */
    private enum Side {
        AT_LEAST,
        AT_MOST
    }

    private final Origin origin;
    private final Side side;

    Metric(Origin origin, Side side) {
        this.origin = origin;
        this.side = side;
    }

    /** Whether it follows from the sum of the parts' rates alone. */
    public boolean isOfRates() {
        return origin == Origin.RATES;
    }

    /** Whether it follows from the parts' ratings, and needs no rate. */
    public boolean isOfRatings() {
        return origin == Origin.RATINGS;
    }

    /** The metric that a spec or a lock calls so. */
    public static Metric of(String key) {
        return valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Whether a limit on it is a most, and not a least. */
    public boolean isACeiling() {
        return side == Side.AT_MOST;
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
