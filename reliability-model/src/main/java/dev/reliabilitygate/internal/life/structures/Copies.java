package dev.reliabilitygate.internal.life.structures;

import java.util.ArrayList;
import java.util.List;

/** Independent copies of a block. In a series the count may be a fraction, which raises R to that power. */
public record Copies(Block block, double count) {
    public static Copies one(Block block) {
        return new Copies(block, 1);
    }

    /** The first {@code need} of these copies. In a standby group they are the ones that run. */
    static List<Copies> first(long need, List<Copies> members) {
        List<Copies> first = new ArrayList<>();
        double unfilled = (double) need;
        for (Copies copies : members) {
            double taken = Math.min(unfilled, copies.count);
            if (taken > 0) {
                first.add(new Copies(copies.block, taken));
            }
            unfilled -= taken;
        }
        return first;
    }

    /** The copies that {@link #first} leaves over. */
    static List<Copies> beyond(long need, List<Copies> members) {
        List<Copies> rest = new ArrayList<>();
        double unfilled = (double) need;
        for (Copies copies : members) {
            double taken = Math.min(unfilled, copies.count);
            if (copies.count > taken) {
                rest.add(new Copies(copies.block, copies.count - taken));
            }
            unfilled -= taken;
        }
        return rest;
    }
}
