package dev.reliabilitygate.internal.fides;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Numeral;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lays the rows of a user's file over those of a {@link Table}. */
final class TableOverride {
    private static final Set<String> TWO_KEYS = Set.of("ic_package", "ic_package_classes", "life_profiles");
    private static final Set<String> NOTES =
            Set.of("edition", "source", "confirmed", "note", "notes", "remarks", "comment", "description");
    private static final Set<String> WORDS = Set.of(
            "also-called", "sensitivity", "group", "phase", "powered", "saline", "environment", "zone", "enclosure");
    private static final Set<String> OPTIONAL = Set.of(
            "also-called",
            "pins-max",
            "a-damp",
            "b-damp",
            "rth-coefficient",
            "rth-low-conductivity",
            "rth-high-conductivity",
            "sheet");

    private final String table;
    private final List<String> columns;

    /** The columns that tell rows apart. */
    private final List<String> keys;

    private final List<TableRow> rows;

    TableOverride(String table, List<String> columns, List<TableRow> rows) {
        this.table = table;
        this.columns = columns;
        this.keys = columns.subList(0, TWO_KEYS.contains(table) ? 2 : 1);
        this.rows = new ArrayList<>(rows);
    }

    /** The table's rows with those of the file. A row that exists keeps the cells that the file leaves empty. */
    List<TableRow> apply(InputFile file) {
        List<Row> lines = DelimitedText.read(file.name(), file.text(), cells -> isHeader(cells) ? cells.size() : 0);
        Row header = lines.stream()
                .filter(line -> isHeader(line.cells()))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        file.at(1),
                        "no header row was found; the table " + table + " has the columns "
                                + String.join(", ", columns).replace('-', '_')));
        for (Row line : lines.subList(lines.indexOf(header) + 1, lines.size())) {
            Location at = file.at(line.line());
            put(cells(Table.keys(header.cells()), line, at), at);
        }
        return rows;
    }

    private boolean isHeader(List<String> cells) {
        return Table.keys(cells).containsAll(keys);
    }

    private void put(Map<String, String> given, Location at) {
        if (given.keySet().stream().allMatch(column -> keys.contains(column) || NOTES.contains(column))) {
            throw new Refusal(at, "this row gives no value; fill it in, or remove it");
        }
        for (int i = 0; i < rows.size(); i++) {
            if (hasTheSameKeys(rows.get(i), given)) {
                rows.set(i, replaced(rows.get(i), given, at));
                return;
            }
        }
        rows.add(complete(given, at));
    }

    private boolean hasTheSameKeys(TableRow row, Map<String, String> given) {
        return keys.stream().allMatch(key -> Words.key(row.text(key)).equals(Words.key(given.getOrDefault(key, ""))));
    }

    /** The old row's notes go, since they speak of its old figures. */
    private TableRow replaced(TableRow old, Map<String, String> given, Location at) {
        if (old.override() != null) {
            throw new Refusal(at, "the row " + Words.quote(old.name()) + " is given twice; keep one");
        }
        Map<String, String> cells = new HashMap<>(old.cells());
        cells.keySet().removeAll(NOTES);
        cells.putAll(given);
        return complete(cells, at);
    }

    private TableRow complete(Map<String, String> cells, Location at) {
        for (String column : columns) {
            if (!cells.containsKey(column) && !NOTES.contains(column) && !OPTIONAL.contains(column)) {
                throw new Refusal(
                        at,
                        "this row is new to " + table + ", so it needs a value for " + column.replace('-', '_')
                                + "; if it should replace a row, check its name");
            }
        }
        return new TableRow(table, Words.key(requireNonNull(cells.get(keys.get(0)))), cells, at);
    }

    /** The cells of the line that are not empty, by column. */
    private Map<String, String> cells(List<String> header, Row line, Location at) {
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < line.cells().size(); i++) {
            String column = i < header.size() ? header.get(i) : "";
            String text = line.cell(i);
            if (text.isEmpty()) {
                continue;
            }
            if (!columns.contains(column) && !NOTES.contains(column)) {
                throw new Refusal(
                        at,
                        "the table " + table + " has no column " + Words.quote(column) + " for " + Words.quote(text)
                                + Words.suggest(column, columns));
            }
            cells.put(column, holdsNumbers(column) ? number(column, text, line, at) : text);
        }
        return cells;
    }

    private boolean holdsNumbers(String column) {
        return !column.equals(columns.get(0)) && !NOTES.contains(column) && !WORDS.contains(column);
    }

    /** The number, written as the shipped tables write theirs. */
    private static String number(String column, String text, Row line, Location at) {
        double number = Numeral.plain(text, at);
        boolean mayBeNegative =
                column.matches("[ab]-.*|temp-c|peak-c") || line.cells().contains("rth_pin_exponent");
        if (number < 0 && !mayBeNegative) {
            throw new Refusal(at, Words.quote(text) + " is negative, which " + column + " cannot be");
        }
        return Figures.plain(number);
    }
}
