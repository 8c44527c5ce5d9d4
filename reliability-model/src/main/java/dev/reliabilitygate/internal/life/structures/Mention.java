package dev.reliabilitygate.internal.life.structures;

import java.util.List;

/** A mention of a thing that is physically one wherever its name appears. {@link Sharing} removes these. */
abstract sealed class Mention extends Block permits Shared, Pooled {
    final String name;

    Mention(String name, Block item) {
        super(List.of(Copies.one(item)));
        this.name = name;
    }

    final Block item() {
        return wrapped();
    }

    @Override
    final double evaluate(double wait, double run) {
        throw new IllegalStateException("shared items are evaluated through Blocks.resolved");
    }

    @Override
    final Object parameters() {
        return name;
    }
}
