package dev.reliabilitygate.internal.analysis.cuts;

import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.results.CutSets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sets of up to three failures, none of which holds another. A set is packed into a long, 21 bits for each failure, lowest first. */
public final class CutFamily {
    private static final int BITS = 21;
    static final int MOST_FAILURES = 1 << BITS;

    /** In place of a set that would have more than three failures. */
    static final long TOO_MANY = -1;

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
        return (Long.SIZE - Long.numberOfLeadingZeros(set) + BITS - 1) / BITS;
    }

    static int failure(long set, int index) {
        return (int) (set >>> (BITS * index)) & (MOST_FAILURES - 1);
    }

    /** The set with one more failure, or {@link #TOO_MANY}. */
    static long with(long set, int failure) {
        if (set == TOO_MANY) {
            return TOO_MANY;
        }
        int size = size(set);
        int place = 0;
        while (place < size && failure(set, place) < failure) {
            place++;
        }
        if (place < size && failure(set, place) == failure) {
            return set;
        }
        if (size == CutSets.ORDER) {
            return TOO_MANY;
        }
        long below = set & ((1L << (BITS * place)) - 1);
        long above = set - below;
        return below | ((long) failure << (BITS * place)) | (above << BITS);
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

    /** Whether one of its sets is these failures without one or two of them. */
    private boolean holdsPartOf(long set) {
        int size = size(set);
        if (size <= 1) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            long single = failure(set, i);
            if (sets.containsKey(single)) {
                return true;
            }
            if (size == 3 && sets.containsKey(with(single, failure(set, (i + 1) % 3)))) {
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
        Partners theirs = new Partners(other.open(this, both, budget));
        for (long set : mine) {
            for (List<Long> partners : theirs.fitting(set)) {
                budget.spend(partners.size());
                for (long partner : partners) {
                    long all = union(set, partner);
                    if (all != TOO_MANY && size(all) <= budget.order) {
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

    /** Sets of one or two failures, indexed so that two pairs meet only if they have a failure in common. */
    private static final class Partners {
        private final List<Long> all;
        private final List<Long> singles = new ArrayList<>();
        private final Map<Integer, List<Long>> pairsByFailure = new HashMap<>();

        Partners(List<Long> all) {
            this.all = all;
            for (long set : all) {
                if (size(set) == 1) {
                    singles.add(set);
                } else {
                    index(set, failure(set, 0));
                    index(set, failure(set, 1));
                }
            }
        }

        private void index(long pair, int failure) {
            pairsByFailure.computeIfAbsent(failure, key -> new ArrayList<>()).add(pair);
        }

        /** Those that make at most three failures together with this set of one or two. */
        List<List<Long>> fitting(long set) {
            if (size(set) == 1) {
                return List.of(all);
            }
            return List.of(
                    singles,
                    pairsByFailure.getOrDefault(failure(set, 0), List.of()),
                    pairsByFailure.getOrDefault(failure(set, 1), List.of()));
        }
    }
}
