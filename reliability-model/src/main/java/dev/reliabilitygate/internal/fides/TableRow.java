package dev.reliabilitygate.internal.fides;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row of constants, shipped or from the user's file. Column names are in {@link Words#key} form. */
public record TableRow(
        String table,
        String name,
        Map<String, String> cells,
        @Nullable Location override) {
    String text(String column) {
        return cells.getOrDefault(Words.key(column), "");
    }

    boolean has(String column) {
        return !text(column).isEmpty();
    }

    double number(String column) {
        if (!has(column)) {
            throw new Refusal(
                    override == null ? Location.of(table) : override,
                    "the row " + Words.quote(name) + " of " + table + " has no " + column + "; add it");
        }
        return Double.parseDouble(text(column));
    }

    /** Where the row comes from, for a reviewer. */
    public String origin() {
        String source = has("source") ? text("source") : "no source given";
        return "table " + table + ", row " + name
                + (override == null
                        ? " (" + source + "; confirmed by " + text("confirmed") + ")"
                        : " (" + override.fileAndLine() + "; " + source + ")");
    }
}
