package dev.reliabilitygate.internal.life.structures;

import java.util.List;

/** A mention of a spare that is physically one: it waits, and the first group to need it takes it. {@link Sharing} removes these. */
final class Pooled extends Block {
    final String name;

    Pooled(String name, Block item) {
        super(List.of(Copies.one(item)));
        this.name = name;
    }

    Block item() {
        return members.get(0).block();
    }

    @Override
    double evaluate(double wait, double run) {
        throw new IllegalStateException("pools are evaluated through Blocks.resolved");
    }

    @Override
    Block with(List<Copies> replaced) {
        return Blocks.pooled(name, replaced.get(0).block());
    }

    @Override
    Object parameters() {
        return name;
    }

    @Override
    Traits describe() {
        Traits item = item().traits();
        return new Traits(
                item.bound(),
                item.tailPower(),
                item.fastestPace(),
                item.unpaced(),
                item.sharedWith(name),
                item.effort());
    }
}
