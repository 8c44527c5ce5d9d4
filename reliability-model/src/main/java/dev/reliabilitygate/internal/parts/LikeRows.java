package dev.reliabilitygate.internal.parts;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.bom.Fields;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Fitted parts with the same fields, designator letters and rules, which get the same treatment. {@code rules} has the indices of those that match. */
record LikeRows(List<BomEntry> entries, BitSet rules) {
    private static final class Alike {
        final BitSet byFields = new BitSet();
        final Map<String, Map<BitSet, List<BomEntry>>> byPrefixAndRules = new HashMap<>(2);
    }

    static List<LikeRows> sort(List<BomEntry> entries, List<Rule> rules) {
        Map<Fields, Alike> kinds = new HashMap<>();
        List<LikeRows> sorted = new ArrayList<>();
        for (BomEntry entry : entries) {
            if (!entry.fitted()) {
                continue;
            }
            Alike alike = kinds.get(entry.fields());
            if (alike == null) {
                alike = new Alike();
                for (int i = 0; i < rules.size(); i++) {
                    alike.byFields.set(i, rules.get(i).matches(entry.fields()));
                }
                kinds.put(entry.fields(), alike);
            }
            BitSet matching = new BitSet();
            for (int i = alike.byFields.nextSetBit(0); i >= 0; i = alike.byFields.nextSetBit(i + 1)) {
                matching.set(i, rules.get(i).matchesDesignator(entry.designator()));
            }
            List<BomEntry> group = alike.byPrefixAndRules
                    .computeIfAbsent(entry.prefix(), prefix -> new HashMap<>(2))
                    .computeIfAbsent(matching, key -> new ArrayList<>());
            if (group.isEmpty()) {
                sorted.add(new LikeRows(group, matching));
            }
            group.add(entry);
        }
        return sorted;
    }
}
