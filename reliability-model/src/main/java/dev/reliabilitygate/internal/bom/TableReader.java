package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.input.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Turns the rows of a CSV file or a workbook into parts, section by section. */
final class TableReader {
    private final BomFile bom;
    private final Population population = new Population();
    private final List<Sections.Section> sections = new ArrayList<>();
    private final Map<Fields, Fields> distinct = new HashMap<>();
    private long parts;

    TableReader(BomFile bom) {
        this.bom = bom;
    }

    /** Adds one sheet's rows; false if it has no header. */
    boolean add(Sheet sheet) {
        List<Row> rows = sheet.rows();
        List<Integer> headers = new ArrayList<>();
        Header header = null;
        // Headers without designators count only in a sheet that has no other.
        for (int least : new int[] {Header.WITH_DESIGNATORS, 1}) {
            for (int i = 0; i < rows.size() && (least > 1 || headers.isEmpty()); i++) {
                if (header == null || !endsInDigit(header.first(rows.get(i), Column.DESIGNATOR))) {
                    Header next = new Header(rows.get(i).cells(), bom.columns());
                    if (next.score() >= least
                            && (header == null
                                    || next.score() >= Math.min(Header.WITH_DESIGNATORS + 3, header.score()))) {
                        header = next;
                        headers.add(i);
                    }
                }
            }
        }
        if (headers.isEmpty()) {
            return false;
        }
        for (Row row : rows.subList(0, headers.get(0))) {
            if (TableRows.aboveTheHeader(row) == TableRows.Role.REMARK) {
                remark(row, "this row stands above the header");
            }
        }
        for (int i = 0; i < headers.size(); i++) {
            int top = headers.get(i);
            String title = top > 0 && rows.get(top - 1).filled() == 1
                    ? String.join("", rows.get(top - 1).cells())
                    : "";
            section(
                    sheet.name(),
                    title,
                    rows.get(top),
                    rows.subList(top + 1, i + 1 < headers.size() ? headers.get(i + 1) : rows.size()));
        }
        return true;
    }

    private void section(String sheet, String title, Row top, List<Row> rows) {
        Header header = Header.over(rows, top.cells(), bom.columns());
        checkColumns(header, top, rows);
        List<BomEntry> entries = new ArrayList<>();
        sections.add(new Sections.Section(sheet + " " + title, entries));
        Levels levels = new Levels(
                rows.stream().map(row -> header.first(row, Column.LEVEL)).filter(cell -> !cell.isEmpty()));
        boolean underTitle = Marks.titlesUnfitted(title);
        boolean onSheet = Marks.titlesUnfitted(sheet);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            TableRows.Role role = TableRows.of(header, row, entries.size());
            // A title speaks only for the unbroken run of rows below it.
            if (underTitle
                    && !entries.isEmpty()
                    && (role != TableRows.Role.PART || followsAGap(rows.get(i - 1), row))) {
                underTitle = false;
            }
            if (role == TableRows.Role.REMARK) {
                onSheet &= entries.isEmpty();
                remark(row, "this row names no part");
            } else if (role == TableRows.Role.PART) {
                Row whole = withSplitDesignatorsJoined(header, row);
                StringBuilder designators = new StringBuilder(header.designators(whole));
                while (i + 1 < rows.size() && continues(header, designators, rows.get(i + 1))) {
                    designators.append(',').append(header.designators(rows.get(++i)));
                }
                List<BomEntry> once = entries(header, whole, designators.toString(), onSheet || underTitle);
                Location at = bom.file().at(row.line());
                long copies = levels.copiesAbove(header.first(whole, Column.LEVEL), once.size(), at);
                parts += copies * once.size();
                BomFile.requireRoom(parts, at);
                for (long copy = 0; copy < copies; copy++) {
                    for (BomEntry entry : once) {
                        entries.add(entry.sheet().isEmpty() && !sheet.isEmpty() ? entry.onSheet(sheet) : entry);
                    }
                }
            }
        }
    }

    private static boolean followsAGap(Row before, Row row) {
        return row.line()
                > before.line() + String.join("", before.cells()).lines().count();
    }

    private void remark(Row row, String why) {
        bom.diagnostics()
                .warn(
                        bom.file().at(row.line()),
                        why + " and is not counted: "
                                + Words.quote(String.join(" ", row.cells()).strip()));
    }

    private void checkColumns(Header header, Row top, List<Row> rows) {
        bom.columns().forEach((column, name) -> {
            if (!header.has(column)) {
                throw new Refusal(
                        bom.at(), "the BOM has no column " + Words.quote(name) + Words.suggest(name, top.cells()));
            }
        });
        List<String> unknown = header.unknownIn(rows);
        if (!unknown.isEmpty()) {
            bom.diagnostics()
                    .warn(
                            bom.file().at(top.line()),
                            "these columns are only searched for part numbers: "
                                    + Words.some(
                                            unknown.stream().map(Words::quote).toList(), 12)
                                    + "; if one says what a part is, how many there are or whether it is fitted, name it under 'columns'");
        }
    }

    private static boolean endsInDigit(String cell) {
        return !cell.isEmpty()
                && Character.isDigit(cell.charAt(cell.length() - 1))
                && Character.isLetter(cell.charAt(0));
    }

    /** OrCAD wraps a long list of designators onto rows that hold nothing else. */
    private static boolean continues(Header header, StringBuilder designators, Row next) {
        return !designators.isEmpty()
                && designators.charAt(designators.length() - 1) == ','
                && next.filled() == 1
                && !header.designators(next).isEmpty();
    }

    /** An unquoted {@code R1,R2,R3} spreads over the next cells and pushes the rest of the row to the right. */
    private Row withSplitDesignatorsJoined(Header header, Row row) {
        if (!header.has(Column.DESIGNATOR) || row.cells().size() <= header.width()) {
            return row;
        }
        int place = header.places(Column.DESIGNATOR)[0];
        int end = place + 1;
        String letters = row.cell(place).replaceAll("\\d.*", "");
        while (!letters.isEmpty()
                && end - place <= row.cells().size() - header.width()
                && row.cell(end).matches(Pattern.quote(letters) + "[1-9]\\d*")) {
            end++;
        }
        List<String> cells = new ArrayList<>(row.cells().subList(0, place));
        cells.add(String.join(
                ",", row.cells().subList(place, Math.min(end, row.cells().size()))));
        cells.addAll(row.cells().subList(end, row.cells().size()));
        Location at = bom.file().at(row.line());
        if (end > place + 1) {
            bom.diagnostics()
                    .warn(at, Words.quote(cells.get(place)) + " is read as one list of designators; put it in quotes");
        }
        String beyond =
                String.join(" ", cells.subList(header.width(), cells.size())).strip();
        if (!beyond.isEmpty()) {
            bom.diagnostics()
                    .warn(
                            at,
                            Words.quote(beyond)
                                    + " stands under no header and is not read; check that the row's cells are under their headers");
        }
        return new Row(row.line(), cells);
    }

    private List<BomEntry> entries(Header header, Row row, String designators, boolean leftOff) {
        Location at = bom.file().at(row.line());
        long quantity = quantity(header.first(row, Column.QUANTITY), designators, at);
        List<String> names = Designators.in(designators, quantity, at);
        long count = Math.max(Math.max(1, names.size()), quantity);
        BomFile.requireRoom(parts + count, at);
        if (names.isEmpty() && header.has(Column.DESIGNATOR)) {
            bom.diagnostics().warn(at, "this row has no designator; it counts as " + Words.count(count, "part"));
        } else if (quantity >= 0 && quantity != names.size() && !names.isEmpty()) {
            bom.diagnostics()
                    .warn(
                            at,
                            "the quantity is " + quantity + " but the row has "
                                    + Words.count(names.size(), "designator") + "; it counts as " + count);
        } else if (quantity < 0 && names.stream().anyMatch(Designators::mayBeMany)) {
            bom.diagnostics()
                    .warn(
                            at,
                            Words.quote(designators) + " counts as " + Words.count(count, "part")
                                    + "; if it means more, write a range as R1-R5, or add a quantity");
        }
        Fields fields = distinct.computeIfAbsent(header.fields(row), Function.identity());
        Population.Verdict verdict = population.of(header, row, names, leftOff);
        List<BomEntry> entries = new ArrayList<>((int) count);
        for (int i = 0; i < count; i++) {
            String name = i < names.size()
                    ? names.get(i)
                    : (names.isEmpty() ? "(line " + row.line() + ")" : names.get(0)) + "+" + (i - names.size() + 1);
            entries.add(new BomEntry(
                    name, fields, verdict.isFitted(name), at, verdict.doubt(), header.first(row, Column.SHEET)));
        }
        return entries;
    }

    /** -1 if the row gives none. */
    private long quantity(String cell, String designators, Location at) {
        OptionalLong quantity =
                Quantity.of(cell, () -> Designators.in(designators, -1, at).size());
        if (quantity.isEmpty() && !cell.isEmpty() && !Marks.isMark(cell)) {
            if (designators.isEmpty() && cell.chars().anyMatch(Character::isDigit)) {
                throw new Refusal(
                        at,
                        "the quantity " + Words.quote(cell)
                                + " is not a number, and the row has no designators to count; write a whole number");
            }
            bom.diagnostics()
                    .warn(
                            at,
                            "the quantity " + Words.quote(cell)
                                    + " is not a number, so the designators are counted; check that the row's cells are under their headers");
        }
        return quantity.orElse(-1);
    }

    List<BomEntry> entries() {
        if (sections.isEmpty()) {
            throw new Refusal(
                    bom.at(),
                    "no header row with a designator or a quantity column was found in "
                            + bom.file().name() + "; name its columns, as in 'columns: {designator: Ref, value: Val}'");
        }
        return Sections.joined(sections, bom.diagnostics());
    }
}
