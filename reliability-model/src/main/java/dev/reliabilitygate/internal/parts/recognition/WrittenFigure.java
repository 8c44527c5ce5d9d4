package dev.reliabilitygate.internal.parts.recognition;

import dev.reliabilitygate.internal.quantity.Figures;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number with its unit, as it stands in a cell: 4K7, 100NF, 6V3, 1/8W or 10 OHM.
 *
 * @param digits the number as it is written, up to any letter within it
 * @param number not finite if the digits make none
 * @param prefix the letter before the unit, or the one that stands for the decimal point
 * @param end the place in the text after it
 */
record WrittenFigure(String digits, double number, String prefix, String unit, int end) {
    private static final int MOST_DIGITS = 9;

    /** The units that most figures in a BOM have. The prefix is all but the last letter. */
    private static final List<String> USUAL_UNITS = List.of("V", "R", "PF", "NF", "UF", "%", "W", "A");

    /** It is compiled only for a row that has an unusual figure. */
    private static final class AnyFigure {
        private static final String NUMBER = "(?<digits>\\d{1,9}(?:[.,]\\d{1,9}|/\\d{1,2}(?= ?W))?|\\.\\d{1,9})";
        private static final String LETTER_AS_POINT = "(?<point>[PNURKMVE])(?<decimals>\\d{1,3})(?<after>[FH]?)";
        private static final String UNIT =
                " ?(?<prefix>[PNUMK]?) ?(?<unit>F|HZ|H|V(?:DC|AC|OLTS?|WM)?|W|A|OHMS?|Ω|R|E|%)?";

        static final Pattern PATTERN =
                Pattern.compile(NUMBER + "(?:" + LETTER_AS_POINT + "|" + UNIT + ")(?![A-Z\\d]|\\.\\d)");
    }

    /** The figure that starts at this place of a text in upper case; null if none does. */
    static @Nullable WrittenFigure at(String text, int start) {
        WrittenFigure usual = usualAt(text, start);
        return usual != null ? usual : anyAt(text, start);
    }

    /** A word of a whole number and a usual unit, which is quicker seen than matched. */
    static @Nullable WrittenFigure usualAt(String text, int start) {
        int afterDigits = start;
        while (afterDigits < text.length() && text.charAt(afterDigits) >= '0' && text.charAt(afterDigits) <= '9') {
            afterDigits++;
        }
        if (afterDigits == start || afterDigits - start > MOST_DIGITS) {
            return null;
        }
        for (String unit : USUAL_UNITS) {
            int end = afterDigits + unit.length();
            if (text.startsWith(unit, afterDigits) && (end == text.length() || text.charAt(end) == ' ')) {
                String digits = text.substring(start, afterDigits);
                int last = unit.length() - 1;
                return new WrittenFigure(
                        digits, Integer.parseInt(digits), unit.substring(0, last), unit.substring(last), end);
            }
        }
        return null;
    }

    static @Nullable WrittenFigure anyAt(String text, int start) {
        Matcher match = AnyFigure.PATTERN.matcher(text).region(start, text.length());
        if (!match.lookingAt()) {
            return null;
        }
        String digits = match.group("digits");
        if (match.group("point") != null) {
            return new WrittenFigure(
                    digits,
                    valueOf(digits + "." + match.group("decimals")),
                    match.group("point"),
                    match.group("after"),
                    match.end());
        }
        return new WrittenFigure(
                digits,
                valueOf(digits),
                match.group("prefix"),
                Objects.requireNonNullElse(match.group("unit"), ""),
                match.end());
    }

    /** A comma before three digits marks thousands, which is the costlier reading of a capacitance. */
    private static double valueOf(String text) {
        int slash = text.indexOf('/');
        try {
            if (slash > 0) {
                return Double.parseDouble(text.substring(0, slash)) / Double.parseDouble(text.substring(slash + 1));
            }
            boolean thousands = text.length() > 4 && text.indexOf(',') == text.length() - 4 && text.charAt(0) != '0';
            return Double.parseDouble(text.replace(",", thousands ? "" : "."));
        } catch (NumberFormatException twoPoints) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** The number in its base unit. M is milli. */
    double scaled() {
        int power = switch (prefix) {
            case "P" -> -12;
            case "N" -> -9;
            case "U" -> -6;
            case "M" -> -3;
            case "K" -> 3;
            default -> 0;
        };
        return power == 0
                ? number
                : Figures.shortest(number).scaleByPowerOfTen(power).doubleValue();
    }

    boolean isAVoltage() {
        return prefix.equals("V") || unit.startsWith("V");
    }
}
