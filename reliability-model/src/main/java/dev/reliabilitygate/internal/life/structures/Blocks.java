package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.laws.Exponential;
import dev.reliabilitygate.internal.life.laws.Law;
import dev.reliabilitygate.internal.life.laws.OnDemand;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds structures. Each factory simplifies as it goes, so a million constant-rate parts in series are one block. */
public final class Blocks {
    public static final Block PERFECT = Constant.PERFECT;

    public static final Block DEAD = Constant.DEAD;

    private Blocks() {}

    /** A device that works with this probability at any time after 0, however long it waited. */
    public static Block onDemand(Probability works) {
        return works.hazard() == 0 ? PERFECT : new Leaf(new OnDemand(works.hazard()), 0, null);
    }

    /** The same block, known to be no better than the truth. */
    public static Block lowerBound(Block block) {
        return block.equals(DEAD) ? block : new Bound(block, 0);
    }

    /** A part that does not say how it ages while it waits; {@code name} is for the message that asks. */
    public static Block part(Law law, String name) {
        if (law instanceof Exponential) {
            return Constant.of(new Constant.Rates(0, 0, law.rate(0), 0, 0, name));
        }
        return new Leaf(law, 0, law instanceof OnDemand ? null : name);
    }

    /** A part that ages at {@code speed} in service, and at {@code pace} as a spare. Both are shares of its full rate. */
    public static Block onDuty(Law law, double speed, double pace) {
        if (!(law instanceof Exponential)) {
            return new Leaf(law, speed, pace, null);
        }
        double rate = law.rate(0);
        return Constant.of(new Constant.Rates(speed * rate, pace * rate, 0, 0, (1 - speed) * rate, null));
    }

    public static Block constant(Rate running, Rate waiting) {
        return Constant.of(new Constant.Rates(running.perHour(), waiting.perHour(), 0, 0, 0, null));
    }

    /** A rate that stops while the part waits. */
    public static Block whilePowered(Rate rate) {
        return Constant.of(new Constant.Rates(0, 0, 0, rate.perHour(), 0, null));
    }

    public static Block series(List<Copies> members) {
        return Series.of(members);
    }

    public static Block series(Block... members) {
        List<Copies> each = new ArrayList<>();
        for (Block member : members) {
            each.add(Copies.one(member));
        }
        return Series.of(each);
    }

    public static Block hot(long need, List<Copies> members) {
        return Voting.of(need, members);
    }

    /** Spares age as their own parts say. {@link #atPace} overrides that, and {@link #cold} stops it. */
    public static Block warm(long need, List<Copies> members, Probability changeover) {
        return Standby.of(need, members, changeover);
    }

    public static Block cold(long need, List<Copies> members, Probability changeover) {
        List<Copies> ordered = Copies.first(need, members);
        Map<Block, Block> stopped = new HashMap<>();
        for (Copies spares : Copies.beyond(need, members)) {
            ordered.add(new Copies(pace(spares.block(), 0, true, stopped), spares.count()));
        }
        return warm(need, ordered, changeover);
    }

    /** R^share of the block: its part in a common cause, or the rest. */
    public static Block share(Block block, double share) {
        if (!Set.of(Traits.CALENDAR).containsAll(block.traits().shared())) {
            throw new Unsolvable(
                    "common-cause cannot be combined with a shared item in the members; put that item in series outside the group");
        }
        return Series.of(List.of(new Copies(withoutExpiry(block), share), Copies.one(expiryOf(block))));
    }

    /** In series with a block, it says when that wore out. The whole may then be evaluated only after this time. */
    public static Block expiry(double hours) {
        return Expiry.at(hours);
    }

    /** The block as if it did not wear out as a whole. With {@link #expiryOf} in series, it is the block again. */
    public static Block withoutExpiry(Block block) {
        return block.traits().hasExpiry() ? Expiry.strippedFrom(block, new HashMap<>()) : block;
    }

    public static Block expiryOf(Block block) {
        return block.traits().hasExpiry() ? Expiry.firstIn(block) : PERFECT;
    }

    public static Block weakest(long need, List<Copies> members) {
        if (members.stream().allMatch(copies -> copies.block().equals(PERFECT))) {
            return PERFECT;
        }
        return members.size() == 1
                ? Series.of(List.of(new Copies(members.get(0).block(), (double) need)))
                : new Weakest(need, members);
    }

    /** {@code before} up to this time, and then {@code after}. */
    public static Block until(double hours, Block before, Block after) {
        if (hours == 0) {
            return after;
        }
        return Double.isInfinite(hours) || after.equals(PERFECT) ? before : new Until(hours, before, after);
    }

    public static Block shared(String name, Block item) {
        return item.equals(Constant.PERFECT) || item.equals(Constant.DEAD) ? item : new Shared(name, item);
    }

    /** The block as it can be evaluated: with all mentions of each shared item made one. */
    public static Block resolved(Block block) {
        return block.traits().shared().isEmpty() ? block : Sharing.removed(block);
    }

    /** A shared unit as a waiting member. */
    public static Block pooled(String name, Block item) {
        if (item.equals(Constant.DEAD)) {
            return item;
        }
        return new Pooled(name, item instanceof Shared shared && shared.name.equals(name) ? shared.item() : item);
    }

    /** The block as if no item were shared and no group tied, which is quick but only an estimate. */
    public static Block untied(Block block, Map<Block, Block> done) {
        if (block.traits().shared().isEmpty()) {
            return block;
        }
        Block plain = done.get(block);
        if (plain == null) {
            plain = block instanceof Mention
                    ? untied(block.wrapped(), done)
                    : block.map(member -> untied(member, done));
            done.put(block, plain);
        }
        return plain;
    }

    /** The block with everything in it ageing at this pace while it waits. */
    public static Block atPace(Block block, double pace) {
        return pace(block, pace, true, new HashMap<>());
    }

    /** The block with this pace for the parts that have none of their own. */
    public static Block withDefaultPace(Block block, double pace) {
        return pace(block, pace, false, new HashMap<>());
    }

    /** Whether it has failed at every time, or its bound says so. */
    public static boolean isDead(Block block) {
        if (block instanceof Bound || block instanceof Series) {
            for (Copies copies : block.members) {
                if (isDead(copies.block())) {
                    return true;
                }
            }
        }
        return block.equals(DEAD);
    }

    public static boolean isConstant(Block block) {
        return block instanceof Constant;
    }

    /** Whether it is a structure of constant rates, which a Markov chain can follow. */
    public static boolean hasConstantRates(Block block) {
        return new Translation(block, new Remains.Maker()).isConstant();
    }

    /** The rate per hour of a constant block while it waits. */
    public static double waitingRate(Block constant) {
        return constant.hazard(1, 0);
    }

    private static Block pace(Block block, double pace, boolean everywhere, Map<Block, Block> done) {
        Block paced = done.get(block);
        if (paced != null) {
            return paced;
        }
        if (block instanceof Shared || (!everywhere && block.traits().unpaced() == null)) {
            paced = block;
        } else if (block instanceof Constant constant) {
            paced = constant.atPace(pace, everywhere);
        } else if (block instanceof Leaf leaf) {
            paced = leaf.atPace(pace, everywhere);
        } else if (block instanceof Slowed slowed) {
            paced = new Slowed(slowed.inner(), pace);
        } else if (block instanceof Standby && everywhere) {
            paced = new Slowed(block, pace);
        } else {
            paced = block.map(member -> pace(member, pace, everywhere, done));
        }
        done.put(block, paced);
        return paced;
    }
}
