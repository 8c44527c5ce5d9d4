package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a cell into designators and expands its ranges. */
public final class Designators {
    private static final String DASH = "(?:-|–|—|~|÷|\\.\\.\\.?|…)";
    private static final Pattern SPACED_RANGE =
            Pattern.compile("(?<=\\d) {1,3}(" + DASH + ") {1,3}(?=\\w)|(?<=\\d)(" + DASH + ")\\s{1,3}(?=\\w)");
    private static final Pattern FULL_RANGE =
            Pattern.compile("(.{0,30}?\\D)(\\d{1,18})" + DASH + "\\1(\\d{1,18})", Pattern.CASE_INSENSITIVE);
    private static final Pattern SHORT_RANGE = Pattern.compile("(\\p{L}{1,30})(\\d{1,18})" + DASH + "(\\d{1,18})");
    private static final Pattern COMMAS = Pattern.compile("[,;、\\n]");
    private static final Pattern COMMAS_OR_BLANKS = Pattern.compile("[,;、\\s]");
    private static final Pattern USUAL = Pattern.compile("\\p{L}{1,6}\\d+\\w?");

    private static final Pattern WORDED_RANGE = Pattern.compile(
            "(?i)(?<=\\d)(?:\\s+(?:to|thru|through|bis|à)\\s+|\\s*[,;]?\\s*(?:\\.\\.\\.|…)\\s*[,;]?\\s*|\\s+(?=" + DASH
                    + "\\p{L})" + DASH + ")(?=\\w)");
    private static final Pattern BRACKETED_RANGE =
            Pattern.compile("(\\p{L})[\\[({<](\\d+) ?(?::|" + DASH + ") ?(\\d+)[\\])}>]");
    private static final Pattern LETTER_RANGE = Pattern.compile("(\\p{L}{1,6}\\d+)([A-Z])" + DASH + "\\1?([A-Z])");
    private static final Pattern CONJUNCTION = Pattern.compile("(?i)\\s(?:and|und|et|&|/|\\+)\\s");
    private static final Pattern TIGHT_LIST =
            Pattern.compile("\\p{L}{1,6}\\d+\\p{L}?(?:[/+&|\\\\]\\p{L}{0,6}\\d+\\p{L}?)++");
    private static final Pattern RUN_TOGETHER = Pattern.compile("(\\p{L}{1,6})\\d+(?:\\.?\\1\\d+)++");
    private static final Pattern MAY_BE_MANY = Pattern.compile(
            "(?i).*(?:\\p{L}\\d+\\W+\\p{L}*\\d|\\d[x×*]\\d|\\d\\.\\.|…|\\.\\.\\.).*|\\W*(?:[x×]\\d+|\\d+[x×]|etc|all)\\W*");

    private Designators() {}

    /** Whether a word that was taken as one designator looks as if it stood for several. */
    static boolean mayBeMany(String name) {
        return isUsual(name) ? name.charAt(0) == 'x' : MAY_BE_MANY.matcher(name).matches();
    }

    /** Whether a cell holds nothing but designators of the usual form, in capitals. */
    static boolean isList(String cell) {
        return !cell.isEmpty()
                && Character.isUpperCase(cell.charAt(0))
                && COMMAS_OR_BLANKS
                        .splitAsStream(cell)
                        .allMatch(word -> word.isEmpty()
                                || isUsual(word)
                                || FULL_RANGE.matcher(word).matches());
    }

    static boolean isUsual(String text) {
        // Most are one letter and a number, which is quicker seen than matched.
        int end = !text.isEmpty() && Character.isLetter(text.charAt(0)) ? 1 : 0;
        while (end > 0 && end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return (end > 1 && end == text.length()) || USUAL.matcher(text).matches();
    }

    /**
     * The cell's designators. {@code J1-4} may be one name and {@code TP 5V} may be two: the reading that gives the row's
     * quantity is taken, and otherwise the one with the most parts.
     */
    public static List<String> in(String cell, long quantity, Location at) {
        if (isOneName(cell)) {
            return cell.isEmpty() ? List.of() : List.of(cell);
        }
        String text = BRACKETED_RANGE
                .matcher(CONJUNCTION.matcher(cell).replaceAll(","))
                .replaceAll("$1$2-$3");
        text = SPACED_RANGE.matcher(WORDED_RANGE.matcher(text).replaceAll("-")).replaceAll("$1$2");
        List<String> most = split(text, COMMAS_OR_BLANKS, true, at);
        if (quantity > 0 && most.size() > quantity) {
            List<String> literal = split(text, COMMAS_OR_BLANKS, false, at);
            if (literal.size() == quantity) {
                return literal;
            }
            List<String> spaced = split(text, COMMAS, true, at);
            if (spaced.size() == quantity
                    && most.stream().filter(Designators::isUsual).count() <= quantity) {
                return spaced;
            }
        }
        return most;
    }

    /** Letters and digits, in which the first letter does not come again after a digit as it does in R1R2. */
    private static boolean isOneName(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (!Character.isLetterOrDigit(cell.charAt(i))
                    || (i > 0 && cell.charAt(i) == cell.charAt(0) && Character.isDigit(cell.charAt(i - 1)))) {
                return false;
            }
        }
        return true;
    }

    private static List<String> split(String text, Pattern separator, boolean shortRanges, Location at) {
        List<String> names = new ArrayList<>();
        for (String piece : separator.split(text)) {
            String word = piece.strip();
            if (!isOneName(word)) {
                addListOrRange(word, shortRanges, names, at);
            } else if (!word.isEmpty()) {
                names.add(word);
            }
        }
        return names;
    }

    /** A word that is neither is one name. So are {@code J1-4} and {@code U1A-D}, unless {@code shortRanges} is set. */
    private static void addListOrRange(String word, boolean shortRanges, List<String> names, Location at) {
        Matcher full = FULL_RANGE.matcher(word);
        Matcher brief = SHORT_RANGE.matcher(word);
        Matcher lettered = LETTER_RANGE.matcher(word);
        if (TIGHT_LIST.matcher(word).matches()) {
            addTightList(word, names);
        } else if (RUN_TOGETHER.matcher(word).matches()) {
            names.addAll(List.of(word.split("(?<=\\d)\\.?(?=\\p{L})")));
        } else if (shortRanges && hasRisingLetters(lettered)) {
            expandLetters(lettered, names);
        } else if (full.matches()) {
            expand(full, names, at);
        } else if (shortRanges && hasRisingNumbers(brief)) {
            expand(brief, names, at);
        } else {
            names.add(word);
        }
    }

    /** In {@code R1/2/3} a bare number takes the letters of the first name. */
    private static void addTightList(String word, List<String> names) {
        String letters = lettersOf(word);
        for (String item : word.split("[/+&|\\\\]")) {
            names.add(Character.isDigit(item.charAt(0)) ? letters + item : item);
        }
    }

    /** All that stands before the first digit. */
    static String lettersOf(String designator) {
        return designator.replaceAll("\\d.*", "");
    }

    private static boolean hasRisingLetters(Matcher range) {
        return range.matches() && range.group(3).compareTo(range.group(2)) > 0;
    }

    private static boolean hasRisingNumbers(Matcher range) {
        return range.matches() && Long.parseLong(range.group(3)) > Long.parseLong(range.group(2));
    }

    private static void expandLetters(Matcher range, List<String> names) {
        for (char letter = range.group(2).charAt(0); letter <= range.group(3).charAt(0); letter++) {
            names.add(range.group(1) + letter);
        }
    }

    private static void expand(Matcher range, List<String> names, Location at) {
        long from = Long.parseLong(range.group(2));
        long to = Long.parseLong(range.group(3));
        if (Math.abs(to - from) >= Limits.DESIGNATOR_RANGE || names.size() > Limits.PARTS) {
            throw new Refusal(
                    at,
                    "the range " + Words.quote(range.group()) + " passes the limit of " + Limits.DESIGNATOR_RANGE
                            + " designators in a range, or " + Limits.PARTS + " in a BOM; correct it");
        }
        int digits = range.group(2).startsWith("0") ? range.group(2).length() : 0;
        for (long number = Math.min(from, to); number <= Math.max(from, to); number++) {
            String text = Long.toString(number);
            names.add(range.group(1) + "0".repeat(Math.max(0, digits - text.length())) + text);
        }
    }
}
