package dev.reliabilitygate.internal.design;

import dev.reliabilitygate.internal.dose.FailureDose;
import dev.reliabilitygate.internal.dose.Shielding;
import dev.reliabilitygate.internal.quantity.Dose;
import org.jspecify.annotations.Nullable;

/** What a part stands, and where it sits: behind its own {@code shielding}, or at its own {@code dose}. */
public record Radiation(
        boolean immune,
        @Nullable FailureDose failureDose,
        @Nullable Shielding shielding,
        @Nullable Dose dose) {
    public static final Radiation UNKNOWN = new Radiation(false, null, null, null);
    public static final Radiation IMMUNE = new Radiation(true, null, null, null);

    public boolean isKnown() {
        return immune || failureDose != null;
    }

    /** This part, placed as {@code around} says unless it has a place of its own. */
    public Radiation within(Radiation around) {
        return shielding != null || dose != null
                ? this
                : new Radiation(immune, failureDose, around.shielding, around.dose);
    }
}
