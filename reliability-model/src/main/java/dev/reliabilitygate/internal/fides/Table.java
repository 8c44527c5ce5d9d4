package dev.reliabilitygate.internal.fides;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.input.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A table of constants. Its first column names the rows; in two tables the second column tells rows of one name apart. */
final class Table {

    private final String name;
    private final List<String> columns;
    private final List<TableRow> rows;
    private final Map<String, TableRow> byName = new LinkedHashMap<>();
    private final Map<String, TableRow> bySpelling = new HashMap<>();

    private Table(String name, List<String> columns, List<TableRow> rows) {
        this.name = name;
        this.columns = columns;
        this.rows = List.copyOf(rows);
        for (TableRow row : rows) {
            byName.putIfAbsent(row.name(), row);
            bySpelling.put(Words.squash(row.name()), row);
            for (String alias : row.text("also_called").split(" ")) {
                bySpelling.putIfAbsent(Words.squash(alias), row);
            }
        }
    }

    static Table shipped(String name) {
        List<Row> lines = DelimitedText.resource(Table.class, name + ".csv");
        List<String> columns = keys(lines.get(0).cells());
        List<TableRow> rows = new ArrayList<>();
        for (Row line : lines.subList(1, lines.size())) {
            Map<String, String> cells = new HashMap<>();
            for (int i = 0; i < columns.size(); i++) {
                cells.put(columns.get(i), line.cell(i));
            }
            rows.add(new TableRow(name, Words.key(line.cell(0)), cells, null));
        }
        return new Table(name, columns, rows);
    }

    static List<String> keys(List<String> cells) {
        List<String> keys = new ArrayList<>();
        for (String cell : cells) {
            keys.add(Words.key(cell));
        }
        return keys;
    }

    List<TableRow> rows() {
        return rows;
    }

    Set<String> names() {
        return byName.keySet();
    }

    @Nullable
    TableRow find(String row) {
        return byName.get(Words.key(row));
    }

    /** The row with this name or alias, by its letters and digits alone. */
    @Nullable
    TableRow findSpelt(String squashed) {
        return squashed.isEmpty() ? null : bySpelling.get(squashed);
    }

    /** This table with the file's rows. */
    Table overriddenBy(InputFile file) {
        return new Table(name, columns, new TableOverride(name, columns, rows).apply(file));
    }
}
