package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.input.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** What moved since a spec was frozen, by the plugin of {@code frozenBy}. */
public record Drift(String frozenBy, List<Move> moves) {
    /** Figures from another machine or Java version differ by less than this. */
    private static final double SAME = 1e-8;

    /** How something moved. */
    public enum Kind {
        INPUT_CHANGED,
        INPUT_ADDED,
        INPUT_REMOVED,
        RESULT_CHANGED,
        REQUIREMENT_LOOSENED,
        REQUIREMENT_TIGHTENED,
        REQUIREMENT_ADDED,
        REQUIREMENT_REMOVED
    }

    /** {@code before} and {@code after} are empty where there is nothing to show. */
    public record Move(Kind kind, String subject, String before, String after) {
        public String what() {
            return Words.key(kind).replace('-', ' ');
        }

        @Override
        public String toString() {
            return what() + ": " + subject + (before.isEmpty() ? "" : ", was " + before)
                    + (after.isEmpty() ? "" : ", now " + after);
        }
    }

    static Drift between(Baseline before, Baseline now) {
        List<Move> moves = new ArrayList<>();
        Set<String> files = new TreeSet<>(before.inputs().keySet());
        files.addAll(now.inputs().keySet());
        for (String file : files) {
            String old = before.inputs().get(file);
            String hash = now.inputs().get(file);
            if (!Objects.equals(old, hash)) {
                moves.add(new Move(
                        old == null ? Kind.INPUT_ADDED : hash == null ? Kind.INPUT_REMOVED : Kind.INPUT_CHANGED,
                        file,
                        "",
                        ""));
            }
        }
        List<Baseline.Outcome> old = new ArrayList<>(before.outcomes());
        List<Baseline.Outcome> current = new ArrayList<>(now.outcomes());
        // Unchanged requirements pair up first, so that removing one of a list does not read as changing the next.
        pair(old, current, outcome -> List.of(outcome.title(), outcome.required()), moves);
        pair(old, current, Baseline.Outcome::title, moves);
        pair(old, current, outcome -> List.of(outcome.unit(), outcome.kind()), moves);
        old.forEach(outcome ->
                moves.add(new Move(Kind.REQUIREMENT_REMOVED, outcome.title(), outcome.show(outcome.required()), "")));
        current.forEach(outcome ->
                moves.add(new Move(Kind.REQUIREMENT_ADDED, outcome.title(), "", outcome.show(outcome.required()))));
        return new Drift(before.version(), moves);
    }

    /** Compares the outcomes that have the same key, and takes them off both lists. */
    private static void pair(
            List<Baseline.Outcome> old,
            List<Baseline.Outcome> current,
            Function<Baseline.Outcome, Object> key,
            List<Move> moves) {
        Map<Object, Deque<Baseline.Outcome>> waiting = new LinkedHashMap<>();
        current.forEach(outcome -> waiting.computeIfAbsent(key.apply(outcome), name -> new ArrayDeque<>())
                .add(outcome));
        List<Baseline.Outcome> unpaired = new ArrayList<>();
        for (Baseline.Outcome before : old) {
            Baseline.Outcome now =
                    waiting.getOrDefault(key.apply(before), new ArrayDeque<>()).poll();
            if (now == null) {
                unpaired.add(before);
            } else {
                compare(before, now, moves);
            }
        }
        old.clear();
        old.addAll(unpaired);
        current.clear();
        waiting.values().forEach(current::addAll);
    }

    private static void compare(Baseline.Outcome before, Baseline.Outcome now, List<Move> moves) {
        if (before.required() != now.required() || before.condition() != now.condition()) {
            String under = before.condition() == now.condition() ? "" : " for " + now.title();
            moves.add(new Move(
                    now.asksLessThan(before) ? Kind.REQUIREMENT_LOOSENED : Kind.REQUIREMENT_TIGHTENED,
                    before.title(),
                    before.show(before.required()),
                    now.show(now.required()) + under));
        }
        boolean same = before.actual() == now.actual() || Math.abs(now.actual() / before.actual() - 1) <= SAME;
        if (!same || !before.verdict().equals(now.verdict())) {
            moves.add(new Move(Kind.RESULT_CHANGED, now.title(), result(before), result(now)));
        }
    }

    private static String result(Baseline.Outcome outcome) {
        return outcome.show(outcome.actual()) + (outcome.bound() ? " as a bound" : "") + " (" + outcome.verdict() + ")";
    }
}
