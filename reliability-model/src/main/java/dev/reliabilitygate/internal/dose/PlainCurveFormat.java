package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.input.Words;
import java.util.List;
import java.util.regex.Pattern;

/** A table of thickness and dose from a spreadsheet, with the units in its headers. */
final class PlainCurveFormat implements CurveFormat {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d*,\\d+(?:[eE].*)?");
    private static final Pattern POINT_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(?:\\.\\d{3})+");
    private static final Pattern DECIMALS_OR_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

    @Override
    public boolean recognises(String text) {
        return true;
    }

    @Override
    public List<CurveTable> read(InputFile file, String text, Diagnostics diagnostics) {
        List<Row> rows =
                DelimitedText.read(file.name(), text, cells -> PlainColumns.isHeader(cells) ? cells.size() : 0);
        Row header = header(file, rows);
        PlainColumns columns = new PlainColumns(header, file.at(header.line()), diagnostics);
        List<Row> body = rows.stream()
                .filter(row -> row.line() > header.line() && columns.holdsData(row))
                .toList();
        requireOneDecimalMark(file, body, columns);
        List<CurveTable.Point> points = body.stream()
                .map(row -> columns.point(row, file.at(row.line())))
                .toList();
        return List.of(columns.table(points));
    }

    private static Row header(InputFile file, List<Row> rows) {
        for (Row row : rows) {
            if (PlainColumns.isHeader(row.cells())) {
                return row;
            }
        }
        throw new Refusal(
                file.at(1),
                "this is no SPENVIS, OMERE or SHIELDOSE-2 output, and no table with units in its headers, such as 'Thickness (mm),Dose (krad)'");
    }

    /** 100.000 may be a hundred thousand where other cells have a decimal comma, or where no cell shows that the point is a decimal one. */
    private static void requireOneDecimalMark(InputFile file, List<Row> body, PlainColumns columns) {
        boolean commas = body.stream()
                .anyMatch(row -> hasDecimalComma(columns.thicknessIn(row)) || hasDecimalComma(columns.doseIn(row)));
        // A thickness seldom runs into thousands, so its point is taken for a decimal one.
        boolean points = body.stream()
                .anyMatch(row -> columns.thicknessIn(row).contains(".") || hasDecimalPoint(columns.doseIn(row)));
        for (Row row : body) {
            String dose = columns.doseIn(row);
            boolean mayBeThousands = commas || (!points && dose.endsWith("0"));
            if (mayBeThousands && DECIMALS_OR_THOUSANDS.matcher(dose).matches()) {
                throw new Refusal(
                        file.at(row.line()),
                        Words.quote(dose)
                                + " is ambiguous: its point may mark thousands or decimals; write the table with one decimal mark and no thousands marks");
            }
        }
    }

    private static boolean hasDecimalComma(String cell) {
        return DECIMAL_COMMA.matcher(cell).matches();
    }

    private static boolean hasDecimalPoint(String cell) {
        return cell.contains(".") && !POINT_THOUSANDS.matcher(cell).matches();
    }
}
