package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A bound for cross-strapped standby groups: every member runs from the start, and a failed changeover in any group fails the whole.
 * The two are positively associated, so their product is no better than the truth.
 */
final class AllRunning {
    private final Map<Block, Block> hot = new HashMap<>();
    private final Map<Block, List<Copies>> changeovers = new HashMap<>();

    Block bound(Block block) {
        List<Copies> factors = new ArrayList<>(List.of(Copies.one(Blocks.resolved(hot(block)))));
        factors.addAll(changeovers(block));
        return Series.of(factors);
    }

    private Block hot(Block block) {
        if (block instanceof Pooled spare) {
            throw new Unsolvable(
                    "the pool with the spare '" + spare.name + "' is solved only for constant rates, and within "
                            + SharedChain.MOST_STATES
                            + " states; leave the spare out of all groups but one, or, if the channels are alike, are all needed and all reach every spare, write them and the spares as one group with 'need'");
        }
        Block changed = block.traits().shared().isEmpty() ? block : hot.get(block);
        if (changed == null) {
            changed = block instanceof Standby || block instanceof Slowed ? asHot(block) : block.map(this::hot);
            hot.put(block, changed);
        }
        return changed;
    }

    private Block asHot(Block block) {
        Standby group = block instanceof Slowed slowed ? slowed.inner() : (Standby) block;
        double pace = Math.max(block.traits().fastestPace(), group.traits().fastestPace());
        return Voting.of(
                group.need,
                group.members.stream()
                        .map(copies -> new Copies(hasten(hot(copies.block()), pace), copies.count()))
                        .toList());
    }

    /** Where waiting ages a part faster than running does, it takes that pace throughout. */
    private static Block hasten(Block block, double pace) {
        if (pace <= 1 || block instanceof Shared) {
            return block;
        }
        return block.traits().shared().isEmpty()
                ? new Hastened(block, pace)
                : block.map(member -> hasten(member, pace));
    }

    /** Those of every group within, with how many there are of it. */
    private List<Copies> changeovers(Block block) {
        List<Copies> known = block.traits().shared().isEmpty() ? List.of() : changeovers.get(block);
        if (known == null) {
            Map<Block, Double> counts = new LinkedHashMap<>();
            if (block instanceof Standby group && group.changeover.complement() > 0) {
                counts.put(
                        new Changeovers(
                                group.members.stream()
                                        .map(copies -> new Copies(
                                                Blocks.resolved(hasten(
                                                        hot(copies.block()),
                                                        group.traits().fastestPace())),
                                                copies.count()))
                                        .toList(),
                                group.spares.size(),
                                group.changeover),
                        1.0);
            }
            for (Copies copies : block.members) {
                changeovers(copies.block())
                        .forEach(inner -> counts.merge(inner.block(), inner.count() * copies.count(), Double::sum));
            }
            known = counts.entrySet().stream()
                    .map(count -> new Copies(count.getKey(), count.getValue()))
                    .toList();
            changeovers.put(block, known);
        }
        return known;
    }
}
