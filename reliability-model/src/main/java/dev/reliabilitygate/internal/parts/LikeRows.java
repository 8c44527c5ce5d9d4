package dev.reliabilitygate.internal.parts;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.bom.Fields;
import dev.reliabilitygate.internal.parts.nets.Nets;
import dev.reliabilitygate.internal.parts.rules.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fitted parts with the same fields, designator letters, pads, voltage and rules, which get the same treatment. {@code rules} has the indices of those that match. */
record LikeRows(List<BomEntry> entries, BitSet rules, Nets.@Nullable Across across) {
    private record Likeness(Fields fields, String prefix, BitSet rules, int pins, Nets.@Nullable Across across) {
        // Written out because the generated methods are slow to link and these run once per part.
        @Override
        public boolean equals(@Nullable Object object) {
            return object instanceof Likeness other
                    && fields.equals(other.fields)
                    && prefix.equals(other.prefix)
                    && rules.equals(other.rules)
                    && pins == other.pins
                    && Objects.equals(across, other.across);
        }

        @Override
        public int hashCode() {
            return 31 * (31 * fields.hashCode() + prefix.hashCode()) + rules.hashCode();
        }
    }

    static List<LikeRows> sort(List<BomEntry> entries, List<Rule> rules, Nets nets) {
        IdentityHashMap<Fields, BitSet> byFields = new IdentityHashMap<>();
        Map<BitSet, BitSet> distinct = new HashMap<>();
        Map<Likeness, LikeRows> sorted = new LinkedHashMap<>();
        for (BomEntry entry : entries) {
            if (!entry.fitted()) {
                continue;
            }
            BitSet matching = new BitSet();
            BitSet possible = rules.isEmpty()
                    ? matching
                    : byFields.computeIfAbsent(entry.fields(), fields -> taking(fields, rules));
            for (int i = possible.nextSetBit(0); i >= 0; i = possible.nextSetBit(i + 1)) {
                matching.set(i, rules.get(i).match().takes(entry));
            }
            sorted.computeIfAbsent(
                            new Likeness(
                                    entry.fields(),
                                    entry.prefix(),
                                    distinct.computeIfAbsent(matching, Function.identity()),
                                    entry.pads().pins(),
                                    nets.across(entry.pads())),
                            like -> new LikeRows(new ArrayList<>(1), like.rules(), like.across()))
                    .entries()
                    .add(entry);
        }
        return new ArrayList<>(sorted.values());
    }

    private static BitSet taking(Fields fields, List<Rule> rules) {
        BitSet taking = new BitSet();
        for (int i = 0; i < rules.size(); i++) {
            taking.set(i, rules.get(i).match().takes(fields));
        }
        return taking;
    }
}
