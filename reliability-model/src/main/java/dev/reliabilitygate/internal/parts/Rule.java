package dev.reliabilitygate.internal.parts;

import dev.reliabilitygate.internal.bom.Column;
import dev.reliabilitygate.internal.bom.Fields;
import dev.reliabilitygate.internal.design.StatedLaw;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Location;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One BOM rule: which rows it matches, and what it says of them. */
public record Rule(
        Location at,
        Map<Column, List<Glob>> match,
        Map<Key, Setting> fides,
        @Nullable StatedLaw rate,
        @Nullable Use unit,
        @Nullable String ignore) {
    boolean matchesDesignator(String designator) {
        return holds(Column.DESIGNATOR, designator);
    }

    /** A footprint matches with or without its library. */
    boolean matches(Fields fields) {
        String footprint = fields.footprint();
        return holds(Column.VALUE, fields.value())
                && holds(Column.MPN, fields.mpn())
                && holds(Column.DESCRIPTION, fields.description())
                && (holds(Column.FOOTPRINT, footprint)
                        || holds(Column.FOOTPRINT, footprint.substring(footprint.indexOf(':') + 1)));
    }

    private boolean holds(Column column, String text) {
        List<Glob> globs = match.get(column);
        if (globs == null) {
            return true;
        }
        for (Glob glob : globs) {
            if (glob.matches(text)) {
                return true;
            }
        }
        return false;
    }
}
