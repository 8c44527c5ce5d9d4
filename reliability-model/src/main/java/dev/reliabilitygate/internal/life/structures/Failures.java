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

    /** One part's failure. It comes by chance at {@code rate}, and at {@code expiry} at the latest. */
    record Step(double rate, double expiry, boolean waiting, Remains next) {
        Step within(long copies, Remains whole) {
            return new Step(copies * rate, expiry, waiting, whole);
        }
    }

    /** One changeover's outcome; {@code taken} is the pool's spare that it used, or -1. */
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
        List<Step> found = steps.get(new Asked(remains, pace));
        if (found != null) {
            return found;
        }
        found = new ArrayList<>();
        double rate = pace == RUNS
                ? remains.rates.running()
                : pace == Remains.OWN_PACE ? remains.rates.waiting() : pace * remains.rates.full();
        if (rate > 0 || remains.rates.expiry() < Remains.NEVER) {
            found.add(new Step(rate, remains.rates.expiry(), pace != RUNS, Remains.DEAD));
        }
        double within = pace == Remains.OWN_PACE && remains.switching != null ? remains.switching.pace() : pace;
        for (int i = 0; i < remains.terms.size(); i++) {
            Remains.Term term = remains.terms.get(i);
            for (Step step : of(term.remains(), within)) {
                found.add(step.within(term.count(), withOneRunning(remains, i, step.next())));
            }
        }
        for (int i = 0; i < remains.spares().size(); i++) {
            for (Step step : of(remains.spares().get(i), within == RUNS ? Remains.OWN_PACE : within)) {
                found.add(step.within(1, withSpare(remains, i, step.next())));
            }
        }
        steps.put(new Asked(remains, pace), found);
        return found;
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
        Remains left = remains.items.get(item) ? without.get(new Asked(remains, item)) : remains;
        if (left == null) {
            left = remains.kind == Remains.Kind.ITEM || remains.kind == Remains.Kind.POOL
                    ? Remains.DEAD
                    : map(remains, member -> without(member, item));
            without.put(new Asked(remains, item), left);
        }
        return left;
    }

    /** With each shared item under its new number. */
    Remains renumbered(Remains remains, int[] numbers) {
        if (remains.items.stream().allMatch(item -> numbers[item] == item)) {
            return remains;
        }
        return remains.kind == Remains.Kind.ITEM || remains.kind == Remains.Kind.POOL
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

    /** Makes one of the {@link Remains#changeoversDue}, by its number from 0. A spare that a failed changeover called on is lost too. */
    List<Outcome> changeOver(Remains remains, int which, List<Remains> items) {
        int toSkip = which;
        for (int i = 0; i < remains.terms.size() + remains.spares().size(); i++) {
            int index = i - remains.terms.size();
            int running = i;
            Remains member = index < 0
                    ? remains.terms.get(i).remains()
                    : remains.spares().get(index);
            int due = member.changeoversDue();
            if (toSkip < due) {
                return changeOver(member, toSkip, items).stream()
                        .map(inner -> new Outcome(
                                inner.chance(),
                                index < 0
                                        ? withOneRunning(remains, running, inner.next())
                                        : withSpare(remains, index, inner.next()),
                                inner.taken()))
                        .toList();
            }
            toSkip -= due;
        }
        Remains spare = remains.spares().get(0);
        int taken = spare.kind == Remains.Kind.POOL ? (int) spare.number : -1;
        List<Remains.Term> terms = new ArrayList<>(remains.terms);
        terms.add(new Remains.Term(taken < 0 ? spare : items.get(taken), 1));
        Probability changeover = requireNonNull(remains.switching).changeover();
        if (changeover.value() == 0) {
            return List.of(new Outcome(1, Remains.DEAD, taken));
        }
        Outcome sound = new Outcome(
                changeover.value(),
                maker.like(
                        remains,
                        terms,
                        remains.spares().subList(1, remains.spares().size())),
                taken);
        return changeover.complement() == 0
                ? List.of(sound)
                : List.of(sound, new Outcome(changeover.complement(), Remains.DEAD, taken));
    }
}
