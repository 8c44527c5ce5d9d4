package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.quantity.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The output of NIST's SHIELDOSE-2: a table for each of three geometries, in a time that it does not state. */
final class ShieldoseFormat implements CurveFormat {
    /** The header's number of depths, and the code of the unit in which they were given. */
    private static final Pattern DEPTHS = Pattern.compile("IMAX\\s+IUNT\\s+\\d+\\s+\\d+\\s+(\\d{1,6})\\s+(\\d)");

    private static final String BEFORE_TARGET = "rads ";
    private static final int TABLES_OF_A_RUN = 3;
    private static final int COLUMNS = 10;
    private static final int TOTAL_COLUMN = 9;

    /** Our choice: a lost component under this share of the dose does not matter. */
    private static final double NEGLIGIBLE = 0.01;

    /** The parts of the dose, each with its column. */
    private enum Component {
        ELECTRONS(3, "electrons"),
        BREMSSTRAHLUNG(4, "bremsstrahlung"),
        TRAPPED_PROTONS(6, "trapped protons"),
        SOLAR_PROTONS(7, "solar protons");

        private final int column;
        private final String words;

        Component(int column, String words) {
            this.column = column;
            this.words = words;
        }
    }

    /** Each depth is printed in three units. It is read in the one in which it was given, since the others are rounded. */
    private enum DepthUnit {
        MILS(0, "mil"),
        MILLIMETRES(1, "mm"),
        AREAL_DENSITY(2, "g/cm2");

        private final int column;
        private final String symbol;

        DepthUnit(int column, String symbol) {
            this.column = column;
            this.symbol = symbol;
        }

        static DepthUnit ofCode(String code) {
            return switch (code) {
                case "1" -> MILS;
                case "2" -> AREAL_DENSITY;
                default -> MILLIMETRES;
            };
        }
    }

    /** A table as it is printed. */
    private record Printed(
            Location at, String title, @Nullable String target, List<double[]> rows) {}

    @Override
    public boolean recognises(String text) {
        return text.contains("Z(mils)") || text.contains("OUTPUT FROM SHIELDOSE");
    }

    @Override
    public List<CurveTable> read(InputFile file, String text, Diagnostics diagnostics) {
        String[] lines = text.split("\n");
        Matcher depths = DEPTHS.matcher(text);
        boolean stated = depths.find();
        int leastRows = stated ? Integer.parseInt(depths.group(1)) : 1;
        DepthUnit unit = stated ? DepthUnit.ofCode(depths.group(2)) : DepthUnit.MILLIMETRES;
        List<CurveTable> tables = new ArrayList<>();
        List<double[]> rowsBefore = List.of();
        for (int title = nextTitle(lines, 0); title < lines.length; title = nextTitle(lines, title + 1)) {
            Printed table = printed(file, lines, title);
            if (table.rows().size() < leastRows) {
                throw CurveFormat.cutOff(
                        table.at(), "this table has " + table.rows().size() + " of " + leastRows + " rows");
            }
            tables.add(curve(table, rowsBefore, unit));
            rowsBefore = table.rows();
            leastRows = rowsBefore.size();
        }
        if (tables.isEmpty() || tables.size() % TABLES_OF_A_RUN != 0) {
            throw CurveFormat.cutOff(
                    file.at(lines.length), "it has " + tables.size() + " dose tables where SHIELDOSE-2 writes three");
        }
        return tables;
    }

    /** The index of the first title from this line on, or the number of lines if there is none. */
    private static int nextTitle(String[] lines, int from) {
        for (int i = from; i < lines.length; i++) {
            if (lines[i].contains("DOSE") && Geometry.namedIn(lines[i]) != null) {
                return i;
            }
        }
        return lines.length;
    }

    private static Printed printed(InputFile file, String[] lines, int title) {
        List<double[]> rows = new ArrayList<>();
        String target = null;
        boolean inRows = false;
        int end = nextTitle(lines, title + 1);
        for (int i = title + 1; i < end; i++) {
            String line = lines[i].strip();
            if (line.startsWith(BEFORE_TARGET)) {
                target = line.substring(BEFORE_TARGET.length()).strip();
            } else if (line.contains("Z(mm)")) {
                inRows = true;
            } else if (inRows && !line.isEmpty()) {
                if (!Character.isDigit(line.charAt(0))) {
                    break;
                }
                rows.add(PrintedNumbers.row(line, COLUMNS, file.at(i + 1)));
            }
        }
        return new Printed(file.at(title + 1), lines[title], target, rows);
    }

    /** The sphere's table holds half the dose at its centre, and is derived from the semi-infinite one that is printed before it. */
    private static CurveTable curve(Printed table, List<double[]> rowsBefore, DepthUnit unit) {
        double scale = table.title().contains("1/2") ? 2 : 1;
        Geometry geometry = Geometry.namedIn(table.title());
        double millimetres = CurveFormat.scale(Dimension.SHIELDING, unit.symbol, table.at());
        List<CurveTable.Point> points = new ArrayList<>();
        boolean solar = false;
        for (int i = 0; i < table.rows().size(); i++) {
            double[] row = table.rows().get(i);
            boolean derived = geometry == Geometry.SPHERE && i < rowsBefore.size();
            String lost = derived ? lostComponent(row, rowsBefore.get(i)) : "";
            points.add(new CurveTable.Point(millimetres * row[unit.column], scale * row[TOTAL_COLUMN], lost));
            solar |= row[Component.SOLAR_PROTONS.column] > 0;
        }
        return new CurveTable(table.at(), points, geometry, null, table.target(), solar);
    }

    /** Where the semi-infinite table has too few depths, a component of the sphere's comes out as 0. Empty if none does. */
    private static String lostComponent(double[] sphere, double[] semiInfinite) {
        String lost = "";
        for (Component component : Component.values()) {
            if (sphere[component.column] == 0 && semiInfinite[component.column] > NEGLIGIBLE * sphere[TOTAL_COLUMN]) {
                lost = component.words;
            }
        }
        return lost;
    }
}
