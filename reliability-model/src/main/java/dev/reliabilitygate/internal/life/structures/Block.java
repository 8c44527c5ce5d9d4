package dev.reliabilitygate.internal.life.structures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A part or a structure of parts; {@link Blocks} makes them. What a block stands for never changes, but it keeps its last
 * answer so that a block used many times is evaluated once per time point. It belongs to one thread.
 */
public abstract sealed class Block
        permits Constant,
                Leaf,
                Series,
                Voting,
                Standby,
                Slowed,
                Mention,
                Conditioned,
                Weakest,
                Until,
                Aged,
                Bound,
                Decided,
                Running,
                CrossStrapped,
                Hastened,
                Changeovers,
                Expiry,
                Worn {
    final List<Copies> members;
    private @Nullable Traits traits;
    private double lastWait = Double.NaN;
    private double lastRun;
    private double lastHazard;

    Block(List<Copies> members) {
        this.members = members;
    }

    /** H at this time, running from the start. */
    public final double hazard(double hours) {
        return hazard(0, hours);
    }

    /** H after waiting as a spare for {@code wait} hours and then running for {@code run}. */
    final double hazard(double wait, double run) {
        if (wait != lastWait || run != lastRun) {
            lastHazard = evaluate(wait, run);
            lastWait = wait;
            lastRun = run;
        }
        return lastHazard;
    }

    abstract double evaluate(double wait, double run);

    /** The hazard rate per hour, or NaN for a block with redundancy in it. */
    public double rate(double hours) {
        return Double.NaN;
    }

    /** The one member of a block that wraps another. */
    final Block wrapped() {
        return members.get(0).block();
    }

    /** The same kind of block over other members, simplified. */
    abstract Block with(List<Copies> replaced);

    /** What, beside its members, makes two blocks of one kind the same. */
    Object parameters() {
        return this;
    }

    abstract Traits describe();

    public final Traits traits() {
        if (traits == null) {
            traits = describe();
        }
        return traits;
    }

    final Block map(UnaryOperator<Block> change) {
        List<Copies> replaced = new ArrayList<>(members.size());
        boolean changed = false;
        for (Copies copies : members) {
            Block block = change.apply(copies.block());
            changed |= !block.equals(copies.block());
            replaced.add(new Copies(block, copies.count()));
        }
        return changed ? with(replaced) : this;
    }
}
