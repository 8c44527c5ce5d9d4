package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.InputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The output of NIST's SHIELDOSE-2: a table for each of three geometries, in a time that it does not state. */
final class ShieldoseFormat implements CurveFormat {
    private static final Pattern DEPTHS = Pattern.compile("IMAX\\s+IUNT\\s+\\d+\\s+\\d+\\s+(\\d{1,6})");
    private static final int COLUMNS = 10;
    private static final int MILLIMETRES = 1;
    private static final int SOLAR_PROTONS = 7;

    @Override
    public boolean recognises(String text) {
        return text.contains("Z(mils)") || text.contains("OUTPUT FROM SHIELDOSE");
    }

    @Override
    public List<CurveTable> read(InputFile file, String text) {
        String[] lines = text.split("\n");
        int[] titles = IntStream.range(0, lines.length)
                .filter(i -> lines[i].contains("DOSE") && Geometry.namedIn(lines[i]) != null)
                .toArray();
        Matcher depths = DEPTHS.matcher(text);
        int rows = depths.find() ? Integer.parseInt(depths.group(1)) : 1;
        List<CurveTable> tables = new ArrayList<>();
        for (int i = 0; i < titles.length; i++) {
            CurveTable table = table(file, lines, titles[i], i + 1 < titles.length ? titles[i + 1] : lines.length);
            if (table.points().size() < rows) {
                throw CurveTable.cutOff(
                        table.at(), "this table has " + table.points().size() + " of " + rows + " rows");
            }
            rows = table.points().size();
            tables.add(table);
        }
        if (tables.isEmpty() || tables.size() % 3 != 0) {
            throw CurveTable.cutOff(
                    file.at(lines.length), "it has " + tables.size() + " dose tables where SHIELDOSE-2 writes three");
        }
        return tables;
    }

    private static CurveTable table(InputFile file, String[] lines, int title, int end) {
        // The sphere's table holds half the dose at its centre.
        double scale = lines[title].contains("1/2") ? 2 : 1;
        List<CurveTable.Point> points = new ArrayList<>();
        String target = null;
        boolean solar = false;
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
                double[] row = CurveTable.row(line, COLUMNS, file.at(i + 1));
                points.add(new CurveTable.Point(row[MILLIMETRES], scale * row[COLUMNS - 1]));
                solar |= row[SOLAR_PROTONS] > 0;
            }
        }
        return new CurveTable(file.at(title + 1), points, Geometry.namedIn(lines[title]), null, target, solar);
    }
}
