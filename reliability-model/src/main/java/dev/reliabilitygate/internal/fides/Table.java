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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A table of constants. Its first column names the rows; in two tables the second column tells rows of one name apart. */
final class Table {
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

    private static List<String> keys(List<String> cells) {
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

    /** This table with the file's rows. A row that exists keeps the cells that the file leaves empty. */
    Table overriddenBy(InputFile file) {
        List<String> keys = columns.subList(0, TWO_KEYS.contains(name) ? 2 : 1);
        List<Row> lines = DelimitedText.read(
                file.name(), file.text(), cells -> keys(cells).containsAll(keys) ? cells.size() : 0);
        Row header = lines.stream()
                .filter(line -> keys(line.cells()).containsAll(keys))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        file.at(1),
                        "no header row was found; the table " + name + " has the columns "
                                + String.join(", ", columns).replace('-', '_')));
        List<TableRow> merged = new ArrayList<>(rows);
        for (Row line : lines.subList(lines.indexOf(header) + 1, lines.size())) {
            Location at = file.at(line.line());
            Map<String, String> given = cells(keys(header.cells()), line, at);
            TableRow old = merged.stream()
                    .filter(row -> keys.stream()
                            .allMatch(key -> Words.key(row.text(key)).equals(Words.key(given.getOrDefault(key, "")))))
                    .findFirst()
                    .orElse(null);
            if (given.keySet().stream().allMatch(column -> keys.contains(column) || NOTES.contains(column))) {
                throw new Refusal(at, "this row gives no value; fill it in, or remove it");
            }
            if (old != null && old.override() != null) {
                throw new Refusal(at, "the row " + Words.quote(old.name()) + " is given twice; keep one");
            }
            Map<String, String> cells = new HashMap<>(old == null ? Map.of() : old.cells());
            cells.keySet().removeAll(NOTES);
            cells.putAll(given);
            for (String column : columns) {
                if (!cells.containsKey(column) && !NOTES.contains(column) && !OPTIONAL.contains(column)) {
                    throw new Refusal(
                            at,
                            "this row is new to " + name + ", so it needs a value for " + column.replace('-', '_')
                                    + "; if it should replace a row, check its name");
                }
            }
            TableRow row = new TableRow(name, Words.key(requireNonNull(cells.get(keys.get(0)))), cells, at);
            if (old == null) {
                merged.add(row);
            } else {
                merged.set(merged.indexOf(old), row);
            }
        }
        return new Table(name, columns, merged);
    }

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
                        "the table " + name + " has no column " + Words.quote(column) + " for " + Words.quote(text)
                                + Words.suggest(column, columns));
            }
            if (!column.equals(columns.get(0)) && !NOTES.contains(column) && !WORDS.contains(column)) {
                double number = Numeral.plain(text, at);
                if (number < 0
                        && !column.matches("[ab]-.*|temp-c|peak-c")
                        && !line.cells().contains("rth_pin_exponent")) {
                    throw new Refusal(at, Words.quote(text) + " is negative, which " + column + " cannot be");
                }
                text = Figures.plain(number);
            }
            cells.put(column, text);
        }
        return cells;
    }
}
