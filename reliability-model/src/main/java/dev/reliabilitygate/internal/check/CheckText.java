package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Probability;
import java.math.RoundingMode;

/** Shows a requirement's figures. A miss is rounded away from the limit, so that it never reads as a pass. */
final class CheckText {
    private static final int ALL_DIGITS = 15;

    private CheckText() {}

    static String required(Requirement requirement) {
        return requirement.kind() == Metric.RELIABILITY
                ? requirement.probability().toString()
                : requirement.kind().show(requirement.limit(), ALL_DIGITS, RoundingMode.HALF_EVEN);
    }

    static String actual(Requirement requirement, Measure measure) {
        if (Double.isNaN(measure.actual())) {
            return "unknown";
        }
        String bound = measure.bound() ? ">= " : "";
        if (requirement.kind() == Metric.RELIABILITY) {
            return bound
                    + new Probability(measure.actual(), measure.unreliability())
                            .percent(
                                    4,
                                    measure.meets()
                                                    && measure.unreliability()
                                                            > 0.999
                                                                    * requirement
                                                                            .probability()
                                                                            .complement()
                                            ? RoundingMode.DOWN
                                            : RoundingMode.UP);
        }
        boolean above = measure.actual() > requirement.limit();
        boolean near = Math.abs(measure.actual() / requirement.limit() - 1) < 1e-3;
        RoundingMode away = above ? RoundingMode.UP : RoundingMode.DOWN;
        return bound
                + requirement
                        .kind()
                        .show(
                                measure.actual(),
                                near && measure.meets() ? 7 : 4,
                                near || !measure.meets() ? away : RoundingMode.HALF_EVEN);
    }
}
