package dev.reliabilitygate.internal.results;

import dev.reliabilitygate.internal.quantity.Text;
import java.util.List;

/**
 * Which parts a figure is of.
 *
 * @param designators empty for a unit's own part
 * @param marking the value or the part number of a BOM's parts; else empty
 * @param count how many there are in the unit that has the requirement
 */
public record PartName(String unit, List<String> designators, String label, String marking, double count) {
    /** The label with the marking. */
    public String marked() {
        return marking.isEmpty() ? label : label + " (" + Text.shorten(marking, 40) + ")";
    }

    /** For a chart: the first designator, and the marking. */
    public String brief() {
        if (designators.isEmpty()) {
            return marked();
        }
        String more = designators.size() > 1 ? "+" : "";
        return (unit + "/" + designators.get(0) + more + " " + marking).strip();
    }
}
