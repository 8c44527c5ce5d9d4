package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the rows of a sheet that are headers. Each opens a section of the table. */
final class HeaderRows {
    /** A later header has designators and three known columns, or is as good as the one before it. */
    private static final int SURE_SCORE = Header.WITH_DESIGNATORS + 3;

    private HeaderRows() {}

    /** Their places among the rows. A header without designators counts only in a sheet that has no other. */
    static List<Integer> in(List<Row> rows, Map<Column, String> named) {
        List<Integer> places = new ArrayList<>();
        Header current = null;
        for (int i = 0; i < rows.size(); i++) {
            Header next = following(current, rows.get(i), named);
            if (next != null) {
                current = next;
                places.add(i);
            }
        }
        return places.isEmpty() ? firstOfAnyKind(rows, named) : places;
    }

    /** The row as a header with designators; null if it is none. */
    private static @Nullable Header following(@Nullable Header current, Row row, Map<Column, String> named) {
        if (current != null && looksLikeADesignator(current.first(row, Column.DESIGNATOR))) {
            return null;
        }
        Header next = new Header(row.cells(), named);
        int least = current == null ? Header.WITH_DESIGNATORS : Math.min(SURE_SCORE, current.score());
        return next.score() >= least ? next : null;
    }

    private static List<Integer> firstOfAnyKind(List<Row> rows, Map<Column, String> named) {
        for (int i = 0; i < rows.size(); i++) {
            if (new Header(rows.get(i).cells(), named).score() > 0) {
                return List.of(i);
            }
        }
        return List.of();
    }

    private static boolean looksLikeADesignator(String cell) {
        return !cell.isEmpty()
                && Character.isDigit(cell.charAt(cell.length() - 1))
                && Character.isLetter(cell.charAt(0));
    }
}
