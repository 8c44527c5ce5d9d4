package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Dimension;
import dev.reliabilitygate.internal.quantity.Numeral;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A table of thickness and dose from a spreadsheet, with the units in its headers. */
final class PlainCurveFormat implements CurveFormat {
    @Override
    public boolean recognises(String text) {
        return true;
    }

    @Override
    public List<CurveTable> read(InputFile file, String text) {
        List<Row> rows = DelimitedText.read(file.name(), text, cells -> isHeader(cells) ? cells.size() : 0);
        Row header = rows.stream()
                .filter(row -> isHeader(row.cells()))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(
                                file.at(1),
                                "this is no SPENVIS, OMERE or SHIELDOSE-2 output, and no table with units in its headers, such as 'Thickness (mm),Dose (krad)'"));
        Location at = file.at(header.line());
        int thickness = columns(header.cells(), Dimension.SHIELDING).get(0);
        List<Integer> doses = columns(header.cells(), Dimension.DOSE);
        List<Integer> totals = doses.stream()
                .filter(i -> header.cell(i).toLowerCase(Locale.ROOT).contains("total"))
                .toList();
        int dose = only(header, totals.isEmpty() ? doses : totals, at);
        List<CurveTable.Point> points = new ArrayList<>();
        for (Row row : rows.subList(rows.indexOf(header) + 1, rows.size())) {
            Location here = file.at(row.line());
            if (row.cells().equals(header.cells())
                    || (!isNumeric(row.cell(thickness)) && row.cell(dose).isEmpty())) {
                continue;
            }
            if (row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new Refusal(
                        here,
                        "this row has more cells than the header; if its commas are decimal commas, separate the columns by semicolons");
            }
            points.add(new CurveTable.Point(
                    value(row, header, thickness, Dimension.SHIELDING, here),
                    value(row, header, dose, Dimension.DOSE, here)));
        }
        boolean solar = doses.stream()
                .anyMatch(i -> header.cell(i).toLowerCase(Locale.ROOT).contains("solar"));
        return List.of(new CurveTable(at, points, null, null, null, solar));
    }

    private static boolean isNumeric(String cell) {
        return cell.matches("(?s)[-+.,\\d].*");
    }

    private static double value(Row row, Row header, int column, Dimension dimension, Location at) {
        Numeral numeral = Numeral.parse(row.cell(column), at);
        String unit = numeral.unit().isEmpty() ? unitIn(header.cell(column), dimension) : numeral.unit();
        return dimension.convert(numeral.number(), unit, row.cell(column), at);
    }

    private static int only(Row header, List<Integer> columns, Location at) {
        if (columns.size() > 1) {
            throw new Refusal(
                    at,
                    "several columns hold a dose ("
                            + Words.some(columns.stream().map(header::cell).toList(), 5)
                            + "); call the one to use 'Total'");
        }
        return columns.get(0);
    }

    private static boolean isHeader(List<String> cells) {
        List<Integer> doses = columns(cells, Dimension.DOSE);
        List<Integer> depths = columns(cells, Dimension.SHIELDING);
        return !doses.isEmpty() && !depths.isEmpty() && Collections.disjoint(doses, depths);
    }

    private static List<Integer> columns(List<String> cells, Dimension dimension) {
        return IntStream.range(0, cells.size())
                .filter(i -> !isNumeric(cells.get(i))
                        && !unitIn(cells.get(i), dimension).isEmpty())
                .boxed()
                .toList();
    }

    private static String unitIn(String header, Dimension dimension) {
        if (dimension == Dimension.DOSE
                && header.matches("(?is).*(/\\s*\\pL{1,5}\\W*|\\bper\\b.*|\\brate\\b.*)")
                && !dimension.knows(header.substring(header.lastIndexOf('/') + 1))) {
            return "";
        }
        for (String word : header.split("[\\s()\\[\\],_]+")) {
            String afterSlash = word.substring(word.indexOf('/') + 1);
            if (dimension.knows(word) || dimension.knows(afterSlash)) {
                return dimension.knows(word) ? word : afterSlash;
            }
        }
        return "";
    }
}
