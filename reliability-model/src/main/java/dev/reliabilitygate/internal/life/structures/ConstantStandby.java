package dev.reliabilitygate.internal.life.structures;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.life.numerics.AbsorbingChain;
import dev.reliabilitygate.internal.life.numerics.Hazards;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Standby groups of constant-rate members: a closed form where they are alike, else a Markov chain. */
final class ConstantStandby {
    static final int MOST_STATES = 8192;

    private final long need;
    private final ToDoubleFunction<Constant.Rates> dormant;
    private final Probability changeover;
    /** Neighbours with equal rates, in switching order. A state says how many of each batch are alive. */
    private final List<Batch> batches = new ArrayList<>();

    private final Map<List<Long>, Integer> states = new HashMap<>();
    private final List<AbsorbingChain.Step> whileRunning = new ArrayList<>();
    private final List<AbsorbingChain.Step> whileWaiting = new ArrayList<>();

    /** {@code dormant} is the rate while the whole group waits. */
    private record Batch(double running, double waiting, double dormant, long count) {}

    private ConstantStandby(
            List<Copies> running,
            List<Block> spares,
            Probability changeover,
            ToDoubleFunction<Constant.Rates> dormant) {
        this.dormant = dormant;
        this.changeover = changeover;
        long places = 0;
        for (Copies copies : running) {
            add(copies.block(), (long) copies.count());
            places += (long) copies.count();
        }
        need = places;
        spares.forEach(spare -> add(spare, 1));
    }

    /** H as a function of the hours waited and run, or null if the chain would be too large. {@code dormant} gives a member's rate in the wait. */
    static @Nullable DoubleBinaryOperator solver(
            List<Copies> running,
            List<Block> spares,
            Probability changeover,
            ToDoubleFunction<Constant.Rates> dormant) {
        ConstantStandby group = new ConstantStandby(running, spares, changeover, dormant);
        if (!group.enumerate()) {
            return null;
        }
        AbsorbingChain runs = new AbsorbingChain(group.states.size(), group.whileRunning, spares.size() + 1);
        AbsorbingChain waits = new AbsorbingChain(group.states.size(), group.whileWaiting, spares.size() + 1);
        Batch last = group.batches.get(group.batches.size() - 1);
        boolean alike = group.batches.stream().allMatch(batch -> batch.running() == last.running())
                && last.count() >= spares.size();
        return (wait, run) -> alike && wait == 0
                ? group.alike(last, spares.size(), run)
                : AbsorbingChain.hazard(runs.advance(waits.advance(runs.start(), wait), run));
    }

    private void add(Block member, long count) {
        Constant.Rates rates = ((Constant) member).rates;
        Batch last = batches.isEmpty() ? null : batches.get(batches.size() - 1);
        if (last != null && last.running() == rates.running() && last.waiting() == rates.waiting()) {
            batches.set(
                    batches.size() - 1,
                    new Batch(last.running(), last.waiting(), last.dormant(), last.count() + count));
        } else {
            batches.add(new Batch(rates.running(), rates.waiting(), dormant.applyAsDouble(rates), count));
        }
    }

    private boolean enumerate() {
        Deque<List<Long>> open = new ArrayDeque<>();
        open.add(batches.stream().map(Batch::count).toList());
        states.put(open.element(), 0);
        while (!open.isEmpty() && states.size() <= MOST_STATES) {
            List<Long> alive = open.remove();
            int from = requireNonNull(states.get(alive));
            boolean spareLeft = alive.stream().mapToLong(Long::longValue).sum() > need;
            long unfilled = need;
            for (int i = 0; i < batches.size(); i++) {
                Batch batch = batches.get(i);
                long runs = Math.min(unfilled, alive.get(i));
                long waits = alive.get(i) - runs;
                unfilled -= runs;
                if (runs > 0 || waits * (batch.waiting() + batch.dormant()) > 0) {
                    int to = spareLeft ? oneFewer(alive, i, open) : AbsorbingChain.FAILED;
                    addSteps(whileRunning, from, to, runs * batch.running(), waits * batch.waiting());
                    addSteps(whileWaiting, from, to, runs * batch.dormant(), waits * batch.dormant());
                }
            }
        }
        return open.isEmpty();
    }

    private int oneFewer(List<Long> alive, int batch, Deque<List<Long>> open) {
        List<Long> next = new ArrayList<>(alive);
        next.set(batch, next.get(batch) - 1);
        Integer known = states.putIfAbsent(next, states.size());
        if (known != null) {
            return known;
        }
        open.add(next);
        return states.size() - 1;
    }

    private void addSteps(List<AbsorbingChain.Step> steps, int from, int to, double inPlace, double spare) {
        steps.add(new AbsorbingChain.Step(from, to, inPlace * changeover.value() + spare));
        if (changeover.complement() > 0) {
            steps.add(new AbsorbingChain.Step(from, AbsorbingChain.FAILED, inPlace * changeover.complement()));
        }
    }

    /**
     * Failed changeovers are a constant rate in series. The other losses follow a negative binomial law, whose terms are
     * those of equation 3 in Dolgopolov, Zayko and Mikhaylov, continued.
     */
    private double alike(Batch member, int spares, double hours) {
        double calls = need * member.running() * changeover.value();
        double switching = need * member.running() * changeover.complement() * hours;
        double span = member.waiting() == 0 ? hours : Hazards.failure(member.waiting() * hours) / member.waiting();
        double logScale = -calls * hours;
        double term = 1;
        double alive = 0;
        for (int lost = 0; lost <= spares; lost++) {
            alive += term;
            term *= (calls + lost * member.waiting()) * span / (lost + 1);
            if (term > 1e30) {
                logScale += Math.log(term);
                alive /= term;
                term = 1;
            }
        }
        double hazard = Double.isInfinite(calls * hours) ? Double.POSITIVE_INFINITY : -logScale - Math.log(alive);
        if (hazard > 1e-2) {
            return switching + hazard;
        }
        double failed = 0;
        for (int lost = spares + 1; term > 1e-18 * failed; lost++) {
            if (lost > spares + 100_000) {
                // Spares that die much faster than the running member: the tail is too long to sum, and 1 - R holds its
                // digits.
                return switching + Math.max(0, hazard);
            }
            failed += term;
            term *= (calls + lost * member.waiting()) * span / (lost + 1);
        }
        return switching + Hazards.ofFailure(failed * Math.exp(logScale));
    }
}
