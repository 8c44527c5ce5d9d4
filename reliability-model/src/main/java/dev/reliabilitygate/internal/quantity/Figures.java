package dev.reliabilitygate.internal.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as they are shown, the same in every locale. */
public final class Figures {
    private static final MathContext DECIMAL_DIGITS = new MathContext(15);

    /** A short decimal has 6 places, or 15 if it is below this, as a capacitance in farads is. */
    private static final double SMALL = 1e-3;

    private Figures() {}

    /**
     * The value to the 15 decimal digits that a double holds. What lies beyond is the noise of binary arithmetic: without
     * this, parts of 0.1 and 0.2 FIT would miss a budget of 0.3 FIT.
     */
    public static double decimal(double value) {
        // Most figures are short already, and need none of the slow arithmetic.
        if (shortDigits(value) != 0) {
            return value;
        }
        return Double.isFinite(value)
                ? new BigDecimal(value).round(DECIMAL_DIGITS).doubleValue()
                : value;
    }

    /** The shortest decimal that reads back as this value. Ratings and capacitances have few digits, and are found without printing them. */
    public static BigDecimal shortest(double value) {
        long digits = shortDigits(value);
        if (digits == 0) {
            return BigDecimal.valueOf(value);
        }
        return BigDecimal.valueOf(digits, Math.abs(value) < SMALL ? 15 : 6);
    }

    /** The digits, 15 at most, of the short decimal that reads back as this value; 0 if there is none. */
    private static long shortDigits(double value) {
        double scale = Math.abs(value) < SMALL ? 1e15 : 1e6;
        double digits = Math.rint(value * scale);
        return Math.abs(digits) < 1e15 && digits / scale == value ? (long) digits : 0;
    }

    /** Four significant digits, and all whole ones. */
    public static String of(double value) {
        return of(value, 4, RoundingMode.HALF_EVEN);
    }

    /** Enough digits to redo a calculation by hand. */
    public static String exact(double value) {
        return of(value, 7, RoundingMode.HALF_EVEN);
    }

    public static String of(double value, int digits, RoundingMode mode) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "unknown" : "unbounded";
        }
        BigDecimal exact = shortest(value);
        int whole = Math.abs(value) < 1e12 ? exact.precision() - exact.scale() : 0;
        return grouped(plain(exact.round(new MathContext(Math.max(digits, whole), mode))));
    }

    public static double round(double value, int digits, RoundingMode mode) {
        return shortest(value).round(new MathContext(digits, mode)).doubleValue();
    }

    /** Without thousands marks, so that a spec or a spreadsheet reads it back. */
    public static String plain(double value) {
        return Double.isFinite(value) ? plain(shortest(value)) : of(value);
    }

    static String plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int exponent = exponentOf(stripped);
        return exponent < -4 || exponent >= 12
                ? stripped.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
                : stripped.toPlainString();
    }

    /** The power of ten of its first digit. */
    static int exponentOf(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }

    public static String hours(double hours) {
        return hours(hours, 4, RoundingMode.HALF_EVEN);
    }

    /** In hours, with years beside them. */
    public static String hours(double hours, int digits, RoundingMode mode) {
        if (!Double.isFinite(hours)) {
            return of(hours);
        }
        return of(hours, digits, mode) + " h ("
                + of(hours / Time.HOURS_PER_YEAR, 3, mode == RoundingMode.DOWN ? mode : RoundingMode.HALF_EVEN) + " y)";
    }

    public static String fit(double fit) {
        return of(fit) + " FIT";
    }

    public static String percent(double share) {
        return of(100 * share, 3, RoundingMode.HALF_EVEN) + " %";
    }

    /** Marks thousands from 10,000 up; below that a comma could be taken for a decimal one. */
    private static String grouped(String number) {
        int start = number.startsWith("-") ? 1 : 0;
        int point = number.indexOf('.') < 0 ? number.length() : number.indexOf('.');
        if (point - start < 5 || number.indexOf('e') >= 0) {
            return number;
        }
        StringBuilder out = new StringBuilder(number);
        for (int i = point - 3; i > start; i -= 3) {
            out.insert(i, ',');
        }
        return out.toString();
    }
}
