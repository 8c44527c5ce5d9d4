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
    private static final String VOLTS = "(\\d{1,3})(?:V(\\d{1,3})|[.,P](\\d{1,3})V|V)(?!\\d|\\.\\d|AC)";
    private static final Pattern GROUND = Pattern.compile("[ADPS]?_?GND_?(?:[ADPS]|PWR|REF)?\\d?|GROUND|0V");
    private static final Pattern PLAIN =
            Pattern.compile("(?:[AD]?V(?:DD|CC)[AD]?_?|P)?\\+?(-)?" + VOLTS + "(?:[AD]|DC)?");
    private static final Pattern SIGNED = Pattern.compile("[+-]\\d{1,3}(?:\\.\\d{1,3})?");
    private static final Pattern ANY = Pattern.compile("(?<![\\d.])" + VOLTS);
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
        String name = Words.shorten(local(net), 100).strip().toUpperCase(Locale.ROOT);
        // "3V3/5V" has two voltages, and is no path.
        if (SWITCHING.matcher(name).find()
                || (!net.startsWith("/")
                        && ANY.matcher(net.toUpperCase(Locale.ROOT)).results().count() > 1)) {
            return Optional.empty();
        }
        if (GROUND.matcher(name).matches()) {
            return Optional.of(NetRange.rail(0, NetRange.Origin.PLAIN_NAME));
        }
        if (SIGNED.matcher(name).matches()) {
            return Optional.of(NetRange.rail(Double.parseDouble(name), NetRange.Origin.PLAIN_NAME));
        }
        List<MatchResult> voltages = ANY.matcher(name).results().toList();
        if (voltages.isEmpty() && SOME_GROUND.matcher(name).matches()) {
            return Optional.of(NetRange.rail(0, NetRange.Origin.LONGER_NAME));
        }
        if (voltages.size() != 1 || name.contains("GND")) {
            return Optional.empty();
        }
        MatchResult found = voltages.get(0);
        double volts = Double.parseDouble(found.group(1) + "."
                + Objects.requireNonNullElse(found.group(2), Objects.requireNonNullElse(found.group(3), "0")));
        Matcher plain = PLAIN.matcher(name);
        if (plain.matches()) {
            return Optional.of(NetRange.rail(plain.group(1) == null ? volts : -volts, NetRange.Origin.PLAIN_NAME));
        }
        String before = name.substring(0, found.start());
        boolean negative = NEGATIVE.matcher(before).matches()
                || NEGATIVE_AFTER.matcher(name.substring(found.end())).matches();
        return SETS_APART.matcher(before).matches()
                ? Optional.of(NetRange.rail(negative ? -volts : volts, NetRange.Origin.LONGER_NAME))
                : Optional.empty();
    }
}
