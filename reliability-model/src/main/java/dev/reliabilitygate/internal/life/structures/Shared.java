package dev.reliabilitygate.internal.life.structures;

import java.util.List;

/** A shared item that always runs. */
final class Shared extends Mention {
    Shared(String name, Block item) {
        super(name, item);
    }

    @Override
    Block with(List<Copies> replaced) {
        return Blocks.shared(name, replaced.get(0).block());
    }

    @Override
    Traits describe() {
        Traits item = item().traits();
        return new Traits(item.bound(), item.tailPower(), 0, null, item.sharedWith(name), item.effort());
    }
}
