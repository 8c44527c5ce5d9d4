package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.input.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the rows of a CSV file or a workbook into parts, past title blocks, ruled lines, footers and second listings. */
final class TableReader {
    private static final Pattern QUANTITY =
            Pattern.compile("(\\d{1,12})(?:[.,](\\d+))?(?:[ (\\p{L}].*)?", Pattern.DOTALL);
    private static final Pattern RULED = Pattern.compile("[-_=*+|:\\s]*");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?totals?\\b.*|sum|summe|итого.*|всего.*");

    private final BomFile bom;
    private final Population population;
    private final List<List<BomEntry>> sections = new ArrayList<>();
    private final Map<Fields, Fields> distinct = new HashMap<>();
    private long parts;

    TableReader(BomFile bom) {
        this.bom = bom;
        this.population = new Population(bom.diagnostics());
    }

    /** Adds one sheet's rows; false if it has no header. */
    boolean add(String sheet, List<Row> rows) {
        Header header = null;
        boolean leftOff = Population.titlesUnfitted(sheet);
        List<BomEntry> section = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (header != null && isLabelledFigure(header, row)) {
                continue;
            }
            if (header == null || !endsInDigit(header.first(row, Column.DESIGNATOR))) {
                Header next = new Header(row.cells(), bom.columns());
                if (next.score() > 0 && (header == null || next.score() >= Math.min(3, header.score()))) {
                    requireNamedColumns(next, row);
                    header = next;
                    Row title = rows.get(Math.max(0, i - 1));
                    leftOff = Population.titlesUnfitted(sheet)
                            || (title.filled() == 1 && Population.titlesUnfitted(String.join("", title.cells())));
                    section = new ArrayList<>();
                    sections.add(section);
                    continue;
                }
                if (header == null || isDecoration(header, row, section.size())) {
                    continue;
                }
            }
            Row whole = withSplitDesignatorsJoined(header, row);
            StringBuilder designators = new StringBuilder(header.first(whole, Column.DESIGNATOR));
            while (i + 1 < rows.size() && continues(header, designators, rows.get(i + 1))) {
                designators.append(',').append(header.first(rows.get(++i), Column.DESIGNATOR));
            }
            addRow(section, header, whole, designators.toString(), leftOff);
        }
        return header != null;
    }

    private void requireNamedColumns(Header header, Row row) {
        bom.columns().forEach((column, name) -> {
            if (!header.has(column)) {
                throw new Refusal(
                        bom.at(), "the BOM has no column " + Words.quote(name) + Words.suggest(name, row.cells()));
            }
        });
    }

    private static boolean endsInDigit(String cell) {
        return !cell.isEmpty()
                && Character.isDigit(cell.charAt(cell.length() - 1))
                && Character.isLetter(cell.charAt(0));
    }

    /** A footer line such as "Revision:,r1", whose figure may fall under the designators and look like one. */
    private static boolean isLabelledFigure(Header header, Row row) {
        return row.cell(0).endsWith(":") && row.filled() <= 2 && header.width() > 2;
    }

    /** Ruled lines, captions, and the labelled figures of a footer. */
    private boolean isDecoration(Header header, Row row, int partsAbove) {
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        String designator = header.first(row, Column.DESIGNATOR);
        if (Arrays.stream(designator.split("[,;\\s]+")).anyMatch(Designators::isUsual)) {
            return false;
        }
        if (filled.stream().allMatch(cell -> RULED.matcher(cell).matches())
                || filled.get(0).endsWith(":")
                || TOTAL.matcher(filled.get(0)).matches()) {
            return true;
        }
        String quantity = header.first(row, Column.QUANTITY);
        boolean total =
                designator.isEmpty() && header.fields(row).isEmpty() && quantity.equals(Integer.toString(partsAbove));
        boolean caption = filled.size() == 1 && row.cells().size() == 1;
        if (!total
                && (caption
                        || (header.fields(row).isEmpty()
                                && !QUANTITY.matcher(quantity).matches()))) {
            bom.diagnostics()
                    .warn(
                            bom.file().at(row.line()),
                            "this row names no part and is not counted: " + Words.quote(String.join(" ", filled)));
            return true;
        }
        return total;
    }

    /** OrCAD wraps a long list of designators onto rows that hold nothing else. */
    private static boolean continues(Header header, StringBuilder designators, Row next) {
        return !designators.isEmpty()
                && designators.charAt(designators.length() - 1) == ','
                && next.filled() == 1
                && !header.first(next, Column.DESIGNATOR).isEmpty();
    }

    /** An unquoted {@code R1,R2,R3} spreads over the next cells and pushes the rest of the row to the right. */
    private Row withSplitDesignatorsJoined(Header header, Row row) {
        int place = header.places(Column.DESIGNATOR)[0];
        int end = place + 1;
        String letters = row.cells().size() > header.width() ? row.cell(place).replaceAll("\\d.*", "") : "";
        while (!letters.isEmpty()
                && end - place <= row.cells().size() - header.width()
                && row.cell(end).matches(Pattern.quote(letters) + "[1-9]\\d*")) {
            end++;
        }
        if (end == place + 1) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.cells().subList(0, place));
        cells.add(String.join(",", row.cells().subList(place, end)));
        cells.addAll(row.cells().subList(end, row.cells().size()));
        bom.diagnostics()
                .warn(
                        bom.file().at(row.line()),
                        Words.quote(cells.get(place)) + " is read as one list of designators; put it in quotes");
        return new Row(row.line(), cells);
    }

    private void addRow(List<BomEntry> section, Header header, Row row, String designators, boolean leftOff) {
        Location at = bom.file().at(row.line());
        long quantity = quantity(header.first(row, Column.QUANTITY), at);
        List<String> names = Designators.in(designators, quantity, at);
        long count = Math.max(Math.max(1, names.size()), quantity);
        parts += count;
        BomFile.requireRoom(parts, at);
        if (names.isEmpty()) {
            bom.diagnostics().warn(at, "this row has no designator; it counts as " + Words.count(count, "part"));
        } else if (quantity >= 0 && quantity != names.size()) {
            bom.diagnostics()
                    .warn(
                            at,
                            "the quantity is " + quantity + " but the row has "
                                    + Words.count(names.size(), "designator") + "; it counts as " + count);
        }
        Fields read = header.fields(row);
        Fields earlier = distinct.putIfAbsent(read, read);
        boolean fitted = population.isFitted(header, row, leftOff, designators, at);
        for (int i = 0; i < count; i++) {
            String name = i < names.size()
                    ? names.get(i)
                    : (names.isEmpty() ? "(line " + row.line() + ")" : names.get(0)) + "+" + (i - names.size() + 1);
            section.add(new BomEntry(name, earlier == null ? read : earlier, fitted, at));
        }
    }

    /** -1 if the row gives none. */
    private long quantity(String cell, Location at) {
        if (cell.isEmpty()) {
            return -1;
        }
        if (cell.length() == 1 && Character.isDigit(cell.charAt(0))) {
            return Character.digit(cell.charAt(0), 10);
        }
        Matcher number = QUANTITY.matcher(cell.replaceAll("(?<=\\d)[ '](?=\\d{3})", ""));
        if (!number.matches()) {
            if (!Population.isMarker(cell)) {
                bom.diagnostics()
                        .warn(
                                at,
                                "the quantity " + Words.quote(cell)
                                        + " is not a number, so the designators are counted; check that the row's cells are under their headers");
            }
            return -1;
        }
        return Long.parseLong(number.group(1))
                + (number.group(2) == null || number.group(2).matches("0+") ? 0 : 1);
    }

    /** All parts. A section that lists the same parts as those before it, as KiCad's collated one does, adds only what is new. */
    List<BomEntry> entries() {
        if (sections.isEmpty()) {
            throw new Refusal(
                    bom.at(),
                    "no header row with a designator column was found in "
                            + bom.file().name() + "; name its columns, as in 'columns: {designator: Ref, value: Val}'");
        }
        List<BomEntry> all = new ArrayList<>(sections.get(0));
        Map<Identity, Deque<Integer>> earlier = new HashMap<>();
        int indexed = 0;
        for (List<BomEntry> section : sections.subList(1, sections.size())) {
            for (; indexed < all.size(); indexed++) {
                earlier.computeIfAbsent(identity(all.get(indexed)), key -> new ArrayDeque<>(1))
                        .add(indexed);
            }
            long repeats = section.stream()
                    .filter(entry -> earlier.containsKey(identity(entry)))
                    .count();
            if (repeats == 0 || repeats < Math.min(section.size(), all.size())) {
                all.addAll(section);
            } else {
                bom.diagnostics()
                        .warn(
                                section.get(0).at(),
                                "from here the file lists " + Words.count(repeats, "part")
                                        + " a second time; each counts once");
                mergeSecondListing(section, all, earlier);
            }
        }
        return all;
    }

    private void mergeSecondListing(List<BomEntry> section, List<BomEntry> all, Map<Identity, Deque<Integer>> earlier) {
        Map<Identity, Integer> matched = new HashMap<>();
        for (BomEntry entry : section) {
            Deque<Integer> twins = earlier.get(identity(entry));
            if (twins == null || matched.merge(identity(entry), 1, Integer::sum) > twins.size()) {
                all.add(entry);
                continue;
            }
            int twin = twins.remove();
            twins.add(twin);
            if (all.get(twin).fitted() != entry.fitted()) {
                bom.diagnostics()
                        .warn(
                                entry.at(),
                                Words.quote(entry.designator())
                                        + " is fitted in one listing and not in the other; it counts as fitted");
                all.set(twin, entry.fitted() ? entry : all.get(twin));
            }
        }
    }

    private record Identity(String designator, String value) {}

    private static Identity identity(BomEntry entry) {
        return new Identity(entry.designator(), Words.squash(entry.fields().value()));
    }
}
