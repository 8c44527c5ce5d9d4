package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.quantity.Dimension;
import dev.reliabilitygate.internal.quantity.Time;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** OMERE's {@code .dos}: a header of # lines, then rows whose last column is the total. */
final class OmereFormat implements CurveFormat {
    private static final Pattern LIFETIME = Pattern.compile("(?i)#\\s*(?:mission\\s+)?life\\s?time\\s*:(.*)");
    private static final Pattern SPAN = Pattern.compile("(\\d+(?:[.,]\\d+)?(?:[eE][+-]?\\d+)?)\\s*([A-Za-z]+)");
    private static final Pattern DISPLACEMENT =
            Pattern.compile("(?im)^#.*(?:displacement|equivalent fluence|\\bNIEL\\b|\\bTNID\\b|non.?ioni[sz]ing)");
    private static final Pattern TARGET = Pattern.compile("(?i)#\\s*target(?: material)?\\s*:(.*)");
    /** The titles of the columns stand in up to this many lines above their units. */
    private static final int TITLE_LINES = 3;

    private static final int NONE = -1;

    /** A spreadsheet's table may name OMERE in a comment too, and is told apart by its commas. */
    @Override
    public boolean recognises(String text) {
        String upper = text.toUpperCase(Locale.ROOT);
        if (!isComment(text) || !upper.contains("OMERE")) {
            return false;
        }
        return upper.contains("LIFETIME")
                || namesADoseCurve(text)
                || upper.contains("DISPLACEMENT")
                || !text.contains(",");
    }

    @Override
    public List<CurveTable> read(InputFile file, String text, Diagnostics diagnostics) {
        if (DISPLACEMENT.matcher(text).find() && !namesADoseCurve(text)) {
            throw new Refusal(
                    file.at(1),
                    "this is OMERE's output for displacement damage, which is not modelled; use its total ionising dose output (.dos)");
        }
        return new Scan(file, text.split("\n"), diagnostics).tables();
    }

    /** One pass over a file. What a header line says holds for all the tables below it. */
    private static final class Scan {
        private final InputFile file;
        private final String[] lines;
        private final Diagnostics diagnostics;
        private @Nullable Time duration;
        private @Nullable String target;
        private @Nullable Geometry geometry;
        private int unitsLine = NONE;

        Scan(InputFile file, String[] lines, Diagnostics diagnostics) {
            this.file = file;
            this.lines = lines;
            this.diagnostics = diagnostics;
        }

        List<CurveTable> tables() {
            List<CurveTable> tables = new ArrayList<>();
            int next = 0;
            while (next < lines.length) {
                int end = next + 1;
                if (isComment(lines[next]) || namesADoseCurve(lines[next])) {
                    readHeader(next);
                } else if (!lines[next].isBlank() && unitsLine != NONE) {
                    end = nextComment(next);
                    tables.add(table(next, end));
                }
                next = end;
            }
            if (tables.isEmpty()) {
                throw CurveFormat.cutOff(
                        file.at(lines.length),
                        "it has no rows of thickness and dose under a line of units; it should be OMERE's total dose output (.dos)");
            }
            return tables;
        }

        private void readHeader(int index) {
            String line = lines[index].strip();
            Matcher lifetime = LIFETIME.matcher(line);
            Matcher material = TARGET.matcher(line);
            if (lifetime.matches()) {
                if (duration == null) {
                    duration = span(lifetime.group(1), at(index));
                }
            } else if (material.matches()) {
                target = material.group(1).strip();
            } else if (namesADoseCurve(line)) {
                geometry = Geometry.namedIn(line);
            } else {
                readRemark(line, index);
            }
        }

        private void readRemark(String line, int index) {
            if (line.toLowerCase(Locale.ROOT).contains("shield")) {
                ShieldMaterial.check(line, at(index), diagnostics);
            }
            if (isUnitsLine(words(line))) {
                unitsLine = index;
            }
        }

        private int nextComment(int from) {
            int index = from;
            while (index < lines.length && !isComment(lines[index])) {
                index++;
            }
            return index;
        }

        private CurveTable table(int from, int to) {
            String[] units = words(lines[unitsLine]);
            int total = units.length - 1;
            double millimetres = CurveFormat.scale(Dimension.SHIELDING, thicknessUnit(units), at(unitsLine));
            double rad = CurveFormat.scale(Dimension.DOSE, units[total], at(unitsLine));
            int solarColumn = solarColumn();
            List<CurveTable.Point> points = new ArrayList<>();
            boolean solar = false;
            for (int i = from; i < to; i++) {
                if (!lines[i].isBlank()) {
                    double[] row = PrintedNumbers.row(lines[i], units.length, at(i));
                    points.add(new CurveTable.Point(millimetres * row[0], rad * row[total]));
                    solar |= solarColumn > 0 && solarColumn <= total && row[solarColumn] > 0;
                }
            }
            return new CurveTable(at(from), points, geometry, duration, target, solar);
        }

        /** The column whose title has the word "solar", or {@link #NONE}. */
        private int solarColumn() {
            int column = NONE;
            for (int i = Math.max(0, unitsLine - TITLE_LINES); i < unitsLine; i++) {
                List<String> titles = Arrays.asList(words(lines[i].toLowerCase(Locale.ROOT)));
                column = Math.max(column, titles.indexOf("solar"));
            }
            return column;
        }

        private Location at(int index) {
            return file.at(index + 1);
        }
    }

    private static boolean isComment(String line) {
        return line.stripLeading().startsWith("#");
    }

    private static boolean namesADoseCurve(String text) {
        return text.toUpperCase(Locale.ROOT).contains("DOSE CURVE");
    }

    private static boolean isUnitsLine(String[] words) {
        return words.length > 1
                && Dimension.SHIELDING.knows(thicknessUnit(words))
                && Dimension.DOSE.knows(words[words.length - 1]);
    }

    private static String thicknessUnit(String[] words) {
        return words[0].replace(".", "");
    }

    private static String[] words(String comment) {
        return comment.replace('#', ' ').strip().split("\\s+");
    }

    private static @Nullable Time span(String text, Location at) {
        double hours = SPAN.matcher(text)
                .results()
                .mapToDouble(part -> Dimension.TIME.parse(part.group(), at))
                .sum();
        return hours > 0 ? new Time(hours) : null;
    }
}
