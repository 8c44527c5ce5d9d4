package dev.reliabilitygate.internal.life.structures;

import java.util.ArrayList;
import java.util.List;

/** Members that must all work: their hazards add. */
final class Series extends Block {
    private final Block[] blocks;
    private final double[] counts;
    private double rateTime = Double.NaN;
    private double lastRate;

    private Series(List<Copies> members) {
        super(members);
        blocks = new Block[members.size()];
        counts = new double[members.size()];
        for (int i = 0; i < blocks.length; i++) {
            blocks[i] = members.get(i).block();
            counts[i] = members.get(i).count();
        }
    }

    static Block of(List<Copies> members) {
        Constant.Rates rates = Constant.PERFECT.rates;
        List<Copies> kept = new ArrayList<>();
        for (Copies copies : members) {
            if (copies.count() > 0 && copies.block() instanceof Constant constant) {
                rates = rates.plus(constant.rates, copies.count());
            } else if (copies.count() > 0) {
                kept.add(copies);
            }
        }
        Constant merged = Constant.of(rates);
        if (kept.isEmpty() || merged.equals(Constant.DEAD)) {
            return merged;
        }
        if (!merged.equals(Constant.PERFECT)) {
            kept.add(Copies.one(merged));
        }
        return kept.size() == 1 && kept.get(0).count() == 1 ? kept.get(0).block() : new Series(kept);
    }

    @Override
    double evaluate(double wait, double run) {
        double sum = 0;
        for (int i = 0; i < blocks.length; i++) {
            sum += counts[i] * blocks[i].hazard(wait, run);
        }
        return sum;
    }

    @Override
    public double rate(double hours) {
        if (hours != rateTime) {
            double sum = 0;
            for (int i = 0; i < blocks.length && !Double.isNaN(sum); i++) {
                sum += counts[i] * blocks[i].rate(hours);
            }
            lastRate = sum;
            rateTime = hours;
        }
        return lastRate;
    }

    @Override
    Block with(List<Copies> replaced) {
        return of(replaced);
    }

    @Override
    Object parameters() {
        return "";
    }

    @Override
    Traits describe() {
        return Traits.of(members, Double.POSITIVE_INFINITY);
    }
}
