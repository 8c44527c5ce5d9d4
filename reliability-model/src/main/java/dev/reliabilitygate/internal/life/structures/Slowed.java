package dev.reliabilitygate.internal.life.structures;

import java.util.List;

/** A standby group in which every member, the group's own spares too, ages at one pace while the whole waits. */
final class Slowed extends Block {
    final double pace;

    Slowed(Block block, double pace) {
        super(List.of(Copies.one(block)));
        this.pace = pace;
    }

    Standby inner() {
        return (Standby) wrapped();
    }

    @Override
    double evaluate(double wait, double run) {
        return pace * wait == 0 ? inner().hazard(run) : inner().afterAgeing(pace * wait, run);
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
                inner.bound() || (pace > 0 && inner.shared().isEmpty() && !inner().agesExactly()),
                inner.tailPower(),
                pace,
                null,
                inner.shared(),
                inner.effort().afterWaiting(pace == 0 ? 1 : inner().ageingCost()));
    }
}
