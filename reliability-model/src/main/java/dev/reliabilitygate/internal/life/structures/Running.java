package dev.reliabilitygate.internal.life.structures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A block that runs from the start, also while what holds it waits. */
final class Running extends Block {
    private Running(Block block) {
        super(List.of(Copies.one(block)));
    }

    /** The block with every shared item in it made so. */
    static Block within(Block block, Map<Block, Block> done) {
        if (block.traits().shared().isEmpty()) {
            return block;
        }
        Block changed = done.get(block);
        if (changed == null) {
            changed = block instanceof Shared
                    ? throughout(block, new HashMap<>())
                    : block.map(member -> within(member, done));
            done.put(block, changed);
        }
        return changed;
    }

    private static Block throughout(Block block, Map<Block, Block> done) {
        if (block instanceof Constant constant) {
            return Constant.of(new Constant.Rates(constant.rate(0), constant.rate(0), 0, 0, 0, null));
        }
        Block changed = done.get(block);
        if (changed == null) {
            changed = block.traits().shared().isEmpty()
                    ? new Running(block)
                    : block.map(member -> throughout(member, done));
            done.put(block, changed);
        }
        return changed;
    }

    @Override
    double evaluate(double wait, double run) {
        // It is in service from the first instant, so a one-shot device in it is never yet untried.
        return wrapped().hazard(Math.max(Crossing.EARLIEST, wait + run));
    }

    @Override
    Block with(List<Copies> replaced) {
        return new Running(replaced.get(0).block());
    }

    @Override
    Traits describe() {
        Traits inner = wrapped().traits();
        return new Traits(
                inner.bound(),
                inner.tailPower(),
                1,
                null,
                inner.shared(),
                inner.effort().afterWaiting(1));
    }
}
