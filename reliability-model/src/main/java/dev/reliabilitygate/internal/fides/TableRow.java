package dev.reliabilitygate.internal.fides;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A row of constants, shipped or from the user's file. Every part reads the same few cells, so each is parsed once. */
public final class TableRow {
    private final String table;
    private final String name;
    private final Map<String, String> cells;
    private final @Nullable Location override;
    private final String origin;
    private final Map<String, Double> numbers = new ConcurrentHashMap<>();

    /** Takes the cells by column names in {@link Words#key} form. */
    TableRow(String table, String name, Map<String, String> cells, @Nullable Location override) {
        this.table = table;
        this.name = name;
        this.cells = cells;
        this.override = override;
        String source = has("source") ? text("source") : "no source given";
        this.origin = "table " + table + ", row " + name
                + (override == null
                        ? " (" + source + "; confirmed by " + text("confirmed") + ")"
                        : " (" + override.fileAndLine() + "; " + source + ")");
    }

    public String table() {
        return table;
    }

    public String name() {
        return name;
    }

    /** Where the user gave the row; null for a shipped one. */
    public @Nullable Location override() {
        return override;
    }

    /** Where the row comes from, for a reviewer. */
    public String origin() {
        return origin;
    }

    Map<String, String> cells() {
        return cells;
    }

    String text(String column) {
        return cells.getOrDefault(Words.key(column), "");
    }

    boolean has(String column) {
        return !text(column).isEmpty();
    }

    double number(String column) {
        return numbers.computeIfAbsent(column, this::parse);
    }

    private double parse(String column) {
        if (!has(column)) {
            throw new Refusal(
                    override == null ? Location.of(table) : override,
                    "the row " + Words.quote(name) + " of " + table + " has no " + column + "; add it");
        }
        return Double.parseDouble(text(column));
    }
}
