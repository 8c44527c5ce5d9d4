package dev.reliabilitygate.internal.results;

import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Probability;
import java.math.RoundingMode;

/** Shows a requirement's figures. A miss is rounded away from the limit, so that it never reads as a pass. */
public final class CheckText {
    private static final int ALL_DIGITS = 15;
    private static final int USUAL_DIGITS = 4;
    private static final int DIGITS_NEAR_THE_LIMIT = 7;

    /** Within this share of its limit, the usual rounding could take a figure across it. */
    private static final double NEAR = 1e-3;

    private CheckText() {}

    static String required(Required requirement) {
        return requirement.kind() == Metric.RELIABILITY
                ? requirement.probability().toString()
                : limit(requirement.kind(), requirement.limit());
    }

    /** A limit that the user wrote is shown with all its digits. */
    public static String limit(Metric kind, double value) {
        return kind.show(value, ALL_DIGITS, RoundingMode.HALF_EVEN);
    }

    public static String actual(Required requirement, Measure measure) {
        if (measure.actual().isEmpty()) {
            return "unknown";
        }
        Probability reliability = measure.reliability();
        String shown = reliability == null
                ? figure(requirement, measure.actual().getAsDouble(), measure.meets())
                : reliability(requirement.probability(), reliability, measure.meets());
        return measure.bound() ? ">= " + shown : shown;
    }

    /** The unreliability is rounded up, unless that could make a pass read as a miss. */
    private static String reliability(Probability limit, Probability actual, boolean meets) {
        boolean narrowPass = meets && actual.complement() > (1 - NEAR) * limit.complement();
        return actual.percent(USUAL_DIGITS, narrowPass ? RoundingMode.DOWN : RoundingMode.UP);
    }

    private static String figure(Required requirement, double actual, boolean meets) {
        Metric kind = requirement.kind();
        RoundingMode awayFromTheLimit = actual > requirement.limit() ? RoundingMode.UP : RoundingMode.DOWN;
        if (!meets) {
            return kind.show(actual, USUAL_DIGITS, awayFromTheLimit);
        }
        if (Math.abs(actual / requirement.limit() - 1) < NEAR) {
            return kind.show(actual, DIGITS_NEAR_THE_LIMIT, awayFromTheLimit);
        }
        return kind.show(actual, USUAL_DIGITS, RoundingMode.HALF_EVEN);
    }
}
