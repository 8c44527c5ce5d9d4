package dev.reliabilitygate.internal.analysis.exposure;

import static java.util.Objects.requireNonNull;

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
    private static final int SHOWN_DIGITS = 4;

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
        FailureDose law = item.radiation().failureDose();
        OptionalDouble margin = margin();
        Zone zone = hasMargin() ? Zone.of(margin.orElseThrow(), safeMargin) : null;
        return new DoseLine(
                item.name(),
                rating,
                dose,
                shielding == null ? null : shielding.text(),
                margin,
                safeMargin,
                inWords(zone),
                zone == Zone.TEST_NEEDED ? doseToTestTo() : null,
                law == null ? "" : law.describe());
    }

    private String inWords(@Nullable Zone zone) {
        if (zone != null) {
            return zone.toString();
        }
        return item.radiation().immune() ? "immune" : "unknown";
    }

    /** It is rounded up, so that a part that survives it is in the safe zone. */
    private Dose doseToTestTo() {
        double safe = Figures.decimal(safeMargin * requireNonNull(dose).rad());
        return new Dose(Figures.round(safe, SHOWN_DIGITS, RoundingMode.UP));
    }
}
