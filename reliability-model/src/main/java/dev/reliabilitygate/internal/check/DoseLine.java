package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.design.Radiation;
import dev.reliabilitygate.internal.dose.FailureDose;
import dev.reliabilitygate.internal.dose.Shielding;
import dev.reliabilitygate.internal.dose.Zone;
import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.quantity.Figures;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** One part against its dose. What is not known is null, and the margin is then NaN; an immune part's is infinite. */
public record DoseLine(
        PartGroup item,
        @Nullable Dose rating,
        @Nullable Dose dose,
        @Nullable Shielding shielding,
        double margin,
        double safeMargin) {
    static DoseLine of(PartGroup item, Mission mission) {
        Radiation radiation = item.radiation();
        FailureDose failureDose = radiation.failureDose();
        Dose rating = failureDose == null ? null : failureDose.rating();
        Dose dose = mission.doseOn(radiation);
        double margin = rating == null || dose == null ? Double.NaN : Figures.decimal(rating.rad() / dose.rad());
        return new DoseLine(
                item,
                rating,
                dose,
                radiation.dose() == null ? mission.shieldingOf(radiation) : null,
                radiation.immune() ? Double.POSITIVE_INFINITY : margin,
                mission.safeMargin());
    }

    public String zone() {
        if (!Double.isFinite(margin)) {
            return Double.isNaN(margin) ? "unknown" : "immune";
        }
        return Zone.of(margin, safeMargin).toString();
    }

    /** For a part that needs a test: the dose that, if it is survived, puts the part in the safe zone. */
    public @Nullable Dose testTo() {
        return dose != null && Double.isFinite(margin) && Zone.of(margin, safeMargin) == Zone.TEST_NEEDED
                ? new Dose(Figures.round(Figures.decimal(safeMargin * dose.rad()), 4, RoundingMode.UP))
                : null;
    }

    public String marginText() {
        return Double.isFinite(margin) ? Figures.of(margin, 4, RoundingMode.DOWN) : "";
    }

    public String law() {
        FailureDose failureDose = item.radiation().failureDose();
        return failureDose == null ? "" : failureDose.describe();
    }

    @Override
    public String toString() {
        String figures = Double.isFinite(margin) ? rating + " against " + dose + ", margin " + marginText() + ", " : "";
        return item.label() + ": " + figures + "zone " + zone()
                + (testTo() == null ? "" : "; test it to " + testTo() + " (the mission's " + dose + " at the least)");
    }
}
