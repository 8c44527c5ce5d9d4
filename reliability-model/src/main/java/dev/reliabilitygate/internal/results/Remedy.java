package dev.reliabilitygate.internal.results;

import java.util.List;

/**
 * A change that was evaluated and meets the requirement.
 *
 * @param changes what to write, so that a tool can apply it
 */
public record Remedy(Kind kind, String text, List<Change> changes, double actual) {
    /** What is changed. */
    public enum Kind {
        RATE,
        SPARES,
        STANDBY,
        REDUNDANCY,
        RATING,
        SHIELDING,
        REMOVE,
        DERATE,
        COOL,
        ENDURANCE
    }

    /** A key's new value, in a unit or in these rows of its BOM. */
    public record Change(String unit, List<String> designators, String key, String value) {}
}
