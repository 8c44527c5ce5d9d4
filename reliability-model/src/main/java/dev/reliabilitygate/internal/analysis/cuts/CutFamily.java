package dev.reliabilitygate.internal.analysis.cuts;

import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Sets of up to three failures, none of which holds another. A set is packed into a long, 21 bits for each failure, lowest first. */
public final class CutFamily {
    static final int MOST_FAILURES = 1 << 21;

    /** The work that a search may still do. It is counted, not timed, so that results repeat. */
    public static final class Budget {
        public final int order;
        private long left;

        public Budget(int order, long left) {
            this.order = order;
            this.left = left;
        }

        public void spend(long work) {
            left -= work;
            if (left < 0) {
                throw new Unsolvable("too many cut sets");
            }
        }
    }

    /** Each set with how many like it there are. */
    final Map<Long, Double> sets = new LinkedHashMap<>();

    static int size(long set) {
        return (64 - Long.numberOfLeadingZeros(set) + 20) / 21;
    }

    static int failure(long set, int index) {
        return (int) (set >>> (21 * index)) & (MOST_FAILURES - 1);
    }

    /** The set with one more failure; -1 if that makes more than three. */
    static long with(long set, int failure) {
        int size = set < 0 ? 0 : size(set);
        int place = 0;
        while (place < size && failure(set, place) < failure) {
            place++;
        }
        if (set < 0 || (place < size && failure(set, place) == failure)) {
            return set;
        }
        long below = set & ((1L << (21 * place)) - 1);
        return size == 3 ? -1 : below | (long) failure << (21 * place) | (set - below) << 21;
    }

    private static long union(long one, long other) {
        long all = one;
        for (int i = 0; i < size(other); i++) {
            all = with(all, failure(other, i));
        }
        return all;
    }

    /** Whether these failures include one of its sets. */
    boolean isCutBy(long set) {
        return sets.containsKey(set) || holdsPartOf(set);
    }

    private boolean holdsPartOf(long set) {
        int size = size(set);
        for (int i = 0; size > 1 && i < size; i++) {
            if (sets.containsKey((long) failure(set, i))
                    || (size == 3 && sets.containsKey(with(failure(set, i), failure(set, (i + 1) % 3))))) {
                return true;
            }
        }
        return false;
    }

    /** Adds the other's sets; {@link #minimal} must follow. */
    CutFamily add(CutFamily other, Budget budget) {
        budget.spend(other.sets.size());
        other.sets.forEach(sets::putIfAbsent);
        return this;
    }

    CutFamily minimal() {
        sets.keySet().removeIf(this::holdsPartOf);
        return this;
    }

    /** The sets that fail both. */
    CutFamily and(CutFamily other, Budget budget) {
        CutFamily both = new CutFamily();
        budget.spend(sets.size() + (long) other.sets.size());
        List<Long> mine = open(other, both, budget);
        List<Long> theirs = other.open(this, both, budget);
        List<Long> singles = theirs.stream().filter(set -> size(set) == 1).toList();
        Map<Integer, List<Long>> pairs = new HashMap<>();
        theirs.stream()
                .filter(set -> size(set) == 2)
                .forEach(pair -> IntStream.of(0, 1)
                        .forEach(i -> pairs.computeIfAbsent(failure(pair, i), key -> new ArrayList<>())
                                .add(pair)));
        for (long set : mine) {
            for (List<Long> partners : size(set) == 1
                    ? List.of(theirs)
                    : List.of(
                            singles,
                            pairs.getOrDefault(failure(set, 0), List.of()),
                            pairs.getOrDefault(failure(set, 1), List.of()))) {
                budget.spend(partners.size());
                for (long partner : partners) {
                    long all = union(set, partner);
                    if (all > 0 && size(all) <= budget.order) {
                        both.sets.putIfAbsent(all, sets.getOrDefault(set, 1.0) * other.sets.getOrDefault(partner, 1.0));
                    }
                }
            }
        }
        return both.minimal();
    }

    /** Those that still have room for a failure of the other. One that fails the other already goes into {@code both}. */
    private List<Long> open(CutFamily other, CutFamily both, Budget budget) {
        List<Long> open = new ArrayList<>();
        sets.forEach((set, ways) -> {
            if (other.isCutBy(set)) {
                both.sets.putIfAbsent(set, ways);
            } else if (size(set) < budget.order) {
                open.add(set);
            }
        });
        return open;
    }
}
