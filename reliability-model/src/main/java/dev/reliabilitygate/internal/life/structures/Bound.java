package dev.reliabilitygate.internal.life.structures;

import java.util.List;

/** A block that stands for a better one. */
final class Bound extends Block {
    Bound(Block block) {
        super(List.of(Copies.one(block)));
    }

    @Override
    double evaluate(double wait, double run) {
        return members.get(0).block().hazard(wait, run);
    }

    @Override
    Block with(List<Copies> replaced) {
        return Blocks.lowerBound(replaced.get(0).block());
    }

    @Override
    Traits describe() {
        return members.get(0).block().traits().asBound();
    }
}
