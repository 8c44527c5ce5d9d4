package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Dimension;
import dev.reliabilitygate.internal.quantity.Time;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** SPENVIS output of SHIELDOSE-2 or -2Q: blocks whose first line counts the lines of each kind. */
final class SpenvisFormat implements CurveFormat {
    private static final Pattern CELL = Pattern.compile("'([^']*)'|([^,\\s][^,]*)");

    @Override
    public boolean recognises(String text) {
        return text.stripLeading().startsWith("'*'");
    }

    @Override
    public List<CurveTable> read(InputFile file, String text, Diagnostics diagnostics) {
        Lines lines = new Lines(file, text.split("\n"));
        List<CurveTable> tables = new ArrayList<>();
        Metadata metadata = new Metadata();
        Counts counts;
        do {
            counts = Counts.read(lines);
            tables.add(block(lines, counts, metadata, diagnostics));
        } while (counts.blocksToCome() > 0);
        return tables;
    }

    /** Reads the rest of a block whose first line has just been read. */
    private static CurveTable block(Lines lines, Counts counts, Metadata metadata, Diagnostics diagnostics) {
        Location at = lines.at();
        lines.skip(counts.textLines());
        metadata.read(lines, counts.metadataLines());
        metadata.requireDoseModel(at);
        ShieldMaterial.check(String.join(" ", metadata.header()), at, diagnostics);
        // Annotations can look like data, so they are passed by count.
        lines.skip(counts.annotationLines());
        Columns columns = Columns.read(lines, counts, metadata.legend(), at);
        double millimetres =
                CurveFormat.scale(Dimension.SHIELDING, columns.thickness().plainUnit(), at);
        double rad = CurveFormat.scale(Dimension.DOSE, columns.dose().unit(), at);
        List<CurveTable.Point> points = new ArrayList<>();
        boolean solar = false;
        for (List<String> cells = lines.next(); !cell(cells, 0).startsWith("End of"); cells = lines.next()) {
            counts.requireWholeRow(cells, lines.at());
            double[] doses = columns.dose().values(cells, lines.at());
            double depth = columns.thickness().values(cells, lines.at())[0];
            points.add(new CurveTable.Point(millimetres * depth, rad * columns.total(doses)));
            solar |= columns.hasSolarProtons(doses);
        }
        counts.requireAllRows(points.size(), lines.at());
        return new CurveTable(at, points, metadata.geometry(), metadata.duration(at), columns.target(), solar);
    }

    /** What the first line of a block announces. {@code rows} is negative where it was not known in advance. */
    private record Counts(
            int textLines,
            int metadataLines,
            int annotationLines,
            int variables,
            int columns,
            int rows,
            int blocksToCome) {
        /** The star, the lines of the whole header, and the counts above. */
        private static final int CELLS = 9;

        static Counts read(Lines lines) {
            List<String> cells = lines.next();
            if (cells.size() < CELLS
                    || !cells.get(0).equals("*")
                    || !cells.subList(1, CELLS).stream().allMatch(count -> count.matches("-?\\d{1,7}"))) {
                throw CurveFormat.cutOff(lines.at(), "a block should open here with '*' and eight counts");
            }
            int[] counts =
                    cells.subList(2, CELLS).stream().mapToInt(Integer::parseInt).toArray();
            return new Counts(counts[0], counts[1], counts[2], counts[3], counts[4], counts[5], counts[6]);
        }

        void requireWholeRow(List<String> cells, Location at) {
            if (cells.size() != columns) {
                throw CurveFormat.cutOff(at, "this row has " + cells.size() + " of " + columns + " columns");
            }
        }

        void requireAllRows(int found, Location at) {
            if (rows >= 0 && found != rows) {
                throw CurveFormat.cutOff(at, "the block has " + found + " of " + rows + " rows");
            }
        }
    }

    /** Lines of a name, a count and values. Each holds for later blocks too, except the legend, which is about one block's columns. */
    private static final class Metadata {
        private static final String LEGEND = "PLT_LEG";

        private final Map<String, List<String>> values = new HashMap<>();

        void read(Lines lines, int count) {
            values.remove(LEGEND);
            for (int i = 0; i < count; i++) {
                List<String> cells = lines.next();
                values.put(cell(cells, 0), cells.subList(Math.min(2, cells.size()), cells.size()));
            }
        }

        void requireDoseModel(Location at) {
            String model = cell(values.getOrDefault("MOD_ABB", List.of()), 0);
            if (!model.equals("SH2") && !model.equals("SH2Q")) {
                throw new Refusal(
                        at,
                        "this is the output of the SPENVIS model " + Words.quote(model)
                                + ", not a dose-depth curve; run SHIELDOSE-2 (SH2 or SH2Q) and use spenvis_s2o.txt or spenvis_sqo.txt");
            }
        }

        List<String> header() {
            return values.getOrDefault("PLT_HDR", List.of());
        }

        /** The names of the dose columns, in lower case. */
        List<String> legend() {
            return values.getOrDefault(LEGEND, List.of()).stream()
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .toList();
        }

        @Nullable
        Geometry geometry() {
            return Geometry.namedIn(cell(header(), 0));
        }

        @Nullable
        Time duration(Location at) {
            List<String> span = values.get("MIS_DUR");
            if (span == null) {
                return null;
            }
            return new Time(
                    PrintedNumbers.number(cell(span, 0), at) * CurveFormat.scale(Dimension.TIME, cell(span, 1), at));
        }
    }

    /** A quantity that takes {@code width} columns from {@code first} on. */
    private record Variable(int first, int width, String unit, String title) {
        /** Without the codes by which a plot raises an exponent, as in {@code g cm!u-2!n}. */
        String plainUnit() {
            return unit.replaceAll("![a-zA-Z]", "");
        }

        double[] values(List<String> cells, Location at) {
            return cells.subList(first, first + width).stream()
                    .mapToDouble(cell -> PrintedNumbers.number(cell, at))
                    .toArray();
        }
    }

    /** Where a row has its thickness and its doses, which {@code legend} names. */
    private record Columns(Variable thickness, Variable dose, List<String> legend) {
        private static final String BEFORE_TARGET = " in ";

        static Columns read(Lines lines, Counts counts, List<String> legend, Location at) {
            Map<String, Variable> variables = new HashMap<>();
            int columns = 0;
            for (int i = 0; i < counts.variables(); i++) {
                List<String> cells = lines.next();
                int width = (int) Math.min(Limits.COLUMNS, PrintedNumbers.number(cell(cells, 2), lines.at()));
                variables.putIfAbsent(
                        cell(cells, 0).toLowerCase(Locale.ROOT),
                        new Variable(columns, width, cell(cells, 1), cell(cells, 3)));
                columns += width;
            }
            Variable thickness = variables.get("thick");
            Variable dose = variables.get("dose");
            if (thickness == null
                    || dose == null
                    || thickness.width() != 1
                    || dose.width() < 1
                    || columns != counts.columns()) {
                throw new Refusal(
                        at,
                        "this block has no usable 'Thick' and 'Dose' columns; use the SHIELDOSE-2 output as SPENVIS wrote it");
            }
            if (dose.width() > 1 && legend.size() != dose.width()) {
                throw new Refusal(
                        at,
                        "PLT_LEG does not name the " + dose.width()
                                + " dose columns; use the file as SPENVIS wrote it");
            }
            return new Columns(thickness, dose, legend);
        }

        /** The dose in the column called Total, or else the sum of all. */
        double total(double[] doses) {
            int total = IntStream.range(0, legend.size())
                    .filter(i -> legend.get(i).startsWith("total"))
                    .findFirst()
                    .orElse(-1);
            double sum = 0;
            for (int i = 0; i < doses.length; i++) {
                if (total < 0 || i == total) {
                    sum += doses[i];
                }
            }
            return sum;
        }

        boolean hasSolarProtons(double[] doses) {
            return IntStream.range(0, doses.length)
                    .anyMatch(i -> doses[i] > 0 && cell(legend, i).contains("sol"));
        }

        /** The material in a title such as "Dose in Si". */
        @Nullable
        String target() {
            String title = dose.title();
            return title.contains(BEFORE_TARGET)
                    ? title.substring(title.lastIndexOf(BEFORE_TARGET) + BEFORE_TARGET.length())
                    : null;
        }
    }

    private static String cell(List<String> cells, int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    private static final class Lines {
        private final InputFile file;
        private final String[] lines;
        private int read;

        Lines(InputFile file, String[] lines) {
            this.file = file;
            this.lines = lines;
        }

        Location at() {
            return file.at(read);
        }

        void skip(int count) {
            for (int i = 0; i < count; i++) {
                next();
            }
        }

        List<String> next() {
            while (read < lines.length && lines[read].isBlank()) {
                read++;
            }
            if (read == lines.length) {
                throw CurveFormat.cutOff(at(), "it ends before its 'End of File' line");
            }
            return CELL.matcher(lines[read++])
                    .results()
                    .map(cell -> (cell.group(1) != null ? cell.group(1) : cell.group(2)).strip())
                    .toList();
        }
    }
}
