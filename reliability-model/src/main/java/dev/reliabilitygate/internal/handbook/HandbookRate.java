package dev.reliabilitygate.internal.handbook;

import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Rate;
import java.util.Set;

/**
 * A part's rate by the parts count of MIL-HDBK-217F Notice 2: its cell times its quality factor. Unpowered time counts at a tenth,
 * a rule of thumb from MIL-HDBK-338B, 10.3.1.2.
 *
 * @param cell failures in 1e6 operating hours
 * @param poweredShare of the profile's time; 1 without a profile
 */
public record HandbookRate(
        String type,
        Environment environment,
        double cell,
        double quality,
        double poweredShare,
        String family,
        String origin) {
    public static final double UNPOWERED = 0.1;
    public static final String PROVENANCE =
            "The MIL-HDBK-217F figures come from public readings of the handbook, not from the handbook itself: perdura, reliafy, safety-lab, crew-intercom and RAMSTK. Its commercial rates are far above those of FIDES.";

    private static final Set<String> SEMICONDUCTORS = Set.of(
            "microcircuit",
            "discrete",
            "rf-diode",
            "rf-schottky",
            "rf-transistor",
            "laser-diode",
            "solid-state-relay",
            "crystal");

    public Rate nominal() {
        return new Rate(Figures.decimal(1000 * cell * quality * (poweredShare + UNPOWERED * (1 - poweredShare))));
    }

    /** While it waits as a spare. */
    public Rate standby() {
        return new Rate(1000 * cell * quality * UNPOWERED);
    }

    /** Whether dose leaves such a part alone, unless the spec says otherwise. */
    public boolean immune() {
        return !SEMICONDUCTORS.contains(family);
    }

    public Kind kind() {
        return switch (family) {
            case "microcircuit" -> Kind.IC;
            case "rf-diode", "rf-schottky", "rf-transistor", "laser-diode" -> Kind.DISCRETE;
            case "solid-state-relay" -> Kind.RELAY;
            case "circuit-breaker" -> Kind.SWITCH;
            case "inductive" -> Kind.MAGNETIC;
            case "socket" -> Kind.CONNECTOR;
            case "board-pth" -> Kind.PCB;
            case "meter", "none" -> type.equals("fuse") ? Kind.FUSE : Kind.OTHER;
            default -> Kind.of(family);
        };
    }

    public String model() {
        return "MIL-HDBK-217F " + type + " in " + environment;
    }
}
