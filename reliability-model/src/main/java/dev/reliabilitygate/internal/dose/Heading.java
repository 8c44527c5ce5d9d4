package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Dimension;
import dev.reliabilitygate.internal.quantity.Numeral;
import dev.reliabilitygate.internal.quantity.Time;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The header of a column in a table of doses, read to its last word.
 *
 * @param unit empty if it names none of the dimension
 * @param factor what the header multiplies the cells by
 * @param span the time over which the dose is taken, if it says
 */
record Heading(
        String text,
        String unit,
        BigDecimal factor,
        @Nullable Time span) {
    private static final Pattern RATE = Pattern.compile("(?is).*(/\\s*\\pL{1,5}\\W*|\\bper\\b.*|\\brate\\b.*)");
    private static final Pattern SPAN = Pattern.compile("(?i)(\\d+(?:\\.\\d+)?)[ -]?(years?|yrs?|y|months?|days?)\\b");
    private static final Pattern MULTIPLIER = Pattern.compile(
            "(?i)(?:(?<![\\p{L}\\d])[x×*·] ?)?(?<![\\d.])(10 ?(?:\\^|\\*\\*) ?[-+]?\\d{1,2}|10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3}|1e[-+]?\\d{1,2}|10{2,9})(?![\\d.])");
    private static final Pattern UNREAD = Pattern.compile(
            "(?iu).*(?:(?<!\\p{L})\\d|[⁰¹³⁴⁵⁶⁷⁸⁹]|\\b(?:log|ln|lg|thousand|million|hundred|kilo|mega|milli|тыс)|\\be[-+]?\\d|x\\d|%).*");
    private static final Pattern MODEL_NAME = Pattern.compile("(?i)SHIELDOSE-?2Q?|A[EP]-?[89]");
    private static final Pattern WHOLE = Pattern.compile(
            "(?iu)(?:mission|total|sum|tid|all|dose|ioni[sz]ing|absorbed|in|si|silicon|for|over|at|сумма|суммарная|полная|доза|\\P{L})*");

    /** The unit of this dimension that the header names; empty if none. */
    static String unitIn(String header, Dimension dimension) {
        if (dimension == Dimension.DOSE && isADoseRate(header)) {
            return "";
        }
        for (String word : joined(header).split("[\\s()\\[\\],_]+")) {
            if (dimension.knows(word)) {
                return word;
            }
            String afterSlash = word.substring(word.indexOf('/') + 1);
            if (dimension.knows(afterSlash)) {
                return afterSlash;
            }
        }
        return "";
    }

    /** In "Dose / krad" the slash only sets the unit apart. */
    private static boolean isADoseRate(String header) {
        return RATE.matcher(header).matches() && !Dimension.DOSE.knows(header.substring(header.lastIndexOf('/') + 1));
    }

    /** A prefix that stands apart from its unit belongs to it. */
    private static String joined(String header) {
        return header.replaceAll("(?i)\\bk(?:ilo)?[ -]?(?=rad|gy)", "k")
                .replaceAll("\\b(?:M|[Mm]ega)[ -]?(?=[Rr]ad)", "M");
    }

    /** Refuses a header with a figure or a scale that is not understood. */
    static Heading of(String text, Dimension dimension, Location at) {
        String unit = unitIn(text, dimension);
        String rest = joined(text);
        Matcher span = SPAN.matcher(rest);
        Time over = span.find() ? new Time(Dimension.TIME.parse(span.group(1) + " " + span.group(2), at)) : null;
        rest = span.replaceFirst(" ");
        Matcher multiplier = MULTIPLIER.matcher(rest);
        BigDecimal factor = BigDecimal.ONE;
        if (multiplier.find()) {
            factor = Numeral.parse(multiplier.group(1).replace("**", "^"), at).number();
            if (isClear(factor, rest.substring(0, multiplier.start()), rest.substring(multiplier.end()), unit)) {
                rest = multiplier.replaceFirst(" ");
            }
        }
        if (hasAFigureOrAScale(rest.replace(unit, " "))) {
            throw new Refusal(
                    at,
                    "the header " + Words.quote(text)
                            + " has a figure or a scale that is not understood; give the values in a plain unit, as in 'Dose (krad)'");
        }
        return new Heading(text, unit, factor, over);
    }

    /** Before the unit a multiplier scales the unit. Elsewhere it may have been applied already, so only the cautious reading is taken. */
    private static boolean isClear(BigDecimal factor, String before, String after, String unit) {
        return after.strip().startsWith(unit)
                || (factor.compareTo(BigDecimal.ONE) > 0 && !before.strip().endsWith("1/"));
    }

    private static boolean hasAFigureOrAScale(String words) {
        return UNREAD.matcher(MODEL_NAME.matcher(words).replaceAll(" ")).matches();
    }

    /** Whether it names the dose of all causes, and not that of protons, say. */
    static boolean isWhole(String header) {
        String unit = unitIn(header, Dimension.DOSE);
        String unscaled = MULTIPLIER.matcher(joined(header)).replaceAll(" ");
        String words = SPAN.matcher(unscaled).replaceAll(" ").replace(unit, "");
        return WHOLE.matcher(words).matches();
    }
}
