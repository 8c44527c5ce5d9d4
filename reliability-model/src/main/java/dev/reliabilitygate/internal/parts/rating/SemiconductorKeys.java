package dev.reliabilitygate.internal.parts.rating;

import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Tables;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.parts.recognition.Claim;
import dev.reliabilitygate.internal.parts.recognition.Fact;
import dev.reliabilitygate.internal.parts.recognition.Reading;
import java.util.OptionalDouble;
import java.util.Set;

/** The FIDES keys of diodes, transistors, ICs and LEDs, from what a row says. The thresholds between die types are the guide's. */
final class SemiconductorKeys {
    private SemiconductorKeys() {}

    static Model diode(RowKeys keys) {
        Reading row = keys.reading();
        OptionalDouble watts = row.largest(Fact.POWER);
        boolean small = keys.is(Fact.BULK, "small") || !row.text(Fact.SIZE).isEmpty();
        switch (keys.type()) {
            case "zener" -> {
                if (watts.isPresent()) {
                    keys.typed(watts.getAsDouble() >= 1.5 ? "zener-power" : "zener");
                } else if (small) {
                    keys.typed("zener");
                } else {
                    keys.guess(Key.TYPE, "zener-power");
                }
            }
            case "tvs" -> keys.typed(watts.orElse(0) >= 3000 ? "tvs-power" : "tvs");
            case "zener-power", "tvs-power" -> keys.typed(keys.type());
            default -> rectifier(keys, small);
        }
        if (row.largest(Fact.PINS).orElse(0) > 3) {
            keys.guess(Key.ELEMENTS, "8");
        }
        return housed(keys.copy(Key.ELEMENTS, Fact.ELEMENTS), small);
    }

    private static void rectifier(RowKeys keys, boolean small) {
        OptionalDouble amperes = keys.reading().largest(Fact.CURRENT);

        if (amperes.isPresent()) {
            keys.state(
                    Key.TYPE,
                    amperes.getAsDouble() >= 3
                            ? "rectifier-power"
                            : amperes.getAsDouble() >= 1 ? "rectifier" : "signal-diode");
        } else if (keys.type().equals("signal")) {
            keys.typed("signal-diode");
        } else if (keys.type().equals("rectifier-power")) {
            keys.typed("rectifier-power");
        } else {
            keys.guess(Key.TYPE, small ? "rectifier" : "rectifier-power");
        }
    }

    static Model transistor(RowKeys keys) {
        Reading row = keys.reading();
        String type = keys.type();
        OptionalDouble watts = row.largest(Fact.POWER);
        boolean small = keys.is(Fact.BULK, "small");
        String die = type.startsWith("b") ? "bjt" : "mos";

        if (row.largest(Fact.PINS).orElse(0) == 6) {
            keys.guess(Key.ELEMENTS, "2");
        }
        keys.copy(Key.ELEMENTS, Fact.ELEMENTS);
        if (type.endsWith("-power") || Set.of("jfet", "igbt", "thyristor").contains(type)) {
            keys.typed(type);
        } else if (watts.orElse(0) >= 5) {
            keys.typed(die + "-power");
        } else if (keys.is(Fact.BULK, "power")) {
            // A power package's rating in free air is low, and is often the only one stated.
            keys.guess(Key.TYPE, die + "-power");
        } else if (small || watts.isPresent() || type.equals(die)) {
            keys.typed(die);
        } else {
            keys.guess(Key.TYPE, die + "-power");
        }
        return housed(keys, small || type.equals(die));
    }

    /** Where no package is named, the costliest small one or the usual power one. */
    private static Model housed(RowKeys keys, boolean small) {
        keys.guess(Key.PACKAGE, small ? "smd-flat-lead" : "smd-power").copy(Key.PACKAGE, Fact.PACKAGE);
        if (countsPins(keys.reading().text(Fact.PACKAGE))) {
            keys.guess(Key.PINS, "8").copy(Key.PINS, Fact.PINS).countPads();
        }
        return keys.as(Family.DISCRETE);
    }

    /** Where none is named, a fine-pitch package with as many pins as such a die usually has at the most. */
    static RowKeys packaged(RowKeys keys) {
        String named = keys.reading().text(Fact.PACKAGE);
        keys.guess(Key.PACKAGE, "QFN04").copy(Key.PACKAGE, Fact.PACKAGE);
        if (named.isEmpty() || countsPins(named)) {
            String pins = switch (keys.type()) {
                case "fpga" -> "484";
                case "processor", "dram" -> "144";
                default -> named.contains("GA") || named.contains("QFP") ? "100" : "32";
            };
            keys.guess(Key.PINS, keys.reading().kind() == Kind.OPTOCOUPLER ? "8" : pins)
                    .copy(Key.PINS, Fact.PINS)
                    .countPads();
        }
        return keys;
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
        if (named.startsWith("high") || row.largest(Fact.POWER).orElse(0) >= 1) {
            keys.guess(Key.PACKAGE, "high-ceramic");
        } else if (named.equals("low-standard")
                || named.equals("PLCC")
                || !row.text(Fact.SIZE).isEmpty()) {
            keys.state(Key.PACKAGE, "low-standard");
        } else {
            keys.guess(Key.PACKAGE, "low-other-ceramic");
        }
        return keys.as(Family.LED);
    }

    /** A sensor that is neither in an IC's package nor known by its number is a bought-in thing. */
    static Model sensor(RowKeys keys) {
        boolean chip = !keys.reading().text(Fact.PACKAGE).isEmpty()
                || keys.reading().claims().stream()
                        .anyMatch(claim -> claim.cell().role() != Claim.Role.DESCRIPTION
                                && claim.weight() >= 4
                                && claim.kinds().contains(Kind.SENSOR));
        return chip
                ? packaged(keys.state(Key.TYPE, "analog-mixed"))
                        .standingIn(Family.IC, "a sensor as an IC, without its sensing element")
                : new Model.None("a sensor, which needs its maker's figure");
    }

    /** Whether the package is one of ICs, whose rates grow with its pins. */
    private static boolean countsPins(String name) {
        return Tables.SHIPPED.isIcPackage(name);
    }
}
