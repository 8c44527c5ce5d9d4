package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.Diagnostics;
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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of thickness and dose from a spreadsheet, with the units in its headers. */
final class PlainCurveFormat implements CurveFormat {
    private static final Pattern TOTAL = Pattern.compile("(?iu).*(?:total|\\bsum|\\btid\\b|сумм|полная).*");
    private static final Pattern COMPONENT =
            Pattern.compile("(?i).*(?:proton|electron|brems|solar|trapped|gamma|x-?ray).*");
    private static final Pattern POINT_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(?:\\.\\d{3})+");

    @Override
    public boolean recognises(String text) {
        return true;
    }

    @Override
    public List<CurveTable> read(InputFile file, String text, Diagnostics diagnostics) {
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
        int dose = total(header, doses, at, diagnostics);
        Heading depths = Heading.of(header.cell(thickness), Dimension.SHIELDING, at);
        Heading rads = Heading.of(header.cell(dose), Dimension.DOSE, at);
        ShieldMaterial.check(depths.text(), at, diagnostics);
        List<Row> body = rows.subList(rows.indexOf(header) + 1, rows.size()).stream()
                .filter(row -> !row.cells().equals(header.cells())
                        && (isNumeric(row.cell(thickness)) || !row.cell(dose).isEmpty()))
                .toList();
        requireOneDecimalMark(file, body, thickness, dose);
        List<CurveTable.Point> points = new ArrayList<>();
        for (Row row : body) {
            Location here = file.at(row.line());
            if (row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new Refusal(
                        here,
                        "this row has more cells than the header; if its commas are decimal commas, separate the columns by semicolons");
            }
            double rad = value(row.cell(dose), rads, Dimension.DOSE, here);
            for (int other : doses) {
                if (other != dose
                        && COMPONENT.matcher(header.cell(other)).matches()
                        && isNumeric(row.cell(other))
                        && value(
                                        row.cell(other),
                                        Heading.of(header.cell(other), Dimension.DOSE, at),
                                        Dimension.DOSE,
                                        here)
                                > 1.05 * rad) {
                    throw new Refusal(
                            here,
                            Words.quote(header.cell(other)) + " is above " + Words.quote(rads.text())
                                    + ", which so is no total; correct the column");
                }
            }
            points.add(new CurveTable.Point(value(row.cell(thickness), depths, Dimension.SHIELDING, here), rad));
        }
        boolean solar = doses.stream()
                .anyMatch(i -> header.cell(i).toLowerCase(Locale.ROOT).contains("solar"));
        return List.of(new CurveTable(at, points, null, rads.span(), null, solar));
    }

    /** The column with the dose of all causes. */
    private static int total(Row header, List<Integer> doses, Location at, Diagnostics diagnostics) {
        List<Integer> totals = doses.stream()
                .filter(i -> TOTAL.matcher(header.cell(i)).matches()
                        && !COMPONENT.matcher(header.cell(i)).matches())
                .toList();
        if (totals.size() > 1) {
            totals =
                    totals.stream().filter(i -> Heading.isWhole(header.cell(i))).toList();
        }
        if (totals.size() == 1) {
            return totals.get(0);
        }
        List<String> rivals = IntStream.range(0, header.cells().size())
                .filter(i -> doses.contains(i)
                        || TOTAL.matcher(header.cell(i)).matches()
                        || COMPONENT.matcher(header.cell(i)).matches())
                .filter(i -> Heading.unitIn(header.cell(i), Dimension.SHIELDING).isEmpty())
                .mapToObj(header::cell)
                .toList();
        if (rivals.size() > 1) {
            throw new Refusal(
                    at,
                    "several columns hold a dose (" + Words.some(rivals, 5)
                            + "); call the sum of them all 'Total', with its unit, as in 'Total (krad)'");
        }
        if (COMPONENT.matcher(header.cell(doses.get(0))).matches()) {
            diagnostics.warn(
                    at,
                    Words.quote(header.cell(doses.get(0)))
                            + " names only a part of the dose, and is taken as all of it; give the total");
        }
        return doses.get(0);
    }

    /** 100.000 may be a hundred thousand where other cells have a decimal comma, or where no cell shows that the point is a decimal one. */
    private static void requireOneDecimalMark(InputFile file, List<Row> body, int thickness, int dose) {
        List<String> cells = body.stream()
                .flatMap(row -> Stream.of(row.cell(thickness), row.cell(dose)))
                .toList();
        boolean commas = cells.stream().anyMatch(cell -> cell.matches("\\d*,\\d+(?:[eE].*)?"));
        boolean decimalPoints = cells.stream()
                        .anyMatch(cell -> cell.contains(".")
                                && !POINT_THOUSANDS.matcher(cell).matches())
                || body.stream().anyMatch(row -> row.cell(thickness).contains("."));
        for (Row row : body) {
            String cell = row.cell(dose);
            if (POINT_THOUSANDS.matcher(cell).matches()
                    && cell.indexOf('.') == cell.lastIndexOf('.')
                    && (commas || (!decimalPoints && cell.endsWith("0")))) {
                throw new Refusal(
                        file.at(row.line()),
                        Words.quote(cell)
                                + " is ambiguous: its point may mark thousands or decimals; write the table with one decimal mark and no thousands marks");
            }
        }
    }

    private static boolean isNumeric(String cell) {
        return cell.matches("(?s)[-+.,\\d].*");
    }

    private static double value(String cell, Heading heading, Dimension dimension, Location at) {
        Numeral numeral = Numeral.parse(cell, at);
        return numeral.unit().isEmpty()
                ? dimension.convert(numeral.number().multiply(heading.factor()), heading.unit(), cell, at)
                : dimension.convert(numeral.number(), numeral.unit(), cell, at);
    }

    private static boolean isHeader(List<String> cells) {
        List<Integer> doses = columns(cells, Dimension.DOSE);
        List<Integer> depths = columns(cells, Dimension.SHIELDING);
        return !doses.isEmpty() && !depths.isEmpty() && Collections.disjoint(doses, depths);
    }

    private static List<Integer> columns(List<String> cells, Dimension dimension) {
        return IntStream.range(0, cells.size())
                .filter(i -> !isNumeric(cells.get(i))
                        && !Heading.unitIn(cells.get(i), dimension).isEmpty())
                .boxed()
                .toList();
    }
}
