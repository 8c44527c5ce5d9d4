package dev.reliabilitygate.internal.facts;

/** A source whose figure does not count as its writer would expect, or counts against other evidence. The user is warned of it. */
public record Conflict(Type type, Offer offer) {
    /** What happened to the offer. */
    public enum Type {
        /** It is general and would have won by its place, but is kinder than a specific figure. */
        OVERRULED,
        /** Another library line rates the same part number differently. */
        CONTRADICTED,
        /** It counts, although the nets show a higher load. */
        BELOW_THE_NETS,
        /** It is a specific rate, and a general rule puts a unit in its place. */
        REPLACED_BY_A_UNIT,
        /** It is a specific power that gives no rise, for want of a thermal resistance, and a general rise replaces it. */
        REPLACED_BY_A_RISE
    }
}
