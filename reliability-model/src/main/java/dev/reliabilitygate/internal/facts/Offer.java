package dev.reliabilitygate.internal.facts;

/** What one source says of one fact of a part. */
public sealed interface Offer permits Figure, Statement {
    /** The fact, as a spec calls it. */
    String fact();

    /** The key under which it was given. */
    default String key() {
        return fact();
    }

    /** What is said, with its unit. */
    String text();

    Origin origin();

    /** Of two offers of one fact, the one with more merit favours the design. */
    double merit();

    /** Whether it says what the part stands, and not what it carries. */
    boolean isRating();
}
