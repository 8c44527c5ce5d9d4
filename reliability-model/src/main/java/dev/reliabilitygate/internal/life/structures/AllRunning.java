package dev.reliabilitygate.internal.life.structures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A bound for cross-strapped standby groups: every member runs from the start, and a failed changeover in any group fails the whole.
 * The two are positively associated, so their product is no better than the truth. A spare for which groups compete earns no credit.
 */
final class AllRunning {
    private final Map<Block, Block> hot = new HashMap<>();
    private final Map<Block, List<Copies>> changeovers = new HashMap<>();
    private final Block whole;
    private @Nullable Set<String> contested;

    AllRunning(Block whole) {
        this.whole = whole;
    }

    Block bound() {
        List<Copies> factors = new ArrayList<>(List.of(Copies.one(Blocks.resolved(hot(whole)))));
        factors.addAll(changeovers(whole));
        return Series.of(factors);
    }

    private boolean isContested(Block member) {
        if (!(member instanceof Pooled spare)) {
            return false;
        }
        if (contested == null) {
            contested = Claims.contestedIn(whole);
        }
        return contested.contains(spare.name);
    }

    /** A contested spare costs a changeover only where a spare that earns credit comes after it. */
    private int sparesThatCost(Standby group) {
        int spares = group.spares.size();
        while (spares > 0 && isContested(group.spares.get(spares - 1))) {
            spares--;
        }
        return spares;
    }

    private Block hot(Block block) {
        if (block instanceof Pooled spare) {
            return isContested(spare) ? Constant.DEAD : hot(spare.item());
        }
        if (block.traits().shared().isEmpty()) {
            return block;
        }
        Block changed = hot.get(block);
        if (changed == null) {
            Standby group = Standby.groupOf(block);
            changed = group != null ? asHot(group, block.traits().fastestPace()) : block.map(this::hot);
            hot.put(block, changed);
        }
        return changed;
    }

    /** {@code paceOfWhole} is how fast it ages while the whole group waits. */
    private Block asHot(Standby group, double paceOfWhole) {
        double pace = Math.max(paceOfWhole, group.traits().fastestPace());
        List<Copies> reachable = group.changeover.value() == 0 ? group.running : group.members;
        return Voting.of(
                group.need,
                reachable.stream()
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
        if (block.traits().shared().isEmpty()) {
            return List.of();
        }
        List<Copies> known = changeovers.get(block);
        if (known == null) {
            Map<Block, Double> counts = new LinkedHashMap<>();
            if (block instanceof Standby group && group.changeover.complement() > 0 && group.changeover.value() > 0) {
                counts.put(changeoversOf(group), 1.0);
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

    private Block changeoversOf(Standby group) {
        double pace = group.traits().fastestPace();
        List<Copies> members = group.members.stream()
                .map(copies -> new Copies(Blocks.resolved(hasten(hot(copies.block()), pace)), copies.count()))
                .toList();
        return new Changeovers(members, sparesThatCost(group), group.changeover);
    }
}
