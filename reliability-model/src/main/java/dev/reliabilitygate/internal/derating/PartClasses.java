package dev.reliabilitygate.internal.derating;

import dev.reliabilitygate.internal.facts.Identity;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.facts.Property;
import dev.reliabilitygate.internal.kinds.Trait;
import java.util.List;
import java.util.Set;

/**
 * Which classes of rules.csv a part takes. The standards are written for space-grade parts and often name only military styles, so this
 * mapping is the project's own. A part whose technology is not known takes all the usual classes of its kind, and so the strictest limits.
 */
final class PartClasses {
    /** The insulation classes of EEE-INST-002, M1, by their temperature. */
    private static final Set<Double> MIL_INSULATION = Set.of(85.0, 105.0, 125.0, 130.0, 150.0);

    /** The ratings in amperes from which EEE-INST-002 gives a fuse another limit, the highest first. */
    private static final List<String> FUSE_RATINGS = List.of("2", "1", "0.5", "0.375", "0.25", "0");

    private PartClasses() {}

    static Set<String> of(Standard standard, PartFacts part) {
        return switch (standard) {
            case ECSS_Q_ST_30_11 -> ecss(part);
            case NASA_EEE_INST_002 -> inst(part);
            case NASA_PD_ED_1201 -> Set.of();
        };
    }

    private static Set<String> ecss(PartFacts part) {
        Identity is = part.identity();
        if (is.is(Trait.MIL_PRECISION_FILM)) {
            return Set.of("precision-film");
        }
        return switch (is.technology()) {
            case CERAMIC -> Set.of("ceramic");
            case TANTALUM -> Set.of("tantalum");
            case WET_TANTALUM -> Set.of("wet-tantalum");
            case FILM -> Set.of(part.tmax().orElse(Derating.ASSUMED_TMAX) <= 100 ? "film-to-100c" : "film");
            case GLASS -> Set.of("glass");
            case MICA -> Set.of("mica");
            case FEEDTHROUGH -> Set.of("feedthrough");
            case VARIABLE_CAPACITOR -> Set.of("variable");
            case CHIP_RESISTOR, MELF -> Set.of("chip");
            case RESISTOR_NETWORK -> Set.of("network");
            case LEADED_FILM -> Set.of("film");
            case COMPOSITION -> Set.of("composition");
            case WIREWOUND -> Set.of("wirewound");
            case POWER_WIREWOUND -> Set.of("power-wirewound");
            case POWER_FILM -> Set.of("power-film");
            case RF_PASSIVE -> Set.of("rf-passive");
            case SIGNAL_DIODE, RECTIFIER, CURRENT_REGULATOR -> Set.of("diode");
            case ZENER, SUPPRESSOR -> Set.of("zener");
            case RF_DIODE -> Set.of("rf-diode");
            case VARACTOR -> Set.of("varactor");
            case BIPOLAR -> Set.of("bjt");
            case MOSFET, JFET -> Set.of("fet");
            case RF_BIPOLAR -> Set.of("rf-bjt");
            case RF_FET -> Set.of("rf-fet");
            case LINEAR_IC -> Set.of("linear");
            case DIGITAL_IC, MIXED_ASIC -> Set.of("digital");
            case MMIC -> Set.of("mmic");
            case RESONATOR -> Set.of("resonator");
            case LIQUID_ALUMINIUM,
                    SOLID_ALUMINIUM,
                    POTENTIOMETER,
                    IGBT,
                    THYRISTOR,
                    OSCILLATOR,
                    MECHANICAL_RELAY,
                    SOLID_STATE_RELAY -> Set.of();
            case UNKNOWN -> ecssByKind(is);
        };
    }

    private static Set<String> ecssByKind(Identity is) {
        return switch (is.kind().broad()) {
            case CAPACITOR -> Set.of("ceramic", "tantalum", "film");
            case RESISTOR -> Set.of("chip", "film");
            case DISCRETE -> Set.of("diode", "zener", "bjt", "fet");
            case IC -> Set.of("linear", "digital");
            case CRYSTAL -> Set.of("resonator");
            case FILTER -> Set.of(is.is(Trait.FEEDTHROUGH) ? "feedthrough" : "rf-passive");
            case CONNECTOR -> Set.of(is.is(Trait.COAXIAL) ? "coaxial" : "plain");
            default -> Set.of();
        };
    }

    private static Set<String> inst(PartFacts part) {
        Identity is = part.identity();
        if (is.is(Trait.MIL_PRECISION_FILM)) {
            return Set.of("precision-film");
        }
        return switch (is.technology()) {
            case CERAMIC -> Set.of(needsA100VoltRating(part) ? "mil-ceramic-under-100v" : "ceramic");
            case TANTALUM -> Set.of("tantalum");
            case WET_TANTALUM -> Set.of("wet-tantalum");
            case FILM -> Set.of("film");
            case GLASS -> Set.of("glass");
            case CHIP_RESISTOR, MELF -> Set.of(is.is(Trait.MIL_CHIP) ? "mil-chip" : "other");
            case POWER_FILM, RF_PASSIVE -> Set.of("other");
            case RESISTOR_NETWORK -> Set.of("network");
            case LEADED_FILM -> Set.of("film");
            case COMPOSITION -> Set.of("composition");
            case WIREWOUND -> Set.of(wirewound(is));
            case POWER_WIREWOUND -> Set.of("power-wirewound");
            case POTENTIOMETER -> Set.of("variable");
            case SIGNAL_DIODE, RECTIFIER, RF_DIODE, THYRISTOR -> Set.of("diode");
            case ZENER -> Set.of("zener");
            case SUPPRESSOR -> Set.of("suppressor");
            case VARACTOR -> Set.of("varactor");
            case CURRENT_REGULATOR -> Set.of("current-regulator");
            case BIPOLAR, RF_BIPOLAR, JFET, RF_FET, IGBT -> Set.of("transistor");
            case MOSFET -> Set.of("transistor", "mosfet");
            case LINEAR_IC, MIXED_ASIC, MMIC -> Set.of(packaged(is, "linear"));
            case DIGITAL_IC -> Set.of(packaged(is, "digital"));
            case RESONATOR -> Set.of("resonator");
            case OSCILLATOR -> Set.of("oscillator");
            case LIQUID_ALUMINIUM,
                    SOLID_ALUMINIUM,
                    MICA,
                    FEEDTHROUGH,
                    VARIABLE_CAPACITOR,
                    MECHANICAL_RELAY,
                    SOLID_STATE_RELAY -> Set.of();
            case UNKNOWN -> instByKind(part);
        };
    }

    private static Set<String> instByKind(PartFacts part) {
        Identity is = part.identity();
        return switch (is.kind().broad()) {
            case CAPACITOR -> Set.of("ceramic", "tantalum", "film");
            case RESISTOR -> Set.of("other");
            case DISCRETE -> Set.of("diode", "zener", "transistor", "mosfet");
            case IC -> Set.of(packaged(is, "linear"), packaged(is, "digital"));
            case CRYSTAL -> Set.of("resonator");
            case THERMISTOR -> thermistor(is);
            case MAGNETIC ->
                Set.of(
                        part.tmax().isPresent()
                                        && MIL_INSULATION.contains(part.tmax().getAsDouble())
                                ? "mil-class"
                                : "other");
            case FUSE -> Set.of(fuse(part.value(Property.RATED_CURRENT).orElse(0)));
            default -> Set.of();
        };
    }

    private static boolean needsA100VoltRating(PartFacts part) {
        return part.identity().is(Trait.MIL_CERAMIC)
                && part.value(Property.VOLTAGE).orElse(10) < 10
                && part.value(Property.RATED_VOLTAGE).orElse(100) < 100;
    }

    private static String wirewound(Identity is) {
        if (is.is(Trait.TOLERANCE_1_PERCENT)) {
            return "wirewound-1";
        }
        return is.is(Trait.TOLERANCE_HALF_PERCENT) ? "wirewound-0.5" : "wirewound-0.1";
    }

    private static String packaged(Identity is, String die) {
        return is.is(Trait.HERMETIC) ? die : "plastic-" + die;
    }

    private static Set<String> thermistor(Identity is) {
        if (is.is(Trait.NTC)) {
            return Set.of("ntc");
        }
        return is.is(Trait.PTC) ? Set.of("ptc") : Set.of("ntc", "ptc");
    }

    /** A rating that the table does not list takes the row of the next lower one. */
    private static String fuse(double amperes) {
        return "from-"
                + FUSE_RATINGS.stream()
                        .filter(listed -> amperes >= Double.parseDouble(listed))
                        .findFirst()
                        .orElseThrow()
                + "a";
    }
}
