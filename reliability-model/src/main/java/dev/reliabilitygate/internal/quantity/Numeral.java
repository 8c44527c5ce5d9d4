package dev.reliabilitygate.internal.quantity;

import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number as engineers type it ({@code 4 000}, {@code 0,3e-6}, {@code 4×10⁻⁶}), and the text after it. */
public record Numeral(BigDecimal number, String unit) {
    private static final int LONGEST = 120;
    private static final int LARGEST_EXPONENT = 100;
    private static final int LONGEST_EXPONENT = 5;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Pattern PLAIN = Pattern.compile("(\\d{1,15}(?:\\.\\d{1,15})?)(?: ([A-Za-z%/]++(?<!x)))?");
    private static final Pattern NUMBER = Pattern.compile(
            "([+-]?) ?(?:(?=10 ?\\^)|((?:\\d|[.,]\\d)(?:\\d|[.,](?=\\d)|[ '_’](?=\\d{3}(?!\\d)))*)\\.?)"
                    + "(?:[eEеЕ]([+-]?\\d+)|(?: ?[x×*·⋅∙•хX] ?)?10 ?(?:\\^|\\*\\*) ?[({]?([+-]?\\d+)[)}]?)?(.*)",
            Pattern.DOTALL);

    public static Numeral parse(String text, Location at) {
        Matcher plain = PLAIN.matcher(text);
        if (plain.matches()) {
            return new Numeral(new BigDecimal(plain.group(1)), plain.group(2) == null ? "" : plain.group(2));
        }
        Matcher parts = NUMBER.matcher(text.length() > LONGEST ? "" : tidy(text));
        if (!parts.matches()) {
            throw new Refusal(
                    at,
                    (text.isBlank() ? "nothing is given" : Words.quote(text) + " is not a number")
                            + "; write one such as 4000, 0.5 or 4e-6");
        }
        return of(parts, text, at);
    }

    /** From a match of {@link #NUMBER}: the sign, the digits, the exponent in either of its forms, and the unit. */
    private static Numeral of(Matcher parts, String text, Location at) {
        String unit = parts.group(5).strip();
        String exponent = parts.group(3) != null ? parts.group(3) : parts.group(4);
        boolean decimalComma = exponent != null || unit.startsWith("%");
        BigDecimal digits = parts.group(2) == null ? BigDecimal.ONE : digits(parts.group(2), decimalComma, text, at);
        BigDecimal number = scaled(digits, exponent == null ? "0" : exponent, text, at);
        return new Numeral(parts.group(1).equals("-") ? number.negate() : number, unit);
    }

    private static BigDecimal scaled(BigDecimal digits, String exponent, String text, Location at) {
        if (exponent.length() <= LONGEST_EXPONENT) {
            BigDecimal number = digits.scaleByPowerOfTen(Integer.parseInt(exponent));
            if (number.signum() == 0 || Math.abs(number.precision() - number.scale()) <= LARGEST_EXPONENT) {
                return number;
            }
        }
        throw new Refusal(at, Words.quote(text) + " is out of range; use numbers between 1e-100 and 1e99");
    }

    /** A number with no unit. */
    public static double plain(String text, Location at) {
        Numeral numeral = parse(text, at);
        if (!numeral.unit().isEmpty()) {
            throw new Refusal(at, Words.quote(text) + " must be a plain number, with no unit");
        }
        return numeral.number().doubleValue();
    }

    /** A whole number of at least {@code least}. */
    public static long count(String text, long least, Location at) {
        double value = plain(text, at);
        if (value != Math.rint(value) || value < least || value > Limits.COUNT) {
            throw new Refusal(
                    at,
                    Words.quote(text) + " must be a whole number from " + least + " up to the limit of "
                            + Limits.COUNT);
        }
        return (long) value;
    }

    /** Plain blanks and signs, and {@code ^-6} for a raised exponent. */
    private static String tidy(String text) {
        StringBuilder out = new StringBuilder();
        String spaced = Words.narrow(Words.plainSpaces(text)).strip();
        char before = 0;
        for (int i = 0; i < spaced.length(); i++) {
            char c = spaced.charAt(i);
            if (isRaised(c) && !isRaised(before)) {
                out.append('^');
            }
            appendPlainly(c, out);
            before = c;
        }
        return out.toString();
    }

    private static boolean isRaised(char c) {
        return SUPERSCRIPTS.indexOf(c) >= 0 || c == '⁻' || c == '⁺';
    }

    /** A raised plus sign and a repeated blank are dropped. */
    private static void appendPlainly(char c, StringBuilder out) {
        int digit = SUPERSCRIPTS.indexOf(c);
        if (digit >= 0) {
            out.append(digit);
        } else if ("⁻−–‑".indexOf(c) >= 0) {
            out.append('-');
        } else if (c != '⁺' && (c != ' ' || out.charAt(out.length() - 1) != ' ')) {
            out.append(c);
        }
    }

    private static BigDecimal digits(String written, boolean decimalComma, String text, Location at) {
        String digits = written.replaceAll("[ '_’]", "");
        if (!decimalComma && written.matches("[1-9]\\d{0,2},\\d{3}")) {
            throw new Refusal(
                    at,
                    Words.quote(text) + " is ambiguous: its comma may mark thousands or decimals; write "
                            + digits.replace(",", "") + " or " + digits.replace(',', '.'));
        }
        if (digits.matches("\\d*[.,]?\\d+")) {
            return new BigDecimal(digits.replace(',', '.'));
        }
        if (digits.matches("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?")) {
            return new BigDecimal(digits.replace(",", ""));
        }
        if (digits.matches("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?")) {
            return new BigDecimal(digits.replace(".", "").replace(',', '.'));
        }
        throw new Refusal(
                at, Words.quote(text) + " has points or commas that make no number; write one such as 4000.5");
    }
}
