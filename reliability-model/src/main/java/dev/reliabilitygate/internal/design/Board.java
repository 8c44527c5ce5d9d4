package dev.reliabilitygate.internal.design;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.input.Location;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of a BOM, in groups that are alike in every way that matters. {@code printed} is the board itself, where a layout gives it. */
public record Board(
        String file,
        Location at,
        List<Group> groups,
        List<BomEntry> notFitted,
        @Nullable Prediction printed) {
    public Board with(List<Group> others) {
        return new Board(file, at, others, notFitted, printed);
    }
    /** The designators that got one treatment. */
    public record Group(List<BomEntry> entries, Treatment treatment) {
        public List<String> designators() {
            List<String> names = new ArrayList<>(entries.size());
            for (BomEntry entry : entries) {
                names.add(entry.designator());
            }
            return names;
        }
    }

    /** What became of a fitted part. */
    public sealed interface Treatment {
        /** The row as a part; one without a rate unless it is rated. */
        Part part();
    }

    public record Rated(Part part) implements Treatment {}

    /** A rule says that the row is this unit; {@code around} is what the rules say of its radiation. */
    public record Delegated(Use unit, Radiation around) implements Treatment {
        @Override
        public Part part() {
            return Part.NONE.with(around);
        }
    }

    /** It has no rate, and counts for dose only if its {@code radiation} has a rating. */
    public record Ignored(String reason, Radiation radiation) implements Treatment {
        @Override
        public Part part() {
            return Part.NONE.with(radiation);
        }
    }

    /** It has no rate, but its radiation and its kind may still be known. */
    public record Unrated(String reason, Part part) implements Treatment {}

    /** How many parts got such a treatment. */
    public int count(Class<? extends Treatment> treatment) {
        int count = 0;
        for (Group group : groups) {
            count += treatment.isInstance(group.treatment()) ? group.entries().size() : 0;
        }
        return count;
    }
}
