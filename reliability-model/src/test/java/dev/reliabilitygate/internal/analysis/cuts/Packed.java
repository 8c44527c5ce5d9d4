package dev.reliabilitygate.internal.analysis.cuts;

/** Sets and families of numbered failures. */
final class Packed {
    private Packed() {}

    static long set(int... failures) {
        long set = 0;
        for (int failure : failures) {
            set = CutFamily.with(set, failure);
        }
        return set;
    }

    static CutFamily family(long... sets) {
        CutFamily family = new CutFamily();
        for (long set : sets) {
            family.sets.put(set, 1.0);
        }
        return family;
    }

    /** A budget that no test here uses up, for sets of up to so many failures. */
    static CutFamily.Budget plenty(int order) {
        return new CutFamily.Budget(order, 100_000);
    }
}
