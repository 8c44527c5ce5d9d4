package dev.reliabilitygate.internal.analysis.exposure;

import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.dose.FailureDose;
import dev.reliabilitygate.internal.dose.Shielding;
import dev.reliabilitygate.internal.dose.Zone;
import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.results.DoseLine;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Like parts against their dose. What is not known is null. */
public record DoseMargin(
        PartGroup item,
        @Nullable Dose rating,
        @Nullable Dose dose,
        @Nullable Shielding shielding,
        double safeMargin) {
    public static DoseMargin of(PartGroup item, Mission mission) {
        Radiation radiation = item.radiation();
        FailureDose failureDose = radiation.failureDose();
        return new DoseMargin(
                item,
                failureDose == null ? null : failureDose.rating(),
                mission.doseOn(radiation),
                radiation.dose() == null ? mission.shieldingOf(radiation) : null,
                mission.safeMargin());
    }

    /** Infinite for an immune part, and empty where the rating or the dose is not known. */
    public OptionalDouble margin() {
        if (item.radiation().immune()) {
            return OptionalDouble.of(Double.POSITIVE_INFINITY);
        }
        return rating == null || dose == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Figures.decimal(rating.rad() / dose.rad()));
    }

    /** Whether both a rating and a dose are known. */
    public boolean hasMargin() {
        return rating != null && dose != null;
    }

    public DoseLine line() {
        OptionalDouble margin = margin();
        Zone zone = hasMargin() ? Zone.of(margin.orElseThrow(), safeMargin) : null;
        Dose testTo = dose != null && zone == Zone.TEST_NEEDED
                ? new Dose(Figures.round(Figures.decimal(safeMargin * dose.rad()), 4, RoundingMode.UP))
                : null;
        FailureDose law = item.radiation().failureDose();
        return new DoseLine(
                item.name(),
                rating,
                dose,
                shielding == null ? null : shielding.text(),
                margin,
                safeMargin,
                zone != null ? zone.toString() : margin.isEmpty() ? "unknown" : "immune",
                testTo,
                law == null ? "" : law.describe());
    }
}
