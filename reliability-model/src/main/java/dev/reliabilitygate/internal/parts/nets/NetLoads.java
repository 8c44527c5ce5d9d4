package dev.reliabilitygate.internal.parts.nets;

import dev.reliabilitygate.internal.facts.FactMerger;
import dev.reliabilitygate.internal.facts.Figure;
import dev.reliabilitygate.internal.facts.Identity;
import dev.reliabilitygate.internal.facts.Origin;
import dev.reliabilitygate.internal.facts.Property;
import dev.reliabilitygate.internal.facts.Source;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import dev.reliabilitygate.internal.kinds.Trait;
import dev.reliabilitygate.internal.parts.recognition.Fact;
import dev.reliabilitygate.internal.parts.recognition.Reading;
import java.util.EnumSet;
import java.util.Set;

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

    /** Offers the voltage, and the power of a resistor that is {@code fixed}. */
    public static void offer(Reading reading, boolean fixed, Nets.Across across, Location at, FactMerger merger) {
        if (!TWO_TERMINALS.contains(reading.kind())) {
            return;
        }

        boolean exact = reading.kind() == Kind.CAPACITOR ? across.exact() : fixed && across.onAPlainRail();
        Origin origin = Origin.of(exact ? Source.NETS : Source.NETS_BOUND, at);
        merger.offer(Figure.of(Property.VOLTAGE, across.volts(), origin));
        double ohms = reading.smallestStated(Fact.RESISTANCE);
        if (fixed && ohms > 0) {
            merger.offer(Figure.of(Property.POWER, across.volts() * across.volts() / ohms, origin));
        }
    }

    /** Offers the reverse voltage of a polarised capacitor. A ceramic or a film one has no polarity, whatever its footprint. */
    public static void offerReversal(Identity part, Nets.Across across, Location at, FactMerger merger) {
        boolean dry = part.technology() == Technology.CERAMIC || part.technology() == Technology.FILM;
        boolean surelyUnpolarised =
                part.is(Trait.NOT_POLARISED) || (dry && part.certainty() == Identity.Certainty.SURE);
        if (part.kind() == Kind.CAPACITOR && across.exact() && across.reversed() && !surelyUnpolarised) {
            merger.offer(Figure.of(Property.REVERSE_VOLTAGE, across.volts(), Origin.of(Source.NETS, at)));
        }
    }
}
