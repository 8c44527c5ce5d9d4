package dev.reliabilitygate.internal.life.structures;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.quantity.Probability;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What one failure, or one changeover, makes of {@link Remains}. */
final class Failures {
    /** In place of a pace: the remains run. */
    static final double RUNS = -2;

    static final int NONE_TAKEN = -1;

    /** One part's failure. It comes by chance at {@code rate}, and at {@code expiry} at the latest. */
    record Step(double rate, double expiry, boolean waiting, Remains next) {
        Step within(long copies, Remains whole) {
            return new Step(copies * rate, expiry, waiting, whole);
        }
    }

    /** One changeover's outcome; {@code taken} is the pool's spare that it used, or {@link #NONE_TAKEN}. */
    record Outcome(double chance, Remains next, int taken) {}

    private record Asked(Remains remains, double key) {}

    private final Remains.Maker maker;
    private final Map<Asked, List<Step>> steps = new HashMap<>();
    private final Map<Asked, Remains> without = new HashMap<>();

    Failures(Remains.Maker maker) {
        this.maker = maker;
    }

    /** The failures of its own parts. {@code pace} is {@link #RUNS}, or how it ages while it waits. */
    List<Step> of(Remains remains, double pace) {
        Asked asked = new Asked(remains, pace);
        List<Step> found = steps.get(asked);
        if (found == null) {
            found = new ArrayList<>();
            double rate = rateAt(pace, remains.rates);
            if (rate > 0 || remains.rates.expiry() < Remains.NEVER) {
                found.add(new Step(rate, remains.rates.expiry(), pace != RUNS, Remains.DEAD));
            }
            addThoseOfMembers(remains, paceWithin(remains, pace), found);
            steps.put(asked, found);
        }
        return found;
    }

    private static double rateAt(double pace, Remains.Rates rates) {
        if (pace == RUNS) {
            return rates.running();
        }
        return pace == Remains.OWN_PACE ? rates.waiting() : pace * rates.full();
    }

    /** The pace of a waiting group replaces those of its members. */
    private static double paceWithin(Remains group, double pace) {
        return pace == Remains.OWN_PACE && group.switching != null ? group.switching.pace() : pace;
    }

    private void addThoseOfMembers(Remains group, double pace, List<Step> found) {
        for (int i = 0; i < group.terms.size(); i++) {
            Remains.Term term = group.terms.get(i);
            for (Step step : of(term.remains(), pace)) {
                found.add(step.within(term.count(), withOneRunning(group, i, step.next())));
            }
        }
        double paceOfSpares = pace == RUNS ? Remains.OWN_PACE : pace;
        for (int i = 0; i < group.spares().size(); i++) {
            for (Step step : of(group.spares().get(i), paceOfSpares)) {
                found.add(step.within(1, withSpare(group, i, step.next())));
            }
        }
    }

    private Remains withOneRunning(Remains group, int index, Remains changed) {
        List<Remains.Term> terms = new ArrayList<>(group.terms);
        terms.set(
                index,
                new Remains.Term(terms.get(index).remains(), terms.get(index).count() - 1));
        terms.add(new Remains.Term(changed, 1));
        return maker.like(group, terms, group.spares());
    }

    private Remains withSpare(Remains group, int index, Remains changed) {
        List<Remains> spares = new ArrayList<>(group.spares());
        spares.set(index, changed);
        return maker.like(group, group.terms, spares);
    }

    /** After a shared item has failed, or has been taken. */
    Remains without(Remains remains, int item) {
        if (!remains.items.get(item)) {
            return remains;
        }
        Remains left = without.get(new Asked(remains, item));
        if (left == null) {
            left = remains.isReference() ? Remains.DEAD : map(remains, member -> without(member, item));
            without.put(new Asked(remains, item), left);
        }
        return left;
    }

    /** With each shared item under its new number. */
    Remains renumbered(Remains remains, int[] numbers) {
        if (remains.items.stream().allMatch(item -> numbers[item] == item)) {
            return remains;
        }
        return remains.isReference()
                ? maker.reference(remains.kind, numbers[(int) remains.number])
                : map(remains, member -> renumbered(member, numbers));
    }

    private Remains map(Remains group, UnaryOperator<Remains> change) {
        return maker.like(
                group,
                group.terms.stream()
                        .map(term -> new Remains.Term(change.apply(term.remains()), term.count()))
                        .toList(),
                group.spares().stream().map(change).toList());
    }

    /** Makes one of the {@link Remains#changeoversDue}, by its number from 0. Those within its members come before its own. */
    List<Outcome> changeOver(Remains remains, int which, List<Remains> items) {
        List<Remains> members = remains.members().toList();
        int toSkip = which;
        for (int i = 0; i < members.size(); i++) {
            int due = members.get(i).changeoversDue();
            if (toSkip < due) {
                return withinMember(remains, i, changeOver(members.get(i), toSkip, items));
            }
            toSkip -= due;
        }
        return callFirstSpare(remains, items);
    }

    /** What the outcomes in one of its {@link Remains#members} make of the group. */
    private List<Outcome> withinMember(Remains group, int index, List<Outcome> inner) {
        int running = group.terms.size();
        List<Outcome> outcomes = new ArrayList<>();
        for (Outcome outcome : inner) {
            Remains next = index < running
                    ? withOneRunning(group, index, outcome.next())
                    : withSpare(group, index - running, outcome.next());
            outcomes.add(new Outcome(outcome.chance(), next, outcome.taken()));
        }
        return outcomes;
    }

    /** A spare that a failed changeover called on is lost too. */
    private List<Outcome> callFirstSpare(Remains group, List<Remains> items) {
        List<Remains> spares = group.spares();
        Remains spare = spares.get(0);
        int taken = spare.kind == Remains.Kind.POOL ? (int) spare.number : NONE_TAKEN;
        Probability changeover = requireNonNull(group.switching).changeover();
        if (changeover.value() == 0) {
            return List.of(new Outcome(1, Remains.DEAD, taken));
        }
        List<Remains.Term> terms = new ArrayList<>(group.terms);
        terms.add(new Remains.Term(taken == NONE_TAKEN ? spare : items.get(taken), 1));
        Outcome sound =
                new Outcome(changeover.value(), maker.like(group, terms, spares.subList(1, spares.size())), taken);
        return changeover.complement() == 0
                ? List.of(sound)
                : List.of(sound, new Outcome(changeover.complement(), Remains.DEAD, taken));
    }
}
