package dev.reliabilitygate.internal.life.structures;

import java.util.List;

/** One block up to a time, and after it another that is no better. */
final class Until extends Block {
    private final double hours;

    Until(double hours, Block before, Block after) {
        super(List.of(Copies.one(before), Copies.one(after)));
        this.hours = hours;
    }

    private Block at(double time) {
        return members.get(time <= hours ? 0 : 1).block();
    }

    @Override
    double evaluate(double wait, double run) {
        return at(run).hazard(run);
    }

    @Override
    public double rate(double time) {
        return at(time).rate(time);
    }

    @Override
    Block with(List<Copies> replaced) {
        return new Until(hours, replaced.get(0).block(), replaced.get(1).block());
    }

    @Override
    Traits describe() {
        return Traits.of(members, 1).withTail(members.get(1).block().traits().tailPower());
    }
}
