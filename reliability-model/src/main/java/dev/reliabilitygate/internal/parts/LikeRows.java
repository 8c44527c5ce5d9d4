package dev.reliabilitygate.internal.parts;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.bom.Fields;
import dev.reliabilitygate.internal.bom.Pads;
import dev.reliabilitygate.internal.parts.nets.Nets;
import dev.reliabilitygate.internal.parts.rules.Applied;
import dev.reliabilitygate.internal.parts.rules.Match;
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

/**
 * Fitted parts with the same fields, designator letters, pads, voltage and rules, which get the same treatment.
 *
 * @param matching the indices of the rules that match
 * @param naming the indices of those that spell out the designator
 */
record LikeRows(List<BomEntry> entries, BitSet matching, BitSet naming, Nets.@Nullable Across across) {
    private static final BitSet NONE = new BitSet();

    private record Likeness(
            Fields fields,
            String prefix,
            BitSet matching,
            BitSet naming,
            int pins,
            Pads.@Nullable Drawn drawn,
            Nets.@Nullable Across across) {
        // Written out because the generated methods are slow to link and these run once per part.
        @Override
        public boolean equals(@Nullable Object object) {
            return object instanceof Likeness other
                    && fields.equals(other.fields)
                    && prefix.equals(other.prefix)
                    && matching.equals(other.matching)
                    && naming.equals(other.naming)
                    && pins == other.pins
                    && Objects.equals(drawn, other.drawn)
                    && Objects.equals(across, other.across);
        }

        @Override
        public int hashCode() {
            return 31 * (31 * fields.hashCode() + prefix.hashCode()) + matching.hashCode();
        }
    }

    static List<LikeRows> sort(List<BomEntry> entries, List<Rule> rules, Nets nets) {
        IdentityHashMap<Fields, BitSet> byFields = new IdentityHashMap<>();
        Map<BitSet, BitSet> distinct = new HashMap<>();
        Map<Likeness, LikeRows> sorted = new LinkedHashMap<>(2 * entries.size());
        for (BomEntry entry : entries) {
            if (!entry.fitted()) {
                continue;
            }
            BitSet possible =
                    rules.isEmpty() ? NONE : byFields.computeIfAbsent(entry.fields(), fields -> taking(fields, rules));
            BitSet matching = new BitSet();
            BitSet naming = new BitSet();
            for (int i = possible.nextSetBit(0); i >= 0; i = possible.nextSetBit(i + 1)) {
                Match match = rules.get(i).match();
                matching.set(i, match.takes(entry));
                naming.set(i, match.spellsOut(entry));
            }
            Likeness likeness = new Likeness(
                    entry.fields(),
                    entry.prefix(),
                    distinct.computeIfAbsent(matching, Function.identity()),
                    distinct.computeIfAbsent(naming, Function.identity()),
                    entry.pads().pins(),
                    entry.pads().drawn(),
                    nets.across(entry.pads()));
            sorted.computeIfAbsent(
                            likeness,
                            like -> new LikeRows(new ArrayList<>(1), like.matching(), like.naming(), like.across()))
                    .entries()
                    .add(entry);
        }
        return new ArrayList<>(sorted.values());
    }

    private static BitSet taking(Fields fields, List<Rule> rules) {
        BitSet taking = new BitSet();
        List<Fields> variants = fields.variants();
        for (int i = 0; i < rules.size(); i++) {
            taking.set(i, rules.get(i).match().takes(fields, variants));
        }
        return taking;
    }

    /** The first of the parts, which stands for them all: once for each part number that its row lists, with the rules that bear on that. */
    List<RowInView> views(List<Rule> rules) {
        BomEntry entry = entries.get(0);
        List<Fields> variants = entry.fields().variants();
        List<RowInView> views = new ArrayList<>(variants.size());
        for (Fields variant : variants) {
            List<Applied> applied = new ArrayList<>(matching.cardinality());
            for (int i = matching.nextSetBit(0); i >= 0; i = matching.nextSetBit(i + 1)) {
                Match match = rules.get(i).match();
                // A rule that takes only the whole cell takes every number in it.
                if (variants.size() == 1
                        || match.takes(variant)
                        || variants.stream().noneMatch(match::takes)) {
                    applied.add(Applied.of(
                            rules.get(i),
                            naming.get(i) || match.spellsOut(variant) || match.spellsOut(entry.fields()),
                            i + 1));
                }
            }
            views.add(new RowInView(variants.size() == 1 ? entry : entry.with(variant), applied, across));
        }
        return views;
    }
}
