package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as Fortran and C print them. */
final class PrintedNumbers {
    /** Fortran leaves out the letter before an exponent of three digits, as in {@code 1.5-100}. */
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[eEdD]([+-]?\\d{1,3})|([+-]\\d{3}))?");

    /** A sign and two digits. */
    private static final int USUAL_EXPONENT_LENGTH = 3;

    private PrintedNumbers() {}

    /** A finite number of 0 or more. */
    static double number(String text, Location at) {
        Matcher parts = NUMBER.matcher(text.strip());
        double value = parts.matches() ? value(parts) : Double.NaN;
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
        if (cells.length != columns || exponentLength(cells[columns - 1]) < exponentLength(cells[0])) {
            throw CurveFormat.cutOff(at, "this row is incomplete");
        }
        return Arrays.stream(cells).mapToDouble(cell -> number(cell, at)).toArray();
    }

    private static double value(Matcher parts) {
        String exponent = exponent(parts);
        return Double.parseDouble(exponent.isEmpty() ? parts.group(1) : parts.group(1) + "e" + exponent);
    }

    /** How much of an exponent a number has, up to the usual length; -1 if it is no number. */
    private static int exponentLength(String number) {
        Matcher parts = NUMBER.matcher(number);
        return parts.matches() ? Math.min(USUAL_EXPONENT_LENGTH, exponent(parts).length()) : -1;
    }

    /** Empty if there is none. */
    private static String exponent(Matcher parts) {
        if (parts.group(2) != null) {
            return parts.group(2);
        }
        return parts.group(3) == null ? "" : parts.group(3);
    }
}
