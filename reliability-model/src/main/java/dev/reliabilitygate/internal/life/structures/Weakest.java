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
        double left = (double) need;
        for (int i = 0; i < sorted.size() && left > 0; i++) {
            sum += Math.min(left, sorted.get(i).count())
                    * figure.applyAsDouble(sorted.get(i).block());
            left -= sorted.get(i).count();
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
        List<Copies> counted = new ArrayList<>();
        double left = (double) need;
        for (int i = 0; i < fastestFirst.size() && left > 0; i++) {
            counted.add(new Copies(
                    fastestFirst.get(i).block(),
                    Math.min(left, fastestFirst.get(i).count())));
            left -= fastestFirst.get(i).count();
        }
        return Traits.of(counted, (double) need);
    }
}
