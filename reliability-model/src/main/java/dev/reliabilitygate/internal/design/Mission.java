package dev.reliabilitygate.internal.design;

import dev.reliabilitygate.internal.dose.DoseCurve;
import dev.reliabilitygate.internal.dose.Shielding;
import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.fides.Tables;
import dev.reliabilitygate.internal.handbook.Environment;
import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.quantity.Time;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What all units of a spec have in common.
 *
 * @param factors the FIDES factors of parts that give none
 * @param dose the mission's dose, unless it comes from {@code curve}
 */
public record Mission(
        @Nullable Time duration,
        @Nullable Profile profile,
        Map<Key, Setting> factors,
        Tables tables,
        @Nullable Dose dose,
        @Nullable DoseCurve curve,
        @Nullable Shielding shielding,
        double safeMargin,
        @Nullable Environment environment) {
    public boolean hasRadiation() {
        return dose != null || curve != null;
    }

    /** The dose that a part takes; null if the spec does not say. */
    public @Nullable Dose doseOn(Radiation part) {
        if (part.dose() != null) {
            return part.dose();
        }
        Shielding behind = shieldingOf(part);
        return curve != null && behind != null ? curve.behind(behind.millimetres()) : dose;
    }

    public @Nullable Shielding shieldingOf(Radiation part) {
        return part.shielding() != null ? part.shielding() : shielding;
    }
}
