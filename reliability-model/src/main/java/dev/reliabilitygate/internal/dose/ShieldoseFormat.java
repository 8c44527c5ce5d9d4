package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.quantity.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The output of NIST's SHIELDOSE-2: a table for each of three geometries, in a time that it does not state. */
final class ShieldoseFormat implements CurveFormat {
    private static final Pattern DEPTHS = Pattern.compile("IMAX\\s+IUNT\\s+\\d+\\s+\\d+\\s+(\\d{1,6})\\s+(\\d)");
    private static final int COLUMNS = 10;
    private static final int SOLAR_PROTONS = 7;
    private static final Map<Integer, String> COMPONENTS = new TreeMap<>(
            Map.of(3, "electrons", 4, "bremsstrahlung", 6, "trapped protons", SOLAR_PROTONS, "solar protons"));

    /** Our choice: a lost component under this share of the dose does not matter. */
    private static final double NEGLIGIBLE = 0.01;

    /** A table as it is printed. */
    private record Printed(
            int title, String heading, @Nullable String target, List<double[]> rows) {}

    @Override
    public boolean recognises(String text) {
        return text.contains("Z(mils)") || text.contains("OUTPUT FROM SHIELDOSE");
    }

    @Override
    public List<CurveTable> read(InputFile file, String text, Diagnostics diagnostics) {
        String[] lines = text.split("\n");
        int[] titles = IntStream.range(0, lines.length)
                .filter(i -> lines[i].contains("DOSE") && Geometry.namedIn(lines[i]) != null)
                .toArray();
        Matcher depths = DEPTHS.matcher(text);
        boolean stated = depths.find();
        int rows = stated ? Integer.parseInt(depths.group(1)) : 1;
        List<CurveTable> tables = new ArrayList<>();
        Printed before = null;
        for (int i = 0; i < titles.length; i++) {
            Printed table = printed(file, lines, titles[i], i + 1 < titles.length ? titles[i + 1] : lines.length);
            if (table.rows().size() < rows) {
                throw CurveFormat.cutOff(
                        file.at(titles[i] + 1), "this table has " + table.rows().size() + " of " + rows + " rows");
            }
            rows = table.rows().size();
            tables.add(curve(file, table, before, stated ? depths.group(2) : ""));
            before = table;
        }
        if (tables.isEmpty() || tables.size() % 3 != 0) {
            throw CurveFormat.cutOff(
                    file.at(lines.length), "it has " + tables.size() + " dose tables where SHIELDOSE-2 writes three");
        }
        return tables;
    }

    private static Printed printed(InputFile file, String[] lines, int title, int end) {
        List<double[]> rows = new ArrayList<>();
        String target = null;
        boolean inRows = false;
        for (int i = title + 1; i < end; i++) {
            String line = lines[i].strip();
            if (line.startsWith("rads ")) {
                target = line.substring(5).strip();
            } else if (line.contains("Z(mm)")) {
                inRows = true;
            } else if (inRows && !line.isEmpty()) {
                if (!Character.isDigit(line.charAt(0))) {
                    break;
                }
                rows.add(PrintedNumbers.row(line, COLUMNS, file.at(i + 1)));
            }
        }
        return new Printed(title, lines[title], target, rows);
    }

    /**
     * The sphere's table holds half the dose at its centre. It is derived from the semi-infinite one {@code before} it, and where
     * that has too few depths a component comes out as 0. Depths are taken in the {@code unit} in which they were given, since the
     * other columns are rounded.
     */
    private static CurveTable curve(InputFile file, Printed table, @Nullable Printed before, String unit) {
        Location at = file.at(table.title() + 1);
        double scale = table.heading().contains("1/2") ? 2 : 1;
        Geometry geometry = Geometry.namedIn(table.heading());
        int column = unit.equals("1") ? 0 : unit.equals("2") ? 2 : 1;
        double millimetres = CurveFormat.scale(
                Dimension.SHIELDING, List.of("mil", "mm", "g/cm2").get(column), at);
        List<CurveTable.Point> points = new ArrayList<>();
        boolean solar = false;
        for (int i = 0; i < table.rows().size(); i++) {
            double[] row = table.rows().get(i);
            String lost = "";
            for (Map.Entry<Integer, String> component : COMPONENTS.entrySet()) {
                if (geometry == Geometry.SPHERE
                        && before != null
                        && i < before.rows().size()
                        && row[component.getKey()] == 0
                        && before.rows().get(i)[component.getKey()] > NEGLIGIBLE * row[COLUMNS - 1]) {
                    lost = component.getValue();
                }
            }
            points.add(new CurveTable.Point(millimetres * row[column], scale * row[COLUMNS - 1], lost));
            solar |= row[SOLAR_PROTONS] > 0;
        }
        return new CurveTable(at, points, geometry, null, table.target(), solar);
    }
}
