package dev.reliabilitygate.internal.life.structures;

import java.util.List;

/** A block whose whole clock runs at one pace while it waits. */
final class Slowed extends Block {
    private final double pace;

    Slowed(Block block, double pace) {
        super(List.of(Copies.one(block)));
        this.pace = pace;
    }

    Block inner() {
        return members.get(0).block();
    }

    @Override
    double evaluate(double wait, double run) {
        return inner().hazard(pace * wait + run);
    }

    @Override
    Block with(List<Copies> replaced) {
        return Blocks.atPace(replaced.get(0).block(), pace);
    }

    @Override
    Object parameters() {
        return pace;
    }

    @Override
    Traits describe() {
        Traits inner = inner().traits();
        return new Traits(
                inner.bound(),
                inner.tailPower(),
                pace,
                null,
                inner.shared(),
                inner.effort().afterWaiting(1));
    }
}
