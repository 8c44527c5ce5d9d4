package dev.reliabilitygate.internal.bom;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a BOM says about a part. Absent fields are empty.
 *
 * @param library the schematic symbol, and any further value or description columns
 * @param ratings columns such as voltage and notes, which tell a part's ratings but not its family
 * @param numbers the other cells that may hold a part number, such as alternatives and distributors' numbers
 */
public record Fields(
        String value,
        String footprint,
        String mpn,
        String description,
        String library,
        String ratings,
        List<String> numbers) {
    // Written out because the generated methods are slow to link and these run once per BOM row.
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Fields other
                && value.equals(other.value)
                && footprint.equals(other.footprint)
                && mpn.equals(other.mpn)
                && description.equals(other.description)
                && library.equals(other.library)
                && ratings.equals(other.ratings)
                && numbers.equals(other.numbers);
    }

    @Override
    public int hashCode() {
        return Objects.hash(value, footprint, mpn, description, library, ratings, numbers);
    }

    public boolean isEmpty() {
        return value.isEmpty() && footprint.isEmpty() && mpn.isEmpty() && description.isEmpty() && library.isEmpty();
    }
}
