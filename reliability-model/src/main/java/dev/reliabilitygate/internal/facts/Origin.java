package dev.reliabilitygate.internal.facts;

import dev.reliabilitygate.internal.input.Location;

/**
 * Where a fact comes from.
 *
 * @param at the row, the library line, the rule or the unit
 * @param order its place among the library lines and the rules, from 1; 0 for all that comes before them
 */
public record Origin(Source source, Location at, int order) {
    /** For a source that is neither a library line nor a rule. */
    public static Origin of(Source source, Location at) {
        return new Origin(source, at, 0);
    }

    public boolean isAfter(Origin other) {
        return order > other.order;
    }
}
