package dev.reliabilitygate.internal.handbook;

import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Rate;

/**
 * A part's rate by the parts count of MIL-HDBK-217F Notice 2: its cell times its quality factor. Unpowered time counts at a tenth,
 * a rule of thumb from MIL-HDBK-338B, 10.3.1.2.
 *
 * @param cell failures in 1e6 operating hours
 * @param poweredShare of the profile's time; 1 without a profile
 */
public record HandbookRate(
        String type, Environment environment, double cell, double quality, double poweredShare, String origin) {

    public static final double UNPOWERED = 0.1;
    public static final String PROVENANCE =
            "The MIL-HDBK-217F figures come from public readings of the handbook, not from the handbook itself: perdura, reliafy, safety-lab, crew-intercom and RAMSTK. Its commercial rates are far above those of FIDES.";

    public Rate nominal() {
        return new Rate(Figures.decimal(1000 * cell * quality * (poweredShare + UNPOWERED * (1 - poweredShare))));
    }

    /** While it waits as a spare. */
    public Rate standby() {
        return new Rate(1000 * cell * quality * UNPOWERED);
    }

    public Kind kind() {
        return HandbookKinds.kindOf(type);
    }

    public String model() {
        return "MIL-HDBK-217F " + type + " in " + environment;
    }
}
