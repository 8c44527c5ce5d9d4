package dev.reliabilitygate.internal.life.structures;

import java.util.List;

/** A block whose clock runs faster. */
final class Hastened extends Block {
    private final double pace;

    Hastened(Block block, double pace) {
        super(List.of(Copies.one(block)));
        this.pace = pace;
    }

    @Override
    double evaluate(double wait, double run) {
        return wrapped().hazard(pace * (wait + run));
    }

    @Override
    Block with(List<Copies> replaced) {
        return new Hastened(replaced.get(0).block(), pace);
    }

    @Override
    Traits describe() {
        return wrapped().traits();
    }
}
