package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a block into the {@link Remains} from which its {@link SharedChain} starts, and numbers its shared items. */
final class Translation {
    /** A chain follows whole numbers of copies below this. */
    private static final double MOST_COPIES = 1e12;

    private final Remains.Maker maker;
    private final Map<Block, Remains> converted = new HashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Remains> items = new ArrayList<>();
    private final BitSet pools = new BitSet();
    private final Remains structure;
    private boolean constant = true;

    Translation(Block block, Remains.Maker maker) {
        this.maker = maker;
        structure = convert(block);
    }

    /** Whether the block is a structure of constant rates. If not, its {@link #start} means nothing. */
    boolean isConstant() {
        return constant;
    }

    /** The state in which nothing has failed. */
    SharedChain.State start() {
        return new SharedChain.State(structure, items, pools);
    }

    private Remains convert(Block block) {
        Remains remains = converted.get(block);
        if (remains == null) {
            remains = remainsOf(block);
            converted.put(block, remains);
        }
        return remains;
    }

    private Remains remainsOf(Block block) {
        if (block instanceof Constant part) {
            Constant.Rates rates = part.rates;
            return maker.part(
                    new Remains.Rates(rates.running(), rates.waiting(), rates.full() - rates.powered(), Remains.NEVER));
        }
        if (block instanceof Expiry expiry) {
            return maker.part(new Remains.Rates(0, 0, 0, expiry.hours));
        }
        if (block instanceof Shared item) {
            return refer(item.name, item.item(), Remains.Kind.ITEM);
        }
        if (block instanceof Pooled spare) {
            return refer(spare.name, spare.item(), Remains.Kind.POOL);
        }
        if (block instanceof Slowed slowed) {
            return standby(slowed.inner(), slowed.pace);
        }
        return block instanceof Standby group ? standby(group, Remains.OWN_PACE) : hot(block);
    }

    private Remains standby(Standby group, double pace) {
        List<Remains.Term> running = terms(group.running);
        List<Remains> spares = group.spares.stream().map(this::convert).toList();
        return maker.standby(group.need, running, new Remains.Switching(spares, group.changeover, pace));
    }

    private Remains hot(Block block) {
        constant &= (block instanceof Series || block instanceof Voting)
                && block.members.stream().allMatch(Translation::isCountable);
        List<Remains.Term> terms = terms(block.members);
        long need = block instanceof Voting voting
                ? voting.need
                : terms.stream().mapToLong(Remains.Term::count).sum();
        return maker.hot(need, terms);
    }

    private static boolean isCountable(Copies copies) {
        return copies.count() == Math.rint(copies.count()) && copies.count() < MOST_COPIES;
    }

    private List<Remains.Term> terms(List<Copies> members) {
        return members.stream()
                .map(copies -> new Remains.Term(convert(copies.block()), (long) copies.count()))
                .toList();
    }

    private Remains refer(String name, Block block, Remains.Kind kind) {
        Remains item = convert(block);
        int number = numbers.computeIfAbsent(name, key -> items.size());
        if (number == items.size()) {
            items.add(item);
            pools.set(number, kind == Remains.Kind.POOL);
        } else if (pools.get(number) != (kind == Remains.Kind.POOL)) {
            throw new Unsolvable(
                    "the shared unit '" + name
                            + "' waits as a spare in one place and runs in another; if it runs and can serve both, put it into the 'parts' of a member, and if not, take it out of the waiting members");
        } else if (kind == Remains.Kind.POOL && !items.get(number).equals(item)) {
            throw new Unsolvable(
                    "the spare '" + name
                            + "' waits in one way in one group, and in another way in another; make them all warm, with the highest 'standby-factor'");
        }
        return maker.reference(kind, number);
    }
}
