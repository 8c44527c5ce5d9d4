package dev.reliabilitygate.internal.life.structures;

import java.util.List;

/** A block whose parts had all aged by some hours of running before the clock started. It holds no standby group. */
final class Aged extends Block {
    private final double hours;

    Aged(Block block, double hours) {
        super(List.of(Copies.one(block)));
        this.hours = hours;
    }

    @Override
    double evaluate(double wait, double run) {
        return wrapped().hazard(wait, hours + run);
    }

    @Override
    Block with(List<Copies> replaced) {
        return new Aged(replaced.get(0).block(), hours);
    }

    @Override
    Traits describe() {
        return wrapped().traits();
    }
}
