package dev.reliabilitygate.internal.life.structures;

import java.util.List;

/** A block that stands for a better one. */
final class Bound extends Block {
    private final double tables;

    /** {@code tables} is the work that was spent in vain on an exact answer. */
    Bound(Block block, double tables) {
        super(List.of(Copies.one(block)));
        this.tables = tables;
    }

    @Override
    double evaluate(double wait, double run) {
        return wrapped().hazard(wait, run);
    }

    @Override
    Block with(List<Copies> replaced) {
        return Blocks.lowerBound(replaced.get(0).block());
    }

    @Override
    Traits describe() {
        return wrapped().traits().asBound().costing(tables);
    }
}
