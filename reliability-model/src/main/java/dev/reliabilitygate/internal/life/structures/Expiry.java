package dev.reliabilitygate.internal.life.structures;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The time at which what stands in series with it wore out, waiting or not. A structure that holds one is evaluated only after that
 * time. The time still matters to a standby group, whose spares it used up. {@link Sharing} removes these.
 */
final class Expiry extends Block {
    final double hours;

    private Expiry(double hours) {
        super(List.of());
        this.hours = hours;
    }

    static Block at(double hours) {
        return new Expiry(hours);
    }

    /** The block with all that has worn out as failed. This is exact where it holds no standby group. */
    static Block asFailed(Block block, Map<Block, Block> done) {
        if (!block.traits().hasExpiry()) {
            return block;
        }
        Block failed = done.get(block);
        if (failed == null) {
            failed = block instanceof Expiry ? Constant.DEAD : block.map(member -> asFailed(member, done));
            done.put(block, failed);
        }
        return failed;
    }

    /** The block without the expiries that end the whole of it. */
    static Block strippedFrom(Block block, Map<Block, Block> done) {
        if (!(block instanceof Series)) {
            return block instanceof Expiry ? Constant.PERFECT : block;
        }
        Block stripped = done.get(block);
        if (stripped == null) {
            stripped = block.map(member -> strippedFrom(member, done));
            done.put(block, stripped);
        }
        return stripped;
    }

    /** The first of the expiries that end the whole of the block; a perfect block if there is none. */
    static Block firstIn(Block block) {
        double first = Double.POSITIVE_INFINITY;
        Set<Block> seen = new HashSet<>();
        Deque<Block> open = new ArrayDeque<>(List.of(block));
        while (!open.isEmpty()) {
            Block next = open.remove();
            if (next instanceof Expiry expiry) {
                first = Math.min(first, expiry.hours);
            } else if (next instanceof Series && seen.add(next)) {
                next.members.forEach(copies -> open.add(copies.block()));
            }
        }
        return Double.isFinite(first) ? at(first) : Constant.PERFECT;
    }

    @Override
    double evaluate(double wait, double run) {
        throw new IllegalStateException("what wears out is evaluated through Blocks.resolved");
    }

    @Override
    Block with(List<Copies> replaced) {
        return this;
    }

    @Override
    Traits describe() {
        return new Traits(false, Double.POSITIVE_INFINITY, 0, null, Set.of(Traits.CALENDAR), Effort.LAW);
    }
}
