package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.TabulatedDistribution;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A group in which the first {@code need} members run and the others wait, in order. It picks the solver that is exact for it. */
final class Standby extends Block {
    static final int MOST_SPARES = 1000;
    static final int MOST_AGEING_SPARES = 32;
    static final int MOST_NESTING = 8;

    /** Law evaluations in one integral. */
    private static final double INTEGRAL = 500;

    /** What one answer of a Markov chain is worth. */
    private static final double CHAIN = 20;

    private static final double MOST_WAITING_COST = 1000;

    private enum Method {
        CHAIN,
        INTEGRALS,
        HOT_BOUND
    }

    final long need;
    final Probability changeover;
    final List<Copies> running;
    final List<Block> spares = new ArrayList<>();
    private final DoubleBinaryOperator solver;
    private final Method method;
    private @Nullable DoubleBinaryOperator aged;
    private final Traits traits;

    private Standby(long need, List<Copies> members, Probability changeover) {
        super(members);
        this.need = need;
        this.changeover = changeover;
        running = Copies.first(need, members);
        for (Copies copies : Copies.beyond(need, members)) {
            spares.addAll(Collections.nCopies((int) copies.count(), copies.block()));
        }
        Traits all = Traits.of(members, (double) need);
        DoubleBinaryOperator chain = constantRateSolver();
        if (chain != null) {
            method = Method.CHAIN;
            solver = chain;
        } else if (isIntegrable(all)) {
            requireSpares(spares.size(), MOST_AGEING_SPARES, " where members wear out or are redundant in themselves");
            method = Method.INTEGRALS;
            solver = afterWaiting(wait -> life(running, spares, wait), all.fastestPace() > 0);
        } else {
            method = Method.HOT_BOUND;
            solver = hotBound(all);
        }
        boolean bound =
                all.bound() || (method == Method.HOT_BOUND && all.shared().isEmpty());
        Effort effort = method == Method.INTEGRALS
                ? effortOfIntegrals(all)
                : all.effort().afterWaiting(CHAIN);
        traits = new Traits(bound, all.tailPower(), all.fastestPace(), all.unpaced(), all.shared(), effort);
    }

    /** The group that this block is, with or without a pace of its own; null if it is none. */
    static @Nullable Standby groupOf(Block block) {
        if (block instanceof Slowed slowed) {
            return slowed.inner();
        }
        return block instanceof Standby group ? group : null;
    }

    /** Null unless all rates are constant and the chain is small enough. */
    private @Nullable DoubleBinaryOperator constantRateSolver() {
        boolean constant = members.stream().allMatch(copies -> copies.block() instanceof Constant);
        return constant ? ConstantStandby.solver(running, spares, changeover, Constant.Rates::waiting) : null;
    }

    private boolean isIntegrable(Traits all) {
        // A group with shared items is rebuilt without them before it is solved.
        if (!all.shared().isEmpty()) {
            return false;
        }
        Traits waiting = Traits.of(spares.stream().map(Copies::one).toList(), 1);
        if (waiting.fastestPace() == 0) {
            return need == 1 || Set.copyOf(spares).size() == 1;
        }
        double waitingCost = waiting.effort().afterWaiting() * (spares.size() > 1 ? 10 : 1);
        // A member known only by a bound gives a bound only where a longer-lived member cannot hurt: with cold spares.
        return need == 1 && !all.bound() && waitingCost <= MOST_WAITING_COST;
    }

    private Effort effortOfIntegrals(Traits all) {
        double afterWaiting = all.fastestPace() == 0
                ? 1
                : costOfSolvingAfresh() * all.effort().afterWaiting();
        Effort effort = all.effort().integrated(spares.size()).afterWaiting(afterWaiting);
        if (effort.nesting() > MOST_NESTING) {
            throw new Unsolvable("warm and cold groups lie more than the limit of " + MOST_NESTING
                    + " deep within each other; merge them into one group with more spares");
        }
        return effort;
    }

    /** A 1+1 pair takes one integral, and any other group an integral of integrals. */
    private double costOfSolvingAfresh() {
        return Math.pow(INTEGRAL, need == 1 && spares.size() == 1 ? 1 : 2);
    }

    private GroupLife life(List<Copies> first, List<Block> later, double waited) {
        return need == 1
                ? new Succession(first.get(0).block(), later, changeover, waited)
                : new ColdRenewal(first, later, changeover, waited);
    }

    /** H after every member has aged by as much as {@code hours} of running, and the group has then run. */
    double afterAgeing(double hours, double run) {
        if (aged == null) {
            aged = ageingSolver();
        }
        return aged.applyAsDouble(hours, run);
    }

    private DoubleBinaryOperator ageingSolver() {
        if (method == Method.CHAIN) {
            return ageingChain();
        }
        return agesExactly() ? this::integratedAfterAgeing : ageingBound();
    }

    private DoubleBinaryOperator ageingChain() {
        DoubleBinaryOperator chain = ConstantStandby.solver(running, spares, changeover, Constant.Rates::full);
        if (chain == null) {
            throw new Unsolvable("a standby group within a spare has too many unlike members to solve; split it");
        }
        return chain;
    }

    private double integratedAfterAgeing(double hours, double run) {
        GroupLife life = life(
                running.stream()
                        .map(copies -> new Copies(new Aged(copies.block(), hours), copies.count()))
                        .toList(),
                spares.stream().<Block>map(spare -> new Aged(spare, hours)).toList(),
                0);
        return life.hazard(run, life.failure(run));
    }

    private DoubleBinaryOperator ageingBound() {
        Block hot = Blocks.atPace(hot(), 1);
        List<Copies> all = members.stream()
                .map(copies -> new Copies(Blocks.atPace(copies.block(), 1), copies.count()))
                .toList();
        double pace = worstPace(traits);
        return (hours, run) -> {
            ToDoubleFunction<Block> hazard = block -> block.hazard(hours, pace * run);
            return Changeovers.charged(all, hazard.applyAsDouble(hot), hazard, spares.size(), changeover);
        };
    }

    /** No member ages faster than this, running or waiting. */
    private static double worstPace(Traits all) {
        return Math.max(1, all.fastestPace());
    }

    /** Where a member holds a standby group of its own, a duty or a one-shot device, {@link #afterAgeing} is only a bound. */
    boolean agesExactly() {
        return method == Method.CHAIN
                || (method == Method.INTEGRALS && members.stream().noneMatch(copies -> holdsStandby(copies.block())));
    }

    private static boolean holdsStandby(Block block) {
        return block instanceof Standby
                || (block instanceof Leaf leaf && !leaf.agesAsItRuns())
                || (block instanceof Constant constant && constant.rates.idle() > 0)
                || block.members.stream().anyMatch(copies -> holdsStandby(copies.block()));
    }

    /** What {@link #afterAgeing} costs, in answers of the group. */
    double ageingCost() {
        return method == Method.CHAIN || !agesExactly() ? CHAIN : costOfSolvingAfresh();
    }

    static Block of(long need, List<Copies> members, Probability changeover) {
        // A switch that never works reaches no spare, but it still uses up that of a pool.
        if (changeover.value() == 0 && members.stream().noneMatch(copies -> copies.block() instanceof Pooled)) {
            return Series.of(Copies.first(need, members));
        }
        double total = 0;
        List<Copies> alive = new ArrayList<>();
        for (Copies copies : members) {
            if (!copies.block().equals(Constant.DEAD)) {
                total += copies.count();
                alive.add(copies);
            }
        }
        if (total <= need) {
            return Voting.of(need, alive);
        }
        requireSpares(total - need, MOST_SPARES, "");
        Map<Block, Block> done = new HashMap<>();
        return new Standby(
                need,
                alive.stream()
                        .map(copies -> new Copies(smoothed(copies.block(), done), copies.count()))
                        .toList(),
                changeover);
    }

    private static Block smoothed(Block block, Map<Block, Block> done) {
        if (block instanceof Standby) {
            return block;
        }
        Block smooth = done.get(block);
        if (smooth == null) {
            smooth = block instanceof Leaf leaf ? leaf.smoothed() : block.map(member -> smoothed(member, done));
            done.put(block, smooth);
        }
        return smooth;
    }

    private static void requireSpares(double spares, int most, String where) {
        if (spares > most) {
            throw new Unsolvable("a warm or cold group may have at most " + most + " spares" + where + ", and this has "
                    + (long) spares + "; count fewer");
        }
    }

    /** Running from the start is tabulated once; after a wait, as a spare in another group, it is solved afresh. */
    private static DoubleBinaryOperator afterWaiting(DoubleFunction<GroupLife> group, boolean ages) {
        GroupLife fresh = group.apply(0);
        TabulatedDistribution table = new TabulatedDistribution(fresh::failure);
        return (wait, run) -> {
            GroupLife life = wait == 0 || !ages ? fresh : group.apply(wait);
            return life.hazard(run, life.equals(fresh) ? table.value(run) : life.failure(run));
        };
    }

    /** All members run at the worst pace, and there is at most one changeover for each failure. */
    private DoubleBinaryOperator hotBound(Traits all) {
        double pace = worstPace(all);
        Block hot = hot();
        return (wait, run) -> Changeovers.charged(
                members,
                hot.hazard(pace * (wait + run)),
                member -> member.hazard(pace * (wait + run)),
                spares.size(),
                changeover);
    }

    private Block hot() {
        boolean alike = members.stream()
                .allMatch(copies -> copies.block().equals(members.get(0).block()));
        return Voting.of(
                need, alike ? List.of(new Copies(members.get(0).block(), (double) need + spares.size())) : members);
    }

    @Override
    double evaluate(double wait, double run) {
        return solver.applyAsDouble(wait, run);
    }

    @Override
    Block with(List<Copies> replaced) {
        return of(need, replaced, changeover);
    }

    @Override
    Object parameters() {
        return List.of(need, changeover);
    }

    @Override
    Traits describe() {
        return traits;
    }
}
