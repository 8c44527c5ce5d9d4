package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Location;
import java.util.Locale;

/** One physical part in a BOM. */
public record BomEntry(String designator, Fields fields, boolean fitted, Location at) {
    /** The designator's leading letters, in upper case. */
    public String prefix() {
        int end = 0;
        while (end < designator.length() && Character.isLetter(designator.charAt(end))) {
            end++;
        }
        return designator.substring(0, end).toUpperCase(Locale.ROOT);
    }
}
