package dev.reliabilitygate.internal.results;

import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.quantity.Figures;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One part against its dose. What is not known is null or empty.
 *
 * @param shielding as it was written, where the dose comes from a curve
 * @param margin infinite for an immune part
 * @param testTo for a part that needs a test: the dose that, if it is survived, puts the part in the safe zone
 * @param law what the rating is known from
 */
public record DoseLine(
        PartName part,
        @Nullable Dose rating,
        @Nullable Dose dose,
        @Nullable String shielding,
        OptionalDouble margin,
        double safeMargin,
        String zone,
        @Nullable Dose testTo,
        String law) {
    public boolean isImmune() {
        return margin.isPresent() && Double.isInfinite(margin.getAsDouble());
    }

    /** Whether both a rating and a dose are known. */
    public boolean hasMargin() {
        return margin.isPresent() && !isImmune();
    }

    public String marginText() {
        return hasMargin() ? Figures.of(margin.getAsDouble(), 4, RoundingMode.DOWN) : "";
    }

    @Override
    public String toString() {
        String figures = hasMargin() ? rating + " against " + dose + ", margin " + marginText() + ", " : "";
        return part.label() + ": " + figures + "zone " + zone
                + (testTo == null ? "" : "; test it to " + testTo + " (the mission's " + dose + " at the least)");
    }
}
