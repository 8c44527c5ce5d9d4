package dev.reliabilitygate.internal.bom;

import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a row's quantity. */
final class Quantity {
    /** Stands for the quantity of a row that gives none. */
    static final long NOT_GIVEN = -1;

    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}(?:([,.' ])\\d{3})(?:\\1\\d{3}){0,2}(?:[.,]0{1,2})?");
    private static final Pattern PLAIN = Pattern.compile("(\\d{1,12})(?:[.,](\\d+))?");
    private static final Pattern UNIT =
            Pattern.compile("(?iu)^x ?| ?(?:pcs?|pieces?|ea|each|units?|stk?|stück|off|x|шт|个|個|\\(\\D*\\))\\.?$");

    private Quantity() {}

    static boolean isOne(String cell) {
        return !cell.isEmpty()
                && (GROUPED.matcher(bare(cell)).matches()
                        || PLAIN.matcher(bare(cell)).matches());
    }

    private static String bare(String cell) {
        return UNIT.matcher(cell).replaceAll("");
    }

    /** Empty if the cell is no number. A fraction counts as a whole part. {@code 2.000} is two where the row has two designators, and else two thousand. */
    static OptionalLong of(String cell, Supplier<Integer> designators) {
        if (cell.length() <= 1) {
            return ofOneCharacter(cell);
        }
        String number = bare(cell);
        Matcher plain = PLAIN.matcher(number);
        boolean grouped = GROUPED.matcher(number).matches();
        if (!plain.matches()) {
            return grouped ? withoutThousandsMarks(number) : OptionalLong.empty();
        }
        long whole = Long.parseLong(plain.group(1));
        boolean hasAFraction = plain.group(2) != null && !plain.group(2).matches("0+");
        if (grouped && (hasAFraction || whole != designators.get())) {
            return withoutThousandsMarks(number);
        }
        return OptionalLong.of(hasAFraction ? whole + 1 : whole);
    }

    /** Most quantities are one digit, which needs no pattern. */
    private static OptionalLong ofOneCharacter(String cell) {
        if (cell.isEmpty() || !Character.isDigit(cell.charAt(0))) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(Character.digit(cell.charAt(0), 10));
    }

    private static OptionalLong withoutThousandsMarks(String number) {
        return OptionalLong.of(Long.parseLong(number.replaceAll("[.,]0{1,2}$|\\D", "")));
    }
}
