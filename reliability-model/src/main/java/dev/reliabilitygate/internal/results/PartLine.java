package dev.reliabilitygate.internal.results;

import dev.reliabilitygate.internal.quantity.LoadKind;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Like parts of one unit, and what became of them.
 *
 * @param block the block of the unit's BOM that they are in; else empty
 * @param entries empty for a unit's own part
 * @param dose null unless the part is one that dose may act on
 */
public record PartLine(
        String unit,
        String block,
        Place at,
        List<Entry> entries,
        String status,
        String model,
        Rating rating,
        @Nullable DoseLine dose) {
    /**
     * What a part was taken for, and what it costs. What is not known is empty.
     *
     * @param fit of one part
     * @param evidence the cells that decided the kind
     * @param voltage across it, in V
     * @param stress the share of its rating on which the FIT rests, given or assumed
     * @param source where the user says that its figures come from
     * @param overstress what is above a rating, in words
     */
    public record Rating(
            OptionalDouble fit,
            String assumptions,
            String kind,
            String type,
            String evidence,
            OptionalDouble voltage,
            OptionalDouble stress,
            List<Loading> loads,
            OptionalDouble endurance,
            String source,
            String borrowed,
            String overstress) {
        /** The load with the largest share of its rating. */
        public Optional<Loading> heaviest() {
            Loading heaviest = null;
            for (Loading load : loads) {
                if (!load.isTemperature()
                        && (heaviest == null
                                || load.share().orElse(-1) > heaviest.share().orElse(-1))) {
                    heaviest = load;
                }
            }
            return Optional.ofNullable(heaviest);
        }

        public Optional<Loading> junction() {
            for (Loading load : loads) {
                if (load.kind() == LoadKind.JUNCTION) {
                    return Optional.of(load);
                }
            }
            return Optional.empty();
        }

        public static final Rating NONE = new Rating(
                OptionalDouble.empty(),
                "",
                "",
                "",
                "",
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                List.of(),
                OptionalDouble.empty(),
                "",
                "",
                "");
    }
    /** One designator. */
    public record Entry(String designator, Marking marking, Place at) {}

    /** What the BOM calls a part. Absent cells are empty. */
    public record Marking(String value, String footprint, String mpn, String description) {
        public static final Marking NONE = new Marking("", "", "", "");
    }
}
