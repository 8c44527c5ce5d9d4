package dev.reliabilitygate.internal.parts.nets;

import dev.reliabilitygate.internal.input.Words;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a net's name says of its voltage. */
public final class NetNames {
    private static final int LONGEST_READ = 100;
    private static final String VOLTS = "(\\d{1,3})(?:V(\\d{1,3})|[.,P](\\d{1,3})V|V)(?!\\d|\\.\\d|AC)";
    private static final Pattern GROUND = Pattern.compile("[ADPS]?_?GND_?(?:[ADPS]|PWR|REF)?\\d?|GROUND|0V");
    private static final Pattern PLAIN =
            Pattern.compile("(?:[AD]?V(?:DD|CC)[AD]?_?|P)?\\+?(-)?" + VOLTS + "(?:[AD]|DC)?");
    private static final Pattern SIGNED = Pattern.compile("[+-]\\d{1,3}(?:\\.\\d{1,3})?");
    private static final Pattern ANY = Pattern.compile("(?<![\\d.])" + VOLTS);
    /** What may stand before a voltage. In RS232V the figure belongs to the word before it. */
    private static final Pattern SETS_APART =
            Pattern.compile("(?s)|.*[^A-Z\\d]|(?:.*[^A-Z])?(?:[AD]?V[A-Z]{0,4}|[ADPNM]|NEG|USB|DC)");

    private static final Pattern NEGATIVE = Pattern.compile("(?s)(?:.*[_ ])?(?:-|[NM]_?)|.*(?:NEG|VEE|VSS|MINUS).*");
    private static final Pattern NEGATIVE_AFTER = Pattern.compile("(?s)_?(?:N|-|NEG.*)");
    private static final Pattern SOME_GROUND =
            Pattern.compile("(?:[A-Z\\d]+_)*[ADPS]?GND[ADPS\\d]?(?:_[A-Z\\d]+)*|VSS[AD]?");
    private static final Pattern SWITCHING = Pattern.compile("SW|LX|BST|BOOT|PHASE|(?<![A-UW-Z])PH(?![D-TX-Z])");

    private NetNames() {}

    /** Without the sheet path before it. */
    public static String local(String net) {
        return net.substring(net.lastIndexOf('/') + 1);
    }

    /** Empty if the name says nothing. */
    public static Optional<NetRange> read(String net) {
        String name = Words.shorten(local(net), LONGEST_READ).strip().toUpperCase(Locale.ROOT);
        if (SWITCHING.matcher(name).find() || hasSeveralVoltages(net)) {
            return Optional.empty();
        }
        if (GROUND.matcher(name).matches()) {
            return plainRail(0);
        }
        if (SIGNED.matcher(name).matches()) {
            return plainRail(Double.parseDouble(name));
        }
        List<MatchResult> voltages = ANY.matcher(name).results().toList();
        if (voltages.isEmpty() && SOME_GROUND.matcher(name).matches()) {
            return assumedRail(0);
        }
        if (voltages.size() != 1 || name.contains("GND")) {
            return Optional.empty();
        }
        return railWith(voltages.get(0), name);
    }

    /** "3V3/5V" has two voltages, and is no path. A path begins with a slash. */
    private static boolean hasSeveralVoltages(String net) {
        return !net.startsWith("/")
                && ANY.matcher(net.toUpperCase(Locale.ROOT)).results().count() > 1;
    }

    /** The rail of a name in which this one voltage was found. */
    private static Optional<NetRange> railWith(MatchResult voltage, String name) {
        double volts = volts(voltage);
        Matcher plain = PLAIN.matcher(name);
        if (plain.matches()) {
            return plainRail(plain.group(1) == null ? volts : -volts);
        }
        String before = name.substring(0, voltage.start());
        if (!SETS_APART.matcher(before).matches()) {
            return Optional.empty();
        }
        boolean negative = NEGATIVE.matcher(before).matches()
                || NEGATIVE_AFTER.matcher(name.substring(voltage.end())).matches();
        return assumedRail(negative ? -volts : volts);
    }

    /** The decimals follow the V, as in 3V3, or come before it, as in 3.3V. */
    private static double volts(MatchResult voltage) {
        String decimals = voltage.group(2) != null ? voltage.group(2) : voltage.group(3);
        return Double.parseDouble(voltage.group(1) + "." + Objects.requireNonNullElse(decimals, "0"));
    }

    private static Optional<NetRange> plainRail(double volts) {
        return Optional.of(NetRange.rail(volts, NetRange.Origin.PLAIN_NAME));
    }

    private static Optional<NetRange> assumedRail(double volts) {
        return Optional.of(NetRange.rail(volts, NetRange.Origin.LONGER_NAME));
    }
}
