package dev.reliabilitygate.internal.input;

import java.util.List;

/** One row of a table, with the line on which it starts. */
public record Row(int line, List<String> cells) {
    /** The cell, or empty text where the row is too short or the column is absent (negative). */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public int filled() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }
}
