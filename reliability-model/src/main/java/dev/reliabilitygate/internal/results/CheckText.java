package dev.reliabilitygate.internal.results;

import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Probability;
import java.math.RoundingMode;

/** Shows a requirement's figures. A miss is rounded away from the limit, so that it never reads as a pass. */
public final class CheckText {
    private static final int ALL_DIGITS = 15;

    private CheckText() {}

    static String required(Required requirement) {
        return requirement.kind() == Metric.RELIABILITY
                ? requirement.probability().toString()
                : requirement.kind().show(requirement.limit(), ALL_DIGITS, RoundingMode.HALF_EVEN);
    }

    public static String actual(Required requirement, Measure measure) {
        if (measure.actual().isEmpty()) {
            return "unknown";
        }
        double actual = measure.actual().getAsDouble();
        Probability reliability = measure.reliability();
        String bound = measure.bound() ? ">= " : "";
        if (reliability != null) {
            boolean close = measure.meets()
                    && reliability.complement()
                            > 0.999 * requirement.probability().complement();
            return bound + reliability.percent(4, close ? RoundingMode.DOWN : RoundingMode.UP);
        }
        boolean above = actual > requirement.limit();
        boolean near = Math.abs(actual / requirement.limit() - 1) < 1e-3;
        RoundingMode away = above ? RoundingMode.UP : RoundingMode.DOWN;
        return bound
                + requirement
                        .kind()
                        .show(
                                actual,
                                near && measure.meets() ? 7 : 4,
                                near || !measure.meets() ? away : RoundingMode.HALF_EVEN);
    }
}
