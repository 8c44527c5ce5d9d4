package dev.reliabilitygate.internal.parts.nets;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.facts.FactMerger;
import dev.reliabilitygate.internal.facts.Figure;
import dev.reliabilitygate.internal.facts.Origin;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.facts.Property;
import dev.reliabilitygate.internal.facts.Source;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.parts.recognition.Fact;
import dev.reliabilitygate.internal.parts.recognition.Reading;
import dev.reliabilitygate.internal.quantity.Dimension;
import java.util.EnumSet;
import java.util.List;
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

    /** Offers the voltage, and a resistor's power. */
    public static void offer(Reading reading, boolean single, Nets.Across across, Location at, FactMerger merger) {
        if (!TWO_TERMINALS.contains(reading.kind())) {
            return;
        }
        boolean fixed = reading.kind() == Kind.RESISTOR
                && single
                && !reading.text(Fact.TYPE).equals("pot");
        boolean exact = reading.kind() == Kind.CAPACITOR ? across.exact() : fixed && across.onAPlainRail();
        Origin origin = Origin.of(exact ? Source.NETS : Source.NETS_BOUND, at);
        merger.offer(Figure.of(Property.VOLTAGE, across.volts(), origin));
        double ohms = reading.smallestStated(Fact.RESISTANCE);
        if (fixed && ohms > 0) {
            merger.offer(Figure.of(Property.POWER, across.volts() * across.volts() / ohms, origin));
        }
    }

    /** Holds a capacitor's rating against its nets. */
    public static void check(PartFacts facts, Nets.Across across, List<BomEntry> entries, Diagnostics diagnostics) {
        Figure rating = facts.figure(Property.RATED_VOLTAGE);
        Figure given = facts.figure(Property.VOLTAGE);
        boolean byRule = given != null && !given.origin().source().isOfNets();
        boolean above = !byRule && rating != null && across.volts() > rating.value();

        for (BomEntry entry : above ? entries : List.<BomEntry>of()) {
            String where = Dimension.VOLTAGE.show(across.volts()) + " between "
                    + entry.pads().nets().stream().map(Words::quote).collect(Collectors.joining(" and "));
            if (across.exact()) {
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
