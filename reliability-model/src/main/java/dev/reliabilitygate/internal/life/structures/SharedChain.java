package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.AbsorbingChain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The Markov chain of a structure of constant rates whose standby groups have shared items, pools, or members that wear out. */
final class SharedChain {
    static final int MOST_STATES = 20_000;
    private static final int MOST_REMAINS = 300_000;

    /** Each choice of an order that follows from another takes room on the stack. */
    private static final int MOST_NESTED_CHOICES = 200;

    /** The structure, and each shared item by its number. Those in {@code pools} wait. */
    record State(Remains root, List<Remains> items, BitSet pools) {
        /** A place is {@link #ROOT}, or the number of an item. */
        Remains at(int place) {
            return place == ROOT ? root : items.get(place);
        }

        State with(int place, Remains changed) {
            if (place == ROOT) {
                return new State(changed, items, pools);
            }
            List<Remains> others = new ArrayList<>(items);
            others.set(place, changed);
            return new State(root, others, pools);
        }

        /** The last place that waits for a changeover, or {@link #SETTLED}. */
        int unsettledPlace() {
            int place = items.size() - 1;
            while (place > SETTLED && !at(place).unsettled) {
                place--;
            }
            return place;
        }

        /** Whether several changeovers are due while a pool has a spare left. Only then can their order matter. */
        boolean offersChoice() {
            return !pools.isEmpty() && changeoversDue() > 1;
        }

        private int changeoversDue() {
            return root.changeoversDue()
                    + items.stream().mapToInt(Remains::changeoversDue).sum();
        }
    }

    /** The place of the structure itself, before those of its items. */
    static final int ROOT = -1;

    /** No place: the one before the first. */
    static final int SETTLED = ROOT - 1;

    private static final State FAILED = new State(Remains.DEAD, List.of(), new BitSet());

    private final Remains.Maker maker = new Remains.Maker();
    private final Failures failures = new Failures(maker);
    private final Translation translation;
    private final Map<State, Map<State, Double>> settled = new HashMap<>();
    private final List<State> states = new ArrayList<>();
    private final List<Integer> depths = new ArrayList<>();
    private final Map<State, Integer> indices = new HashMap<>(Map.of(FAILED, AbsorbingChain.FAILED));

    private final Map<State, Map<State, Double>> chosen = new HashMap<>();
    private int nestedChoices;
    private boolean nestedTooDeep;

    final WearSteps wear = new WearSteps();

    /** Whether a failure by chance can lead to changeovers whose order matters. */
    boolean chanceLeadsToChoice;

    SharedChain(Block block) {
        translation = new Translation(block, maker);
    }

    boolean hasConstantRates() {
        return translation.isConstant();
    }

    /** Null if a rate is not constant, or the chain would be too large. */
    @Nullable
    AbsorbingChain enumerate() {
        if (!hasConstantRates()) {
            return null;
        }
        number(tidy(translation.start()), 1);
        List<AbsorbingChain.Step> steps = new ArrayList<>();
        for (int from = 0; from < states.size(); from++) {
            if (states.size() > MOST_STATES || isTooLarge()) {
                return null;
            }
            int depth = depths.get(from) + 1;
            for (Map.Entry<State, Double> next : successors(states.get(from)).entrySet()) {
                int to = number(next.getKey(), depth);
                chanceLeadsToChoice |= next.getKey().unsettledPlace() != SETTLED;
                if (to != from) {
                    steps.add(new AbsorbingChain.Step(from, to, next.getValue()));
                }
            }
            wear.add(this, states.get(from), next -> number(next, depth));
        }
        return isTooLarge() ? null : new AbsorbingChain(states.size(), steps, depths.get(depths.size() - 1) + 1);
    }

    private boolean isTooLarge() {
        return maker.size() > MOST_REMAINS || nestedTooDeep;
    }

    /** The state's number in the chain, which it joins if it is new. */
    private int number(State state, int depth) {
        int number = indices.computeIfAbsent(state, key -> states.size());
        if (number == states.size()) {
            states.add(state);
            depths.add(depth);
        }
        return number;
    }

    /** With the rate of each. No time passes in a state that waits for a changeover. */
    private Map<State, Double> successors(State state) {
        Map<State, Double> rates = new LinkedHashMap<>();
        if (state.unsettledPlace() != SETTLED) {
            return rates;
        }
        for (int place = ROOT; place < state.items().size(); place++) {
            for (Failures.Step step : failuresAt(state, place)) {
                if (step.rate() > 0) {
                    settle(state.with(place, step.next()))
                            .forEach((next, chance) -> rates.merge(next, chance * step.rate(), Double::sum));
                }
            }
        }
        return rates;
    }

    List<Failures.Step> failuresAt(State state, int place) {
        return failures.of(
                state.at(place), place != ROOT && state.pools().get(place) ? Remains.OWN_PACE : Failures.RUNS);
    }

    /** The states that follow once every changeover is made, with their probabilities. It stops at a state where their order matters. */
    Map<State, Double> settle(State untidy) {
        Map<State, Double> done = new LinkedHashMap<>();
        State first = tidy(untidy);
        Map<State, Double> known = settled.get(first);
        if (known != null) {
            return known;
        }
        for (Map<State, Double> open = Map.of(first, 1.0); !open.isEmpty() && !isTooLarge(); ) {
            Map<State, Double> later = new LinkedHashMap<>();
            open.forEach((state, chance) -> {
                int place = state.unsettledPlace();
                if (place == SETTLED) {
                    done.merge(state, chance, Double::sum);
                } else if (state.offersChoice()) {
                    add(inAnyOrder(state), chance, done);
                } else {
                    add(changeOver(state, place, 0), chance, later);
                }
            });
            open = later;
        }
        settled.put(first, done);
        return done;
    }

    private static void add(Map<State, Double> outcomes, double chance, Map<State, Double> sum) {
        outcomes.forEach((next, share) -> sum.merge(next, chance * share, Double::sum));
    }

    /** What follows whichever changeover is made first; the state itself if that differs. */
    private Map<State, Double> inAnyOrder(State state) {
        Map<State, Double> known = chosen.get(state);
        if (known != null) {
            return known;
        }
        nestedTooDeep |= ++nestedChoices > MOST_NESTED_CHOICES;
        List<Map<State, Double>> ends = new ArrayList<>();
        for (Map<State, Double> choice : changeovers(state)) {
            Map<State, Double> end = new LinkedHashMap<>();
            choice.forEach((next, chance) -> add(settle(next), chance, end));
            ends.add(end);
        }
        nestedChoices--;
        boolean agree = ends.stream().allMatch(end -> same(end, ends.get(0)));
        Map<State, Double> following = agree ? ends.get(0) : Map.of(state, 1.0);
        chosen.put(state, following);
        return following;
    }

    /** Products of the same probabilities in another order differ in their last digits. */
    private static boolean same(Map<State, Double> one, Map<State, Double> other) {
        return one.size() == other.size()
                && one.entrySet().stream()
                        .allMatch(end -> Math.abs(end.getValue() - other.getOrDefault(end.getKey(), -1.0))
                                <= 1e-12 * end.getValue());
    }

    /** For each changeover that could be made next, the states that follow it. */
    List<Map<State, Double>> changeovers(State state) {
        List<Map<State, Double>> choices = new ArrayList<>();
        for (int place = ROOT; place < state.items().size(); place++) {
            for (int which = 0; which < state.at(place).changeoversDue(); which++) {
                choices.add(changeOver(state, place, which));
            }
        }
        return choices;
    }

    /** The states that follow one of the changeovers that are due at a place, with their probabilities. */
    private Map<State, Double> changeOver(State state, int place, int which) {
        Map<State, Double> after = new LinkedHashMap<>();
        for (Failures.Outcome outcome : failures.changeOver(state.at(place), which, state.items())) {
            State next = state.with(place, outcome.next());
            after.merge(
                    tidy(outcome.taken() == Failures.NONE_TAKEN ? next : next.with(outcome.taken(), Remains.DEAD)),
                    outcome.chance(),
                    Double::sum);
        }
        return after;
    }

    /** Takes dead items out of all that mention them, and closes the gaps in their numbers, so that like spares lump. */
    State tidy(State state) {
        Remains root = state.root();
        List<Remains> all = new ArrayList<>(state.items());
        BitSet gone = new BitSet();
        for (int item = 0; item < all.size(); item++) {
            if (all.get(item).kind == Remains.Kind.DEAD && !gone.get(item)) {
                int dead = item;
                gone.set(dead);
                root = failures.without(root, dead);
                all.replaceAll(other -> failures.without(other, dead));
                item = -1;
            }
        }
        if (root.kind == Remains.Kind.DEAD) {
            return FAILED;
        }
        return withoutGaps(root, all, state.pools());
    }

    /** Keeps only the items that the structure still reaches, numbered from 0. */
    private State withoutGaps(Remains root, List<Remains> all, BitSet pools) {
        Set<Integer> met = new LinkedHashSet<>();
        meet(root, all, met);
        List<Integer> order = new ArrayList<>(met);
        // Items keep their order, which is the switching order of a pool.
        Collections.sort(order);
        int[] renumbered = new int[all.size()];
        BitSet waiting = new BitSet();
        for (int i = 0; i < order.size(); i++) {
            renumbered[order.get(i)] = i;
            waiting.set(i, pools.get(order.get(i)));
        }
        return new State(
                failures.renumbered(root, renumbered),
                order.stream()
                        .map(item -> failures.renumbered(all.get(item), renumbered))
                        .toList(),
                waiting);
    }

    private static void meet(Remains remains, List<Remains> all, Set<Integer> met) {
        remains.items.stream().forEach(item -> {
            if (met.add(item)) {
                meet(all.get(item), all, met);
            }
        });
    }
}
