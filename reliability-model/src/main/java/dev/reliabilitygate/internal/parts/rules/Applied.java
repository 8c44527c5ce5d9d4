package dev.reliabilitygate.internal.parts.rules;

import dev.reliabilitygate.internal.facts.Origin;
import dev.reliabilitygate.internal.facts.Source;
import dev.reliabilitygate.internal.fides.Key;
import java.util.ArrayList;
import java.util.List;

/** A rule or a library line as it bears on one part, for which it may be specific or general. */
public record Applied(Rule rule, Origin origin) {
    /** {@code order} is its place among all that act on the board, from 1. */
    public static Applied of(Rule rule, boolean specific, int order) {
        return new Applied(
                rule,
                new Origin(rule.match().anyColumn() ? Source.LIBRARY_LINE : Source.RULE, rule.at(), specific, order));
    }

    public static List<Rule> rules(List<Applied> applied) {
        List<Rule> rules = new ArrayList<>(applied.size());
        for (Applied one : applied) {
            rules.add(one.rule());
        }
        return rules;
    }

    /** Whether it says how the part gets its rate, in place of what earlier rules said. */
    public boolean decidesTheRate() {
        return rule.decidesTheRate();
    }

    public boolean saysWhatThePartIs() {
        return rule.fides().containsKey(Key.FAMILY) || rule.fides().containsKey(Key.TYPE);
    }
}
