package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.quantity.Figures;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Tells whether blocks have the same life, running and waiting, by comparing how they are built. Names and the order of a series do not count. */
public final class Likeness {
    /** Sums of the same rates in another order agree to so many digits. */
    private static final int DIGITS = 10;

    private final Map<Block, Integer> kinds = new HashMap<>();
    private final Map<Block, InSeries> series = new HashMap<>();
    private final Map<Object, Integer> shapes = new HashMap<>();

    public boolean same(Block one, Block other) {
        return kind(one) == kind(other);
    }

    /** A number that like blocks have in common. */
    private int kind(Block block) {
        Integer kind = kinds.get(block);
        if (kind == null) {
            kind = shapes.computeIfAbsent(shape(block), shape -> shapes.size());
            kinds.put(block, kind);
        }
        return kind;
    }

    private Object shape(Block block) {
        if (block instanceof Leaf leaf) {
            return leaf.shape();
        }
        if (block instanceof Mention || block instanceof Bound) {
            return shape(block.wrapped());
        }
        if (block instanceof Series || block instanceof Constant || block instanceof Expiry) {
            return inSeries(block).shape();
        }
        if (block instanceof Voting voting) {
            Map<Integer, Double> counts = new HashMap<>();
            block.members.forEach(copies -> counts.merge(kind(copies.block()), copies.count(), Double::sum));
            return List.of(Voting.class, voting.need, counts);
        }
        if (block instanceof Standby group) {
            Map<Integer, Double> running = new HashMap<>();
            group.running.forEach(copies -> running.merge(kind(copies.block()), copies.count(), Double::sum));
            return List.of(
                    Standby.class,
                    group.parameters(),
                    running,
                    group.spares.stream().map(this::kind).toList());
        }
        return block instanceof Slowed slowed ? List.of(Slowed.class, slowed.pace, kind(slowed.inner())) : block;
    }

    private InSeries inSeries(Block block) {
        InSeries known = series.get(block);
        if (known != null) {
            return known;
        }
        InSeries all = new InSeries();
        if (block instanceof Series) {
            block.members.forEach(copies -> all.add(inSeries(copies.block()), copies.count()));
        } else if (block instanceof Constant constant) {
            all.rates = constant.rates;
        } else if (block instanceof Expiry end) {
            all.expiry = end.hours;
        } else {
            all.others.put(kind(block), 1.0);
        }
        series.put(block, all);
        return all;
    }

    /** All that stands in series, at any depth. Only the first expiry matters. */
    private static final class InSeries {
        private final Map<Integer, Double> others = new HashMap<>();
        private Constant.Rates rates = Constant.PERFECT.rates;
        private double expiry = Double.POSITIVE_INFINITY;

        void add(InSeries more, double copies) {
            more.others.forEach((kind, count) -> others.merge(kind, copies * count, Double::sum));
            rates = rates.plus(more.rates, copies);
            expiry = Math.min(expiry, more.expiry);
        }

        Object shape() {
            List<Double> figures = DoubleStream.of(
                            rates.paced(), rates.waiting(), rates.unpaced(), rates.powered(), rates.idle(), expiry)
                    .mapToObj(figure ->
                            Double.isFinite(figure) ? Figures.round(figure, DIGITS, RoundingMode.HALF_EVEN) : figure)
                    .toList();
            return List.of(Series.class, others, figures);
        }
    }
}
