package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Location;
import java.util.Locale;

/**
 * One physical part in a BOM.
 *
 * @param doubt what the user is told of it unless a rule settles the row; empty if nothing
 * @param sheet where it is in the design, such as {@code /Radio B/}; empty if the file does not say
 */
public record BomEntry(
        String designator, Fields fields, boolean fitted, Location at, String doubt, String sheet, Pads pads) {
    BomEntry(String designator, Fields fields, boolean fitted, Location at, String doubt, String sheet) {
        this(designator, fields, fitted, at, doubt, sheet, Pads.UNKNOWN);
    }

    /** With the layout's pads, and with its footprint if the BOM names none. */
    BomEntry placed(String footprint, Pads on) {
        boolean takesTheFootprint = fields.footprint().isEmpty() && !footprint.isEmpty();
        return new BomEntry(
                designator, takesTheFootprint ? fields.withFootprint(footprint) : fields, fitted, at, doubt, sheet, on);
    }
    /** The same part, described otherwise. */
    public BomEntry with(Fields others) {
        return new BomEntry(designator, others, fitted, at, doubt, sheet, pads);
    }

    /** The designator's leading letters, in upper case. */
    public String prefix() {
        int end = 0;
        while (end < designator.length() && Character.isLetter(designator.charAt(end))) {
            end++;
        }
        return designator.substring(0, end).toUpperCase(Locale.ROOT);
    }

    /** For a part that only a row's quantity counts, such as R1+2, the designator that the row does give. */
    public String named() {
        int plus = designator.lastIndexOf('+');
        return plus > 0 && plus < designator.length() - 1 && Character.isDigit(designator.charAt(plus + 1))
                ? designator.substring(0, plus)
                : designator;
    }

    BomEntry doubted(String why) {
        return new BomEntry(designator, fields, fitted, at, doubt.isEmpty() ? why : doubt + "; " + why, sheet, pads);
    }

    BomEntry onSheet(String name) {
        return new BomEntry(designator, fields, fitted, at, doubt, name, pads);
    }
}
