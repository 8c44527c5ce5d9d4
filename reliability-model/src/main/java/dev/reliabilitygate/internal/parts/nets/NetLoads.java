package dev.reliabilitygate.internal.parts.nets;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.parts.recognition.Fact;
import dev.reliabilitygate.internal.parts.recognition.Reading;
import dev.reliabilitygate.internal.quantity.Dimension;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives a part the load that its nets imply. */
public final class NetLoads {
    private static final Set<Kind> TWO_TERMINALS = EnumSet.of(
            Kind.CAPACITOR,
            Kind.RESISTOR,
            Kind.DIODE,
            Kind.LED,
            Kind.MAGNETIC,
            Kind.FUSE,
            Kind.THERMISTOR,
            Kind.VARISTOR,
            Kind.CRYSTAL);

    private NetLoads() {}

    /** Adds the voltage, and a resistor's power, where no rule gives a load. */
    public static void add(Map<Key, Setting> keys, Reading reading, Nets.Across across, Location at) {
        if (!TWO_TERMINALS.contains(reading.kind())
                || keys.containsKey(Key.VOLTAGE)
                || (keys.containsKey(Key.STRESS) && reading.kind() == Kind.CAPACITOR)) {
            return;
        }
        keys.put(
                Key.VOLTAGE,
                Key.VOLTAGE.figure(
                        across.volts(),
                        at,
                        across.exact() && reading.kind() == Kind.CAPACITOR
                                ? Setting.Source.NETS
                                : Setting.Source.BOUND));
        double ohms = reading.smallestStated(Fact.RESISTANCE);
        if (reading.kind() == Kind.RESISTOR
                && ohms > 0
                && !keys.containsKey(Key.POWER)
                && !keys.containsKey(Key.STRESS)
                && !keys.containsKey(Key.ELEMENTS)
                && !reading.text(Fact.TYPE).equals("pot")) {
            keys.put(Key.POWER, Key.POWER.figure(across.volts() * across.volts() / ohms, at, Setting.Source.BOUND));
        }
    }

    /** Holds a capacitor's rating, and the voltage that a rule gives it, against its nets. */
    public static void check(
            Map<Key, Setting> keys, Nets.Across across, List<BomEntry> entries, Diagnostics diagnostics) {
        Setting rating = keys.get(Key.RATED_VOLTAGE);
        Setting given = keys.get(Key.VOLTAGE);
        boolean byRule = given != null && given.source() == Setting.Source.SPEC;
        boolean above = !byRule
                && rating != null
                && rating.source() != Setting.Source.ASSUMED
                && across.volts() > rating.number();
        boolean stale = given != null && byRule && across.exact() && across.volts() > given.number();
        for (BomEntry entry : above || stale ? entries : List.<BomEntry>of()) {
            String where = Dimension.VOLTAGE.show(across.volts()) + " between "
                    + entry.pads().nets().stream().map(Words::quote).collect(Collectors.joining(" and "));
            if (stale) {
                diagnostics.warn(
                        requireNonNull(given).at(),
                        "this rule's voltage is used for " + entry.designator() + ", although it has " + where
                                + "; narrow the rule, or remove it");
            } else if (across.exact()) {
                diagnostics.error(
                        entry.at(),
                        entry.designator() + " has " + where + ", above its rating of "
                                + requireNonNull(rating).text()
                                + "; choose a part with a higher rating, or state the net's true range under 'nets'");
            } else {
                diagnostics.warn(
                        entry.at(),
                        entry.designator() + " may have up to " + where + ", above its rating of "
                                + requireNonNull(rating).text()
                                + "; state these nets under 'nets', or its 'voltage' in a rule");
            }
        }
    }
}
