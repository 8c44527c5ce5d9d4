package dev.reliabilitygate.internal.life.structures;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A mention of an item that is physically one wherever its name appears. {@link Sharing} removes these. */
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
        Set<String> names = new LinkedHashSet<>(item.shared());
        names.add(name);
        return new Traits(item.bound(), item.tailPower(), item.fastestPace(), item.unpaced(), names, item.effort());
    }
}
