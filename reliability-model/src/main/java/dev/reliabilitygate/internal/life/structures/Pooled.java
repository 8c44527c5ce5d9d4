package dev.reliabilitygate.internal.life.structures;

import java.util.List;

/** A shared spare: it waits, and the first group to need it takes it. */
final class Pooled extends Mention {
    Pooled(String name, Block item) {
        super(name, item);
    }

    @Override
    Block with(List<Copies> replaced) {
        return Blocks.pooled(name, replaced.get(0).block());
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
