package dev.reliabilitygate.internal.life.structures;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Counts the groups that may call on each spare of a pool. */
final class Claims {
    private final Map<Block, Map<String, Double>> counted = new HashMap<>();

    private Claims() {}

    /** The spares that more than one group may call on. */
    static Set<String> contestedIn(Block block) {
        Map<String, Double> claims = new Claims().in(block);
        claims.values().removeIf(groups -> groups <= 1);
        return claims.keySet();
    }

    private Map<String, Double> in(Block block) {
        Map<String, Double> known = counted.get(block);
        if (known != null) {
            return known;
        }
        Map<String, Double> claims = new HashMap<>();
        if (block instanceof Pooled spare) {
            claims.put(spare.name, 1.0);
        }
        for (Copies copies : block.members) {
            in(copies.block()).forEach((spare, groups) -> claims.merge(spare, groups * copies.count(), Double::sum));
        }
        counted.put(block, claims);
        return claims;
    }
}
