package dev.reliabilitygate.internal.parts.rating;

import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Tables;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.parts.recognition.Claim;
import dev.reliabilitygate.internal.parts.recognition.Fact;
import dev.reliabilitygate.internal.parts.recognition.Reading;
import java.util.OptionalDouble;

/** The FIDES keys of diodes, transistors, ICs and LEDs, from what a row says. The thresholds between die types are the guide's. */
final class SemiconductorKeys {
    private static final double RECTIFIER_AMPERES = 1;
    private static final double POWER_RECTIFIER_AMPERES = 3;
    private static final double POWER_ZENER_WATTS = 1.5;
    private static final double POWER_TVS_WATTS = 3000;
    private static final double POWER_TRANSISTOR_WATTS = 5;
    private static final double POWER_LED_WATTS = 1;

    private static final int MOST_PINS_OF_ONE_DIODE = 3;
    private static final int PINS_OF_TWO_TRANSISTORS = 6;
    private static final int WEIGHT_OF_A_PART_NUMBER = 4;

    private SemiconductorKeys() {}

    static Model diode(RowKeys keys) {
        Reading row = keys.reading();
        boolean small = keys.is(Fact.BULK, "small") || keys.isAChip();
        switch (keys.type()) {
            case "zener" -> zener(keys, small);
            case "tvs" -> keys.typed(row.largest(Fact.POWER).orElse(0) >= POWER_TVS_WATTS ? "tvs-power" : "tvs");
            case "zener-power", "tvs-power" -> keys.typed(keys.type());
            default -> rectifier(keys, small);
        }
        if (row.largest(Fact.PINS).orElse(0) > MOST_PINS_OF_ONE_DIODE) {
            keys.guess(Key.ELEMENTS, "8");
        }
        return housed(keys.copy(Key.ELEMENTS, Fact.ELEMENTS), small);
    }

    private static void zener(RowKeys keys, boolean small) {
        OptionalDouble watts = keys.reading().largest(Fact.POWER);
        if (watts.isPresent()) {
            keys.typed(watts.getAsDouble() >= POWER_ZENER_WATTS ? "zener-power" : "zener");
        } else if (small) {
            keys.typed("zener");
        } else {
            keys.guess(Key.TYPE, "zener-power");
        }
    }

    private static void rectifier(RowKeys keys, boolean small) {
        OptionalDouble amperes = keys.reading().largest(Fact.CURRENT);
        if (amperes.isPresent()) {
            keys.state(Key.TYPE, rectifierOf(amperes.getAsDouble()));
        } else if (keys.type().equals("signal")) {
            keys.typed("signal-diode");
        } else if (keys.type().equals("rectifier-power")) {
            keys.typed("rectifier-power");
        } else {
            keys.guess(Key.TYPE, small ? "rectifier" : "rectifier-power");
        }
    }

    private static String rectifierOf(double amperes) {
        if (amperes >= POWER_RECTIFIER_AMPERES) {
            return "rectifier-power";
        }
        return amperes >= RECTIFIER_AMPERES ? "rectifier" : "signal-diode";
    }

    static Model transistor(RowKeys keys) {
        if (keys.reading().largest(Fact.PINS).orElse(0) == PINS_OF_TWO_TRANSISTORS) {
            keys.guess(Key.ELEMENTS, "2");
        }
        keys.copy(Key.ELEMENTS, Fact.ELEMENTS);
        String type = keys.type();
        boolean small = keys.is(Fact.BULK, "small") || type.equals("bjt") || type.equals("mos");
        switch (type) {
            case "bjt-power", "mos-power", "jfet", "igbt", "thyristor" -> keys.typed(type);
            case "bjt", "bipolar" -> smallOrPower(keys, "bjt", small);
            default -> smallOrPower(keys, "mos", small);
        }
        return housed(keys, small);
    }

    private static void smallOrPower(RowKeys keys, String die, boolean small) {
        OptionalDouble watts = keys.reading().largest(Fact.POWER);
        if (watts.orElse(0) >= POWER_TRANSISTOR_WATTS) {
            keys.typed(die + "-power");
        } else if (keys.is(Fact.BULK, "power")) {
            // A power package's rating in free air is low, and is often the only one stated.
            keys.guess(Key.TYPE, die + "-power");
        } else if (small || watts.isPresent()) {
            keys.typed(die);
        } else {
            keys.guess(Key.TYPE, die + "-power");
        }
    }

    /** Where no package is named, the costliest small one or the usual power one. */
    private static Model housed(RowKeys keys, boolean small) {
        keys.guess(Key.PACKAGE, small ? "smd-flat-lead" : "smd-power").copy(Key.PACKAGE, Fact.PACKAGE);
        if (countsPins(keys.reading().text(Fact.PACKAGE))) {
            keys.guess(Key.PINS, "8").copy(Key.PINS, Fact.PINS).countPads();
        }
        return keys.as(Family.DISCRETE);
    }

    /** Where none is named, a fine-pitch package. */
    static RowKeys packaged(RowKeys keys) {
        String named = keys.reading().text(Fact.PACKAGE);
        keys.guess(Key.PACKAGE, "QFN04").copy(Key.PACKAGE, Fact.PACKAGE);
        if (named.isEmpty() || countsPins(named)) {
            keys.guess(Key.PINS, mostUsualPins(keys, named))
                    .copy(Key.PINS, Fact.PINS)
                    .countPads();
        }
        return keys;
    }

    /** As many pins as such a die usually has at the most. */
    private static String mostUsualPins(RowKeys keys, String packageName) {
        if (keys.reading().kind() == Kind.OPTOCOUPLER) {
            return "8";
        }
        return switch (keys.type()) {
            case "fpga" -> "484";
            case "processor", "dram" -> "144";
            default -> packageName.contains("GA") || packageName.contains("QFP") ? "100" : "32";
        };
    }

    static Model led(RowKeys keys) {
        if (keys.type().equals("addressable")) {
            return keys.guess(Key.PACKAGE, "LGA")
                    .guess(Key.PINS, "6")
                    .standingIn(Family.IC, "an LED with a controller in it as an IC");
        }
        Reading row = keys.reading();
        String named = row.text(Fact.PACKAGE);
        keys.typed(keys.type()).copy(Key.ELEMENTS, Fact.ELEMENTS);
        if (named.startsWith("high") || row.largest(Fact.POWER).orElse(0) >= POWER_LED_WATTS) {
            keys.guess(Key.PACKAGE, "high-ceramic");
        } else if (named.equals("low-standard") || named.equals("PLCC") || keys.isAChip()) {
            keys.state(Key.PACKAGE, "low-standard");
        } else {
            keys.guess(Key.PACKAGE, "low-other-ceramic");
        }
        return keys.as(Family.LED);
    }

    /** A sensor that is neither in an IC's package nor known by its number is a bought-in thing. */
    static Model sensor(RowKeys keys) {
        if (keys.reading().text(Fact.PACKAGE).isEmpty() && !isASensorByItsNumber(keys.reading())) {
            return new Model.None("a sensor, which needs its maker's figure");
        }
        return packaged(keys.state(Key.TYPE, "analog-mixed"))
                .standingIn(Family.IC, "a sensor as an IC, without its sensing element");
    }

    private static boolean isASensorByItsNumber(Reading row) {
        for (Claim claim : row.claims()) {
            if (claim.cell().role() != Claim.Role.DESCRIPTION
                    && claim.weight() >= WEIGHT_OF_A_PART_NUMBER
                    && claim.kinds().contains(Kind.SENSOR)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the package is one of ICs, whose rates grow with its pins. */
    private static boolean countsPins(String name) {
        return Tables.SHIPPED.isIcPackage(name);
    }
}
