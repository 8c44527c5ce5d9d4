package dev.reliabilitygate.internal.life.structures;

import java.util.List;

/** A mention of an item that is physically one wherever its name appears, and that always runs. {@link Sharing} removes these. */
final class Shared extends Block {
    final String name;

    Shared(String name, Block item) {
        super(List.of(Copies.one(item)));
        this.name = name;
    }

    Block item() {
        return members.get(0).block();
    }

    @Override
    double evaluate(double wait, double run) {
        throw new IllegalStateException("shared items are evaluated through Blocks.resolved");
    }

    @Override
    Block with(List<Copies> replaced) {
        return Blocks.shared(name, replaced.get(0).block());
    }

    @Override
    Object parameters() {
        return name;
    }

    @Override
    Traits describe() {
        Traits item = item().traits();
        return new Traits(item.bound(), item.tailPower(), 0, null, item.sharedWith(name), item.effort());
    }
}
