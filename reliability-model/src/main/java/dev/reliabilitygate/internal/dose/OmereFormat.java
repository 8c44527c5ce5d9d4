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

    @Override
    public boolean recognises(String text) {
        String upper = text.toUpperCase(Locale.ROOT);
        return upper.stripLeading().startsWith("#")
                && upper.contains("OMERE")
                && (upper.contains("LIFETIME")
                        || upper.contains("DOSE CURVE")
                        || upper.contains("DISPLACEMENT")
                        || !upper.contains(","));
    }

    @Override
    public List<CurveTable> read(InputFile file, String text, Diagnostics diagnostics) {
        if (DISPLACEMENT.matcher(text).find() && !text.toUpperCase(Locale.ROOT).contains("DOSE CURVE")) {
            throw new Refusal(
                    file.at(1),
                    "this is OMERE's output for displacement damage, which is not modelled; use its total ionising dose output (.dos)");
        }
        String[] lines = text.split("\n");
        List<CurveTable> tables = new ArrayList<>();
        Time duration = null;
        String target = null;
        Geometry geometry = null;
        int units = -1;
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i].strip();
            Matcher lifetime = LIFETIME.matcher(line);
            Matcher material = TARGET.matcher(line);
            if (lifetime.matches()) {
                duration = duration == null ? span(lifetime.group(1), file.at(i + 1)) : duration;
            } else if (material.matches()) {
                target = material.group(1).strip();
            } else if (line.toUpperCase(Locale.ROOT).contains("DOSE CURVE")) {
                geometry = Geometry.namedIn(line);
            } else if (line.startsWith("#")) {
                if (line.toLowerCase(Locale.ROOT).contains("shield")) {
                    ShieldMaterial.check(line, file.at(i + 1), diagnostics);
                }
                units = isUnitsLine(words(line)) ? i : units;
            } else if (!line.isEmpty() && units >= 0) {
                int end = i;
                while (end < lines.length && !lines[end].strip().startsWith("#")) {
                    end++;
                }
                tables.add(table(
                        file,
                        lines,
                        units,
                        i,
                        end,
                        new CurveTable(file.at(i + 1), List.of(), geometry, duration, target, false)));
                i = end - 1;
            }
        }
        if (tables.isEmpty()) {
            throw CurveFormat.cutOff(
                    file.at(lines.length),
                    "it has no rows of thickness and dose under a line of units; it should be OMERE's total dose output (.dos)");
        }
        return tables;
    }

    private static CurveTable table(
            InputFile file, String[] lines, int unitsLine, int from, int to, CurveTable header) {
        String[] units = words(lines[unitsLine]);
        double millimetres = CurveFormat.scale(Dimension.SHIELDING, thicknessUnit(units), file.at(unitsLine + 1));
        double rad = CurveFormat.scale(Dimension.DOSE, units[units.length - 1], file.at(unitsLine + 1));
        int solarColumn = -1;
        for (int i = Math.max(0, unitsLine - 3); i < unitsLine; i++) {
            solarColumn = Math.max(
                    solarColumn,
                    Arrays.asList(words(lines[i].toLowerCase(Locale.ROOT))).indexOf("solar"));
        }
        List<CurveTable.Point> points = new ArrayList<>();
        boolean solar = false;
        for (int i = from; i < to; i++) {
            if (!lines[i].isBlank()) {
                double[] row = PrintedNumbers.row(lines[i], units.length, file.at(i + 1));
                points.add(new CurveTable.Point(millimetres * row[0], rad * row[row.length - 1]));
                solar |= solarColumn > 0 && solarColumn < row.length && row[solarColumn] > 0;
            }
        }
        return new CurveTable(header.at(), points, header.geometry(), header.duration(), header.target(), solar);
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
