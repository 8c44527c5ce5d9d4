package dev.reliabilitygate.internal.results;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Like parts of one unit, and what became of them.
 *
 * @param entries empty for a unit's own part
 * @param fit of one part
 * @param dose null unless the part is one that dose may act on
 */
public record PartLine(
        String unit,
        Place at,
        List<Entry> entries,
        String status,
        String model,
        OptionalDouble fit,
        String assumptions,
        @Nullable DoseLine dose) {
    /** One designator. */
    public record Entry(String designator, Marking marking, Place at) {}

    /** What the BOM calls a part. Absent cells are empty. */
    public record Marking(String value, String footprint, String mpn, String description) {
        public static final Marking NONE = new Marking("", "", "", "");
    }
}
