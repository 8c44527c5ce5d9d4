package dev.reliabilitygate.internal.facts;

import dev.reliabilitygate.internal.dose.FailureDose;
import dev.reliabilitygate.internal.dose.Shielding;
import dev.reliabilitygate.internal.quantity.Dose;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a part stands, and where it sits: behind its own {@code shielding}, or at its own {@code dose}.
 *
 * @param lawKeys the keys beside {@code rating} from which the failure dose follows
 */
public record Radiation(
        boolean immune,
        @Nullable FailureDose failureDose,
        List<String> lawKeys,
        @Nullable Shielding shielding,
        @Nullable Dose dose) {
    public static final Radiation UNKNOWN = new Radiation(false, null, List.of(), null, null);
    public static final Radiation IMMUNE = new Radiation(true, null, List.of(), null, null);

    public boolean isKnown() {
        return immune || failureDose != null;
    }

    public boolean hasPlace() {
        return shielding != null || dose != null;
    }

    /** This part, placed as {@code around} says unless it has a place of its own. */
    public Radiation within(Radiation around) {
        return hasPlace() || !around.hasPlace() ? this : placedAs(around);
    }

    public Radiation placedAs(Radiation other) {
        return new Radiation(immune, failureDose, lawKeys, other.shielding, other.dose);
    }

    /** With a rating and no more. */
    public Radiation rated(Dose rating) {
        return new Radiation(false, new FailureDose.Rated(rating), List.of(), shielding, dose);
    }

    public Radiation behind(Shielding other) {
        return new Radiation(immune, failureDose, lawKeys, other, null);
    }
}
