package dev.reliabilitygate.internal.parts.nets;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.bom.Pads;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.parts.rules.Glob;
import dev.reliabilitygate.internal.quantity.Figures;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The range of each net: from the spec's entry for it, else from its name, else from the entry for every other net. */
public final class Nets {
    /** One line of {@code nets}. */
    public record Stated(String glob, NetRange range, boolean isOneVoltage, Location at) {
        /** To state the one voltage of a rail whose name says that it is one makes it no less of a rail. */
        NetRange rangeOf(String net) {
            boolean rail = isOneVoltage
                    && NetNames.read(net)
                            .filter(named -> named.origin() == NetRange.Origin.PLAIN_NAME)
                            .isPresent();
            return rail ? new NetRange(range.min(), range.max(), NetRange.Origin.PLAIN_NAME) : range;
        }
    }

    /**
     * The largest voltage that two nets allow between them.
     *
     * @param exact whether it will be reached; else it is a bound
     * @param onAPlainRail whether one net is a ground, and the other a rail whose name gives its one voltage
     * @param reversed whether the layout shows a positive pad, and the largest voltage makes that the lower one
     * @param assumed the names on which it rests that are no facts; empty if none
     */
    public record Across(double volts, boolean exact, boolean onAPlainRail, boolean reversed, String assumed) {}

    private final Map<String, NetRange> ranges = new HashMap<>();

    public Nets(Set<String> names, List<Stated> stated, Diagnostics diagnostics) {
        Set<String> named = new HashSet<>();
        Optional<NetRange> others = Optional.empty();
        for (Stated line : stated) {
            if (line.glob().equals("*")) {
                others = Optional.of(
                        new NetRange(line.range().min(), line.range().max(), NetRange.Origin.EVERY_OTHER));
                continue;
            }
            Glob glob = new Glob(line.glob());
            boolean used = false;
            for (String name : names) {
                String local = NetNames.local(name);
                boolean byName =
                        line.glob().equalsIgnoreCase(name) || line.glob().equalsIgnoreCase(local);
                boolean byGlob = glob.matches(local) || (line.glob().contains("/") && glob.matches(name));
                // A net's own line goes before any glob. Otherwise the widest range holds.
                if (byName && named.add(name)) {
                    ranges.put(name, line.rangeOf(name));
                } else if (byName || (byGlob && !named.contains(name))) {
                    ranges.merge(name, line.rangeOf(name), NetRange::widened);
                }
                used |= byName || byGlob;
            }
            if (!used) {
                diagnostics.warn(
                        line.at(),
                        "no net is called " + Words.quote(line.glob())
                                + Words.suggest(
                                        line.glob(),
                                        names.stream().map(NetNames::local).toList()));
            }
        }
        for (String name : names) {
            Optional<NetRange> fallback = others;
            NetNames.read(name).or(() -> fallback).ifPresent(range -> ranges.putIfAbsent(name, range));
        }
    }

    /** Null unless the part lies between two nets that are both known, and are not both grounds. */
    @Nullable
    public Across across(Pads pads) {
        if (pads.nets().size() != 2) {
            return null;
        }
        NetRange one = ranges.get(pads.nets().get(0));
        NetRange other = ranges.get(pads.nets().get(1));
        if (one == null || other == null || (one.isGround() && other.isGround())) {
            return null;
        }
        boolean opposite = (one.min() >= 0 && other.max() <= 0) || (other.min() >= 0 && one.max() <= 0);
        return new Across(
                Figures.decimal(Math.max(one.max() - other.min(), other.max() - one.min())),
                one.isFact() && other.isFact() && (one.isGround() || other.isGround() || opposite),
                isPlainRailOver(one, other) || isPlainRailOver(other, one),
                isReversed(pads),
                pads.nets().stream()
                        .filter(net -> requireNonNull(ranges.get(net)).origin() == NetRange.Origin.LONGER_NAME)
                        .map(NetNames::local)
                        .sorted()
                        .collect(Collectors.joining(", ")));
    }

    private static boolean isPlainRailOver(NetRange rail, NetRange ground) {
        return rail.origin() == NetRange.Origin.PLAIN_NAME && ground.isGround() && ground.isFact();
    }

    private boolean isReversed(Pads pads) {
        int positive = pads.nets().indexOf(pads.positive());
        if (positive < 0) {
            return false;
        }
        NetRange plus = requireNonNull(ranges.get(pads.positive()));
        NetRange minus = requireNonNull(ranges.get(pads.nets().get(1 - positive)));
        return minus.max() - plus.min() >= plus.max() - minus.min();
    }
}
