package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.design.Unit;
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
        COOL
    }

    /** A key's new value, in a unit or in these rows of its BOM. */
    public record Change(String unit, List<String> designators, String key, String value) {
        static Change of(PartGroup item, String key, String value) {
            return new Change(item.unit().name(), item.designators(), key, value);
        }

        static Change of(Unit unit, String key, String value) {
            return new Change(unit.name(), List.of(), key, value);
        }
    }
}
