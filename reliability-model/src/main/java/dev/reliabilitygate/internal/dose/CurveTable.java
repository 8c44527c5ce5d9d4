package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Dimension;
import dev.reliabilitygate.internal.quantity.Time;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One dose-depth table as a file has it.
 *
 * @param duration the time in which the dose builds up, if the file says
 * @param target the material in which the dose is taken, if the file says
 */
record CurveTable(
        Location at,
        List<Point> points,
        @Nullable Geometry geometry,
        @Nullable Time duration,
        @Nullable String target,
        boolean solarProtons) {
    /** {@code lost} names a component that the file has lost at this depth; empty if none. */
    record Point(double millimetres, double rad, String lost) {
        Point(double millimetres, double rad) {
            this(millimetres, rad, "");
        }
    }

    private static final Pattern OTHER_SHIELD = Pattern.compile(
            "(?i:tantalum|tungsten|\\blead\\b|copper|steel|\\biron\\b|titanium|polyethylene|\\bcfrp\\b)|\\b(?:Ta|Pb|Cu|Fe|Ti|W)\\b");

    /** Warns if a title or a header names a shield that is not of aluminium. */
    static void checkShield(String words, Location at, Diagnostics diagnostics) {
        Matcher material = OTHER_SHIELD.matcher(words);
        if (material.find()) {
            diagnostics.warn(
                    at,
                    "this curve is for a shield of " + material.group()
                            + ", and 'shielding' is read against it as it stands; behind aluminium the dose can be several times higher, so run the model for the shield that you have");
        }
    }

    private static final Pattern FORTRAN =
            Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[eEdD]([+-]?\\d{1,3})|([+-]\\d{3}))?");

    /** A number as Fortran and C print it. */
    static double number(String text, Location at) {
        Matcher parts = FORTRAN.matcher(text.strip());
        double value = Double.NaN;
        if (parts.matches()) {
            String exponent = parts.group(2) != null ? parts.group(2) : parts.group(3);
            value = Double.parseDouble(parts.group(1) + "e" + (exponent == null ? "0" : exponent));
        }
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw new Refusal(
                    at,
                    Words.quote(text.strip())
                            + " is not a number of 0 or more; the file is cut off or damaged, so save it again");
        }
        return value;
    }

    /** The numbers of a row that blanks separate. A cut can leave a valid number, such as 4.120E+0, so the last is checked. */
    static double[] row(String line, int columns, Location at) {
        String[] cells = line.strip().split("\\s+");
        if (cells.length != columns || shape(cells[columns - 1]) < shape(cells[0])) {
            throw cutOff(at, "this row is incomplete");
        }
        return Arrays.stream(cells).mapToDouble(cell -> number(cell, at)).toArray();
    }

    /** How much of an exponent a number has, up to the usual sign and two digits. */
    private static int shape(String number) {
        Matcher parts = FORTRAN.matcher(number);
        if (!parts.matches()) {
            return -1;
        }
        String exponent = parts.group(2) != null ? parts.group(2) : parts.group(3);
        return exponent == null ? 0 : Math.min(3, exponent.length());
    }

    static Refusal cutOff(Location at, String sign) {
        return new Refusal(at, "the file is cut off or damaged (truncated): " + sign + "; save the whole file again");
    }

    static double scale(Dimension dimension, String unit, Location at) {
        return dimension.convert(BigDecimal.ONE, unit, unit, at);
    }
}
