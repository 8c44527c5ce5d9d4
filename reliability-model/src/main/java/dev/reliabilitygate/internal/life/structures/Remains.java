package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.quantity.Probability;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a structure of constant rates after some failures. Equal remains are one object, made by a {@link Maker}, so that like
 * members lump: sixty channels of which two are on spares are two terms with their counts.
 */
final class Remains {
    /** {@code ITEM} and {@code POOL} refer to a shared item by its number. */
    enum Kind {
        DEAD,
        PART,
        ITEM,
        POOL,
        HOT,
        STANDBY
    }

    /** For a standby group: its members age as their own parts say while the whole group waits. */
    static final double OWN_PACE = -1;

    /** The expiry of what does not wear out. */
    static final double NEVER = Double.POSITIVE_INFINITY;

    /** The rates of a part: running, waiting, and that to which a group's pace applies. It wears out at {@code expiry} hours. */
    record Rates(double running, double waiting, double full, double expiry) {
        static final Rates NONE = new Rates(0, 0, 0, NEVER);

        Rates plus(Rates other, long count) {
            return new Rates(
                    running + count * other.running,
                    waiting + count * other.waiting,
                    full + count * other.full,
                    Math.min(expiry, other.expiry));
        }

        boolean canFail() {
            return running + waiting > 0 || expiry < NEVER;
        }

        /** Rounded upwards in the 13th digit, so that sums in another order are the same state. */
        Rates rounded() {
            return new Rates(roundedUp(running), roundedUp(waiting), roundedUp(full), expiry);
        }

        private static double roundedUp(double rate) {
            return Double.longBitsToDouble((Double.doubleToLongBits(rate) + 0x1FF) & ~0x1FFL);
        }
    }

    record Term(Remains remains, long count) {}

    /**
     * A standby group's terms.
     *
     * @param spares in switching order
     */
    record Switching(List<Remains> spares, Probability changeover, double pace) {
        Switching with(List<Remains> others) {
            return new Switching(others, changeover, pace);
        }
    }

    static final Remains DEAD = new Remains(0, Kind.DEAD, 0, Rates.NONE, List.of(), null);

    final int id;
    final Kind kind;

    /** How many members must work, or the number of a shared item. */
    final long number;

    final Rates rates;

    /** The members that run. */
    final List<Term> terms;

    final @Nullable Switching switching;

    /** The shared items in it. */
    final BitSet items = new BitSet(0);

    /** Whether a standby group in it is waiting for a changeover. */
    final boolean unsettled;

    private Remains(int id, Kind kind, long number, Rates rates, List<Term> terms, @Nullable Switching switching) {
        this.id = id;
        this.kind = kind;
        this.number = number;
        this.rates = rates;
        this.terms = terms;
        this.switching = switching;
        if (isReference()) {
            items.set((int) number);
        }
        members().forEach(member -> items.or(member.items));
        unsettled = hasVacancy() || members().anyMatch(member -> member.unsettled);
    }

    /** Whether it stands for the shared item of its {@link #number}. */
    boolean isReference() {
        return kind == Kind.ITEM || kind == Kind.POOL;
    }

    /** Those that run, and then the spares. */
    Stream<Remains> members() {
        return Stream.concat(terms.stream().map(Term::remains), spares().stream());
    }

    List<Remains> spares() {
        return switching == null ? List.of() : switching.spares();
    }

    private boolean isSeries() {
        return kind == Kind.HOT && number == count(terms);
    }

    boolean hasVacancy() {
        return kind == Kind.STANDBY && count(terms) < number;
    }

    /** How many unlike groups in it wait for a changeover that could be made next. A group waits for those in its spares. */
    int changeoversDue() {
        if (!unsettled) {
            return 0;
        }
        int within = 0;
        for (Remains member : members().toList()) {
            within += member.changeoversDue();
        }
        boolean dueItself = hasVacancy() && spares().stream().noneMatch(spare -> spare.unsettled);
        return dueItself ? within + 1 : within;
    }

    private static long count(List<Term> terms) {
        return terms.stream().mapToLong(Term::count).sum();
    }

    /** Makes remains, simplified. */
    static final class Maker {
        private final Map<List<Object>, Remains> made = new HashMap<>();

        int size() {
            return made.size();
        }

        private Remains make(Kind kind, long number, Rates rates, List<Term> terms, @Nullable Switching switching) {
            return made.computeIfAbsent(
                    List.of(kind, number, rates, terms, switching == null ? "" : switching),
                    key -> new Remains(made.size() + 1, kind, number, rates, terms, switching));
        }

        Remains part(Rates rates) {
            return make(Kind.PART, 0, rates, List.of(), null);
        }

        Remains reference(Kind kind, int item) {
            return make(kind, item, Rates.NONE, List.of(), null);
        }

        Remains hot(long need, List<Term> members) {
            List<Term> alive = tidy(members);
            long total = count(alive);
            if (total < need) {
                return DEAD;
            }
            return total == need ? series(alive) : make(Kind.HOT, need, Rates.NONE, alive, null);
        }

        /** A shared item counts once, however often it stands in the series. */
        private Remains series(List<Term> members) {
            List<Term> series = tidy(flattened(members)).stream()
                    .map(term -> term.remains().kind == Kind.ITEM ? new Term(term.remains(), 1) : term)
                    .toList();
            return count(series) == 1
                    ? series.get(0).remains()
                    : make(Kind.HOT, count(series), Rates.NONE, series, null);
        }

        /** All that stands in series at any depth, with the parts merged into one. */
        private List<Term> flattened(List<Term> members) {
            Rates sum = Rates.NONE;
            List<Term> others = new ArrayList<>();
            Deque<Term> open = new ArrayDeque<>(members);
            while (!open.isEmpty()) {
                Term term = open.remove();
                Remains member = term.remains();
                if (member.kind == Kind.PART) {
                    sum = sum.plus(member.rates, term.count());
                } else if (member.isSeries()) {
                    member.terms.forEach(inner -> open.add(new Term(inner.remains(), inner.count() * term.count())));
                } else {
                    others.add(term);
                }
            }
            if (sum.canFail() || others.isEmpty()) {
                others.add(new Term(part(sum.rounded()), 1));
            }
            return others;
        }

        Remains standby(long need, List<Term> running, Switching switching) {
            List<Term> alive = tidy(running);
            List<Remains> spares = switching.spares().stream()
                    .filter(spare -> spare.kind != Kind.DEAD)
                    .toList();
            if (count(alive) + spares.size() < need) {
                return DEAD;
            }
            return spares.isEmpty() && switching.pace() == OWN_PACE
                    ? hot(need, alive)
                    : make(Kind.STANDBY, need, Rates.NONE, alive, switching.with(spares));
        }

        /** The same kind of group with other members. */
        Remains like(Remains group, List<Term> terms, List<Remains> spares) {
            return group.switching == null
                    ? hot(group.number, terms)
                    : standby(group.number, terms, group.switching.with(spares));
        }

        /** Without the dead, and with like members as one term. */
        private static List<Term> tidy(List<Term> terms) {
            Map<Remains, Long> counts = new TreeMap<>(Comparator.comparingInt(remains -> remains.id));
            terms.stream()
                    .filter(term -> term.count() > 0 && term.remains().kind != Kind.DEAD)
                    .forEach(term -> counts.merge(term.remains(), term.count(), Long::sum));
            return counts.entrySet().stream()
                    .map(count -> new Term(count.getKey(), count.getValue()))
                    .toList();
        }
    }
}
