package dev.reliabilitygate.internal.life.structures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * Finds what wear-out makes of each state of a {@link SharedChain}. Parts that wear out at the same time fail one by one, as they do by
 * chance. Waiting spares go first, and so are passed over. The order of the others is not known, so each is a choice. So is
 * each changeover in a state that waits for several.
 */
final class WearSteps {
    private final List<Jumps.Jump> jumps = new ArrayList<>();

    /** Takes the states in the order of their numbers. */
    void add(SharedChain chain, SharedChain.State state, ToIntFunction<SharedChain.State> number) {
        boolean settled = state.unsettledPlace() == SharedChain.SETTLED;
        double due = settled ? firstExpiry(chain, state) : Jumps.AT_ONCE;
        List<Map<SharedChain.State, Double>> ways = settled ? wearOuts(chain, state, due) : chain.changeovers(state);
        List<Map<Integer, Double>> choices = new ArrayList<>();
        for (Map<SharedChain.State, Double> choice : ways) {
            Map<Integer, Double> numbered = new LinkedHashMap<>();
            choice.forEach((next, chance) -> numbered.put(number.applyAsInt(next), chance));
            choices.add(numbered);
        }
        jumps.add(new Jumps.Jump(due, choices));
    }

    Jumps jumps() {
        return new Jumps(jumps);
    }

    private static double firstExpiry(SharedChain chain, SharedChain.State state) {
        double first = Remains.NEVER;
        for (int place = SharedChain.ROOT; place < state.items().size(); place++) {
            for (Failures.Step step : chain.failuresAt(state, place)) {
                first = Math.min(first, step.expiry());
            }
        }
        return first;
    }

    private static List<Map<SharedChain.State, Double>> wearOuts(
            SharedChain chain, SharedChain.State state, double due) {
        List<Map<SharedChain.State, Double>> choices = new ArrayList<>();
        for (int place = SharedChain.ROOT;
                due < Remains.NEVER && place < state.items().size();
                place++) {
            for (Failures.Step step : chain.failuresAt(state, place)) {
                if (step.expiry() > due) {
                    continue;
                }
                SharedChain.State next = chain.tidy(state.with(place, step.next()));
                if (step.waiting() && next.unsettledPlace() == SharedChain.SETTLED) {
                    return List.of(Map.of(next, 1.0));
                }
                // A shared item can leave several groups in need at once, and their order is a choice too.
                choices.add(place == SharedChain.ROOT ? chain.settle(next) : Map.of(next, 1.0));
            }
        }
        return choices;
    }
}
