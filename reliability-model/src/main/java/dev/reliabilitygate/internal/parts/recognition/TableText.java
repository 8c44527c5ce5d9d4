package dev.reliabilitygate.internal.parts.recognition;

import java.util.Locale;
import java.util.Set;

/** A cell's text as the recognition tables see it, and where its words start and end. */
final class TableText {
    private static final Set<String> PLAIN_UNITS = Set.of("PF", "NF", "UF", "V", "K", "R", "W", "A", "MA", "%");

    private TableText() {}

    /** In upper case, with blanks for underscores and U for the micro sign. */
    static String of(String text) {
        return text.replace('µ', 'u')
                .replace('μ', 'u')
                .replace('\u2126', 'Ω')
                .replace('_', ' ')
                .replace('\n', ' ')
                .toUpperCase(Locale.ROOT);
    }

    /** A part number also loses its hyphens and blanks, since no two sources place them alike. */
    static String ofANumber(String number) {
        return of(number).replace("-", "").replace(" ", "");
    }

    /**
     * The text without the plain figures that open it, such as {@code 100NF 16V}, in which no table looks for anything. The blank after
     * them stays, since the rest is not the start of a cell.
     */
    static String afterPlainFigures(String text) {
        int end = plainFigureEnd(text, 0);
        while (end > 0 && end < text.length()) {
            int next = plainFigureEnd(text, end + 1);
            if (next == end + 1) {
                break;
            }
            end = next;
        }
        return text.substring(end);
    }

    /** The first place from here on that is neither a blank nor within a plain figure; the text's length if there is none. */
    static int nextToSearch(String text, int from) {
        int at = from;
        while (at < text.length()) {
            int next = skipBlankOrPlainFigure(text, at);
            if (next == at) {
                return at;
            }
            at = next;
        }
        return at;
    }

    private static int skipBlankOrPlainFigure(String text, int at) {
        if (text.charAt(at) == ' ') {
            return at + 1;
        }
        return at == 0 || text.charAt(at - 1) == ' ' ? plainFigureEnd(text, at) : at;
    }

    /** The end of a word such as 100NF, 16V or 47K, in which no table looks for anything; else {@code from}. */
    private static int plainFigureEnd(String text, int from) {
        int unit = from;
        while (unit < text.length() && (Character.isDigit(text.charAt(unit)) || text.charAt(unit) == '.')) {
            unit++;
        }
        if (unit == from) {
            return from;
        }
        int blank = text.indexOf(' ', unit);
        int end = blank < 0 ? text.length() : blank;
        return PLAIN_UNITS.contains(text.substring(unit, end)) ? end : from;
    }

    /** Letters start a word after anything but a letter. Digits do so unless they go on with a number, as the 54 of 2.54 does. */
    static boolean startsWord(String text, int at) {
        char before = at == 0 ? ' ' : text.charAt(at - 1);
        if (!Character.isDigit(text.charAt(at))) {
            return !Character.isLetter(before);
        }
        boolean decimals = before == '.' && at > 1 && Character.isDigit(text.charAt(at - 2));
        return !Character.isDigit(before) && !decimals;
    }

    /** A plural s may follow. */
    static boolean endsWord(String text, int end) {
        int after = text.startsWith("S", end) ? end + 1 : end;
        return !Character.isLetter(text.charAt(end - 1))
                || after == text.length()
                || !Character.isLetter(text.charAt(after));
    }
}
