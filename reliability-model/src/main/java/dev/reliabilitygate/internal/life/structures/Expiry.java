package dev.reliabilitygate.internal.life.structures;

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
        Block failed = block.traits().hasExpiry() ? done.get(block) : block;
        if (failed == null) {
            failed = block instanceof Expiry ? Constant.DEAD : block.map(member -> asFailed(member, done));
            done.put(block, failed);
        }
        return failed;
    }

    /** The block without the expiries that end the whole of it. */
    static Block strippedFrom(Block block) {
        if (block instanceof Expiry) {
            return Constant.PERFECT;
        }
        return block instanceof Series ? block.map(Blocks::withoutExpiry) : block;
    }

    /** The expiries that end the whole of the block, in series. */
    static Block takenFrom(Block block) {
        if (block instanceof Series) {
            return Series.of(block.members.stream()
                    .map(copies -> Copies.one(Blocks.expiryOf(copies.block())))
                    .toList());
        }
        return block instanceof Expiry ? block : Constant.PERFECT;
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
