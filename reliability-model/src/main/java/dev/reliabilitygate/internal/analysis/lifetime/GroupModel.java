package dev.reliabilitygate.internal.analysis.lifetime;

import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.StandbyMode;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.life.structures.Blocks;
import dev.reliabilitygate.internal.life.structures.Copies;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Builds the block of one redundant group. */
final class GroupModel {
    private final Redundancy group;
    private final Function<String, Block> mention;
    private final Design design;
    private final Map<Block, Block> prepared = new HashMap<>();
    private final List<Copies> members = new ArrayList<>();
    private long placed;
    private long lost;

    GroupModel(Redundancy group, Function<String, Block> mention, Design design) {
        this.group = group;
        this.mention = mention;
        this.design = design;
    }

    /** {@code worn} is whether parts that wore out have been taken as failed from the start. */
    Block block(boolean worn) {
        placeThoseLeft();
        if (placed < group.need()) {
            return Blocks.DEAD;
        }
        Block redundant = worn && dependsOnWhenMembersWoreOut() ? asALowerBound(redundant()) : redundant();
        if (group.commonCause() == 0) {
            return redundant;
        }
        return Blocks.series(
                redundant, Blocks.share(mention.apply(group.members().get(0).unit()), group.commonCause()));
    }

    private void placeThoseLeft() {
        List<Use> left = new ArrayList<>();
        for (Use use : group.members()) {
            if (mention.apply(use.unit()).equals(Blocks.DEAD)) {
                lost += use.count();
            } else {
                left.add(use);
            }
        }
        Set<String> pool = group.withMembers(left).pool(design);
        for (Use use : left) {
            place(use, pool);
        }
    }

    private Block redundant() {
        return switch (group.standby()) {
            case HOT ->
                Blocks.hot(
                        group.need(),
                        prepared.size() == 1 ? List.of(new Copies(members.get(0).block(), (double) placed)) : members);
            case WARM -> Blocks.warm(group.need(), members, group.changeover());
            case COLD -> Blocks.cold(group.need(), members, group.changeover());
        };
    }

    /** What wore out in a standby group may have served first, and so spared the others. */
    private boolean dependsOnWhenMembersWoreOut() {
        return group.standby() != StandbyMode.HOT
                && (lost > 0 || !members.stream().allMatch(copies -> Blocks.isConstant(copies.block())));
    }

    /** Each member that is lost may have cost a changeover. */
    private Block asALowerBound(Block redundant) {
        if (lost == 0) {
            return Blocks.lowerBound(redundant);
        }
        Probability changeovers = Probability.ofHazard(lost * group.changeover().hazard());
        return Blocks.lowerBound(Blocks.series(redundant, Blocks.onDemand(changeovers)));
    }

    private void place(Use use, Set<String> pool) {
        Block block = mention.apply(use.unit());
        boolean waits = group.standby() != StandbyMode.HOT && placed + use.count() > group.need();
        add(pool.contains(use.unit()) ? Blocks.pooled(use.unit(), block) : block, use.count(), waits);
    }

    private void add(Block block, long count, boolean waits) {
        Block member = prepared.computeIfAbsent(block, plain -> {
            Block paced = group.standbyFactor() == null ? plain : Blocks.atPace(plain, group.standbyFactor());
            return group.commonCause() == 0 ? paced : Blocks.share(paced, 1 - group.commonCause());
        });
        if (waits && group.standby() == StandbyMode.WARM) {
            LifeModel.requirePace(member, group.at());
        }
        placed += count;
        members.add(new Copies(member, (double) count));
    }
}
