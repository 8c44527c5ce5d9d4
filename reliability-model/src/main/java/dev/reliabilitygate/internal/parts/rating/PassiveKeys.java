package dev.reliabilitygate.internal.parts.rating;

import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.parts.recognition.Fact;
import dev.reliabilitygate.internal.parts.recognition.Reading;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/** The FIDES keys of resistors, capacitors, crystals and connectors, from what a row says. */
final class PassiveKeys {
    private static final Pattern KNOWN_DIELECTRIC = Pattern.compile("C[0O]G|NP[0O]|U2J|[XYZ][4-9][A-V]");
    private static final Set<String> CLASS_1 =
            Set.of("CH", "CJ", "CK", "SL", "U2K", "X8G", "P2H", "R2H", "S2H", "T2H", "S2L");
    private static final Set<String> ONE_WATT_SIZES = Set.of("2512", "1218", "2728", "3921", "5931");

    /** A capacitor whose row gives no figures is taken for a large one, which has the higher rate. */
    private static final Setting LARGE_CAPACITANCE = guess(Key.CAPACITANCE, "100 uF");

    private static final Setting HIGH_VOLTAGE = guess(Key.RATED_VOLTAGE, "100 V");

    private PassiveKeys() {}

    private static Setting guess(Key key, String text) {
        return key.parse(text, Location.of(""), Setting.Source.ASSUMED);
    }

    /** FIDES takes a resistor as a power one from a rating of 1 W. */
    static Model resistor(RowKeys keys) {
        Reading row = keys.reading();

        OptionalDouble watts = row.largest(Fact.POWER);
        boolean large = ONE_WATT_SIZES.contains(row.text(Fact.SIZE)) || keys.is(Fact.BULK, "power");
        switch (keys.type()) {
            case "pot", "power-film" -> keys.typed(keys.type());
            case "network" -> keys.typed("network").guess(Key.ELEMENTS, "8").copy(Key.ELEMENTS, Fact.ELEMENTS);
            case "wirewound" -> {
                if (watts.isEmpty()) {
                    keys.guess(Key.TYPE, "ww-power");
                } else {
                    keys.typed(watts.getAsDouble() >= 1 ? "ww-power" : "ww");
                }
            }
            default -> {
                if (watts.orElse(0) >= 1) {
                    keys.state(Key.TYPE, "power-film");
                } else if (watts.isEmpty() && (large || keys.type().equals("strip"))) {
                    keys.guess(Key.TYPE, "power-film");
                } else {
                    belowOneWatt(keys);
                }
            }
        }
        return keys.as(Family.RESISTOR);
    }

    private static void belowOneWatt(RowKeys keys) {
        boolean leaded = keys.is(Fact.MOUNT, "tht");
        switch (keys.type()) {
            case "thin" -> {
                OptionalDouble ohms = keys.reading().largest(Fact.RESISTANCE);
                String row = leaded ? "precision-tht-" : "precision-smd-";
                if (ohms.isEmpty()) {
                    keys.guess(Key.TYPE, row + "ge100k");
                } else {
                    keys.typed(row
                            + (ohms.getAsDouble() < 1e4 ? "lt10k" : ohms.getAsDouble() < 1e5 ? "lt100k" : "ge100k"));
                }
            }
            case "strip" -> keys.guess(Key.TYPE, "precision-smd-lt10k");
            case "melf" -> keys.typed("melf");
            default -> keys.typed(leaded ? "melf" : "chip");
        }
    }

    static Model capacitor(RowKeys keys) {
        Reading row = keys.reading();
        double farads = row.largest(Fact.CAPACITANCE).orElse(0);
        boolean leaded = keys.is(Fact.MOUNT, "tht");
        boolean chip = !row.text(Fact.SIZE).isEmpty();
        keys.figure(Key.CAPACITANCE, farads)
                .otherwise(Key.CAPACITANCE, LARGE_CAPACITANCE)
                .otherwise(Key.RATED_VOLTAGE, HIGH_VOLTAGE);
        switch (keys.type()) {
            case "tantalum" -> keys.typed(leaded ? "tantalum-bead" : "tantalum-smd");
            case "polarised" -> keys.guess(Key.TYPE, leaded ? "aluminium-liquid" : "tantalum-smd");
            case "" -> {
                if (chip) {
                    keys.state(Key.TYPE, "ceramic");
                } else {
                    keys.guess(Key.TYPE, farads > (leaded ? 1e-6 : 47e-6) ? "aluminium-liquid" : "ceramic");
                }
            }
            default -> keys.typed(keys.type());
        }
        String dielectric = dielectric(row);
        if (!dielectric.isEmpty()) {
            keys.state(Key.DIELECTRIC, dielectric);
        }
        return keys.as(Family.CAPACITOR);
    }

    /** Empty if the row gives none that FIDES knows. */
    static String dielectric(Reading row) {
        String code = row.text(Fact.DIELECTRIC);
        return CLASS_1.contains(code) ? "C0G" : KNOWN_DIELECTRIC.matcher(code).matches() ? code : "";
    }

    static Model crystal(RowKeys keys) {
        String type =
                (keys.type().isEmpty() ? "oscillator" : keys.type()) + (keys.is(Fact.MOUNT, "tht") ? "-tht" : "-smd");
        return (keys.reading().text(Fact.MOUNT).isEmpty() ? keys.guess(Key.TYPE, type) : keys.typed(type))
                .as(Family.CRYSTAL);
    }

    static Model connector(RowKeys keys) {
        keys.copy(Key.TYPE, Fact.MOUNT)
                .guess(Key.PINS, "100")
                .copy(Key.PINS, Fact.PINS)
                .countPads();
        return keys.standingIn(
                Family.CONNECTOR, keys.type().equals("magjack") ? "a jack without the magnetics in it" : "");
    }
}
