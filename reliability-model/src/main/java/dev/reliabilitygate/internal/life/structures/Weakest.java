package dev.reliabilitygate.internal.life.structures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The {@code need} members most likely to have failed, in series: a group that gets no credit for its spares. */
final class Weakest extends Block {
    private final long need;
    private double rateTime = Double.NaN;
    private double lastRate;

    Weakest(long need, List<Copies> members) {
        super(members);
        this.need = need;
    }

    @Override
    double evaluate(double wait, double run) {
        return sumOfWeakest(run, block -> block.hazard(run));
    }

    @Override
    public double rate(double hours) {
        if (hours != rateTime) {
            lastRate = sumOfWeakest(hours, block -> block.rate(hours));
            rateTime = hours;
        }
        return lastRate;
    }

    private double sumOfWeakest(double hours, ToDoubleFunction<Block> figure) {
        List<Copies> sorted = new ArrayList<>(members);
        sorted.sort(Comparator.comparingDouble(copies -> -copies.block().hazard(hours)));
        double sum = 0;
        for (Copies copies : Copies.first(need, sorted)) {
            sum += copies.count() * figure.applyAsDouble(copies.block());
        }
        return sum;
    }

    @Override
    Block with(List<Copies> replaced) {
        return new Weakest(need, replaced);
    }

    @Override
    Traits describe() {
        List<Copies> fastestFirst = new ArrayList<>(members);
        fastestFirst.sort(
                Comparator.comparingDouble(copies -> -copies.block().traits().tailPower()));
        return Traits.of(Copies.first(need, fastestFirst), (double) need);
    }
}
