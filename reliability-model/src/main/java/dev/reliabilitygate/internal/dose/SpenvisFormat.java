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
        Map<String, List<String>> metadata = new HashMap<>();
        int toCome = 1;
        while (toCome > 0) {
            List<String> opening = lines.next();
            Location at = lines.at();
            if (opening.size() < 9
                    || !opening.get(0).equals("*")
                    || !opening.subList(1, 9).stream().allMatch(count -> count.matches("-?\\d{1,7}"))) {
                throw CurveFormat.cutOff(at, "a block should open here with '*' and eight counts");
            }
            int[] counts =
                    opening.subList(1, 9).stream().mapToInt(Integer::parseInt).toArray();
            lines.skip(counts[1]);
            metadata.remove("PLT_LEG");
            for (int i = 0; i < counts[2]; i++) {
                List<String> cells = lines.next();
                metadata.put(cell(cells, 0), cells.subList(Math.min(2, cells.size()), cells.size()));
            }
            requireDoseModel(metadata, at);
            ShieldMaterial.check(String.join(" ", metadata.getOrDefault("PLT_HDR", List.of())), at, diagnostics);
            // Annotations can look like data, so they are passed by count.
            lines.skip(counts[3]);
            tables.add(block(lines, counts, metadata, at));
            toCome = counts[7];
        }
        return tables;
    }

    private static void requireDoseModel(Map<String, List<String>> metadata, Location at) {
        String model = cell(metadata.getOrDefault("MOD_ABB", List.of()), 0);
        if (!model.equals("SH2") && !model.equals("SH2Q")) {
            throw new Refusal(
                    at,
                    "this is the output of the SPENVIS model " + Words.quote(model)
                            + ", not a dose-depth curve; run SHIELDOSE-2 (SH2 or SH2Q) and use spenvis_s2o.txt or spenvis_sqo.txt");
        }
    }

    private record Variable(int first, int width, String unit, String title) {}

    private static CurveTable block(Lines lines, int[] counts, Map<String, List<String>> metadata, Location at) {
        Map<String, Variable> variables = new HashMap<>();
        int columns = 0;
        for (int i = 0; i < counts[4]; i++) {
            List<String> cells = lines.next();
            int width = (int) Math.min(Limits.COLUMNS, PrintedNumbers.number(cell(cells, 2), lines.at()));
            variables.putIfAbsent(
                    cell(cells, 0).toLowerCase(Locale.ROOT),
                    new Variable(columns, width, cell(cells, 1), cell(cells, 3)));
            columns += width;
        }
        Variable thickness = variables.get("thick");
        Variable dose = variables.get("dose");
        if (thickness == null || dose == null || thickness.width() != 1 || dose.width() < 1 || columns != counts[5]) {
            throw new Refusal(
                    at,
                    "this block has no usable 'Thick' and 'Dose' columns; use the SHIELDOSE-2 output as SPENVIS wrote it");
        }
        List<String> legend = metadata.getOrDefault("PLT_LEG", List.of()).stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        if (dose.width() > 1 && legend.size() != dose.width()) {
            throw new Refusal(
                    at,
                    "PLT_LEG does not name the " + dose.width() + " dose columns; use the file as SPENVIS wrote it");
        }
        int total = IntStream.range(0, legend.size())
                .filter(i -> legend.get(i).startsWith("total"))
                .findFirst()
                .orElse(-1);
        double millimetres =
                CurveFormat.scale(Dimension.SHIELDING, thickness.unit().replaceAll("![a-zA-Z]", ""), at);
        double rad = CurveFormat.scale(Dimension.DOSE, dose.unit(), at);
        List<CurveTable.Point> points = new ArrayList<>();
        boolean solar = false;
        for (List<String> cells = lines.next(); !cell(cells, 0).startsWith("End of"); cells = lines.next()) {
            if (cells.size() != columns) {
                throw CurveFormat.cutOff(lines.at(), "this row has " + cells.size() + " of " + columns + " columns");
            }
            double sum = 0;
            for (int i = 0; i < dose.width(); i++) {
                double value = PrintedNumbers.number(cells.get(dose.first() + i), lines.at());
                sum += total < 0 || i == total ? value : 0;
                solar |= value > 0 && cell(legend, i).contains("sol");
            }
            points.add(new CurveTable.Point(
                    millimetres * PrintedNumbers.number(cells.get(thickness.first()), lines.at()), rad * sum));
        }
        if (counts[6] >= 0 && points.size() != counts[6]) {
            throw CurveFormat.cutOff(lines.at(), "the block has " + points.size() + " of " + counts[6] + " rows");
        }
        List<String> days = metadata.get("MIS_DUR");
        Time duration = days == null
                ? null
                : new Time(PrintedNumbers.number(cell(days, 0), at)
                        * CurveFormat.scale(Dimension.TIME, cell(days, 1), at));
        Geometry geometry = Geometry.namedIn(cell(metadata.getOrDefault("PLT_HDR", List.of()), 0));
        String target = dose.title().contains(" in ")
                ? dose.title().substring(dose.title().lastIndexOf(" in ") + 4)
                : null;
        return new CurveTable(at, points, geometry, duration, target, solar);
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
