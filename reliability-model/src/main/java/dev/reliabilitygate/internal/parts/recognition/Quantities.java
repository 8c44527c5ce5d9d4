package dev.reliabilitygate.internal.parts.recognition;

import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.quantity.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the figures in a cell: 4k7, 100nF, 6V3, 1/8W, 3A, 2000 Hrs @ 105C. */
final class Quantities {
    private static final Pattern FIGURE = Pattern.compile(
            "(\\d{1,9}(?:[.,]\\d{1,9}|/\\d{1,2}(?= ?W))?|\\.\\d{1,9})(?:([PNURKMVE])(\\d{1,3})([FH]?)| ?([PNUMK]?) ?(F|HZ|H|V(?:DC|AC|OLTS?|WM)?|W|A|OHMS?|Ω|R|E|%)?)(?![A-Z\\d]|\\.\\d)");

    /** Below this a current is a leakage or a test current, and no rating. */
    private static final double LEAST_RATED_AMPERES = 0.02;

    private final Claim.Cell cell;
    private final List<Claim> claims;
    private final List<Claim.Said> facts = new ArrayList<>(4);
    private final TreeSet<Double> volts = new TreeSet<>();
    private final TreeSet<Double> amperes = new TreeSet<>();
    private double watts;

    private Quantities(Claim.Cell cell, List<Claim> claims) {
        this.cell = cell;
        this.claims = claims;
    }

    /** Whether the text opens with a figure that stands on its own, and so is no part number. */
    static boolean isFigure(String text) {
        if (text.isEmpty() || !Character.isDigit(text.charAt(0))) {
            return false;
        }
        Matcher figure = FIGURE.matcher(TableText.of(text));
        return figure.lookingAt() && figure.group(1).length() <= 5 && !text.startsWith("-", figure.end());
    }

    /** {@code text} is the cell as the tables see it. */
    static void read(Claim.Cell cell, String text, List<Claim> claims) {
        new Quantities(cell, claims).scan(text);
    }

    private void scan(String text) {
        Matcher figure = FIGURE.matcher(text).useTransparentBounds(true);
        for (int at = 0; at < text.length(); at++) {
            char before = at == 0 ? ' ' : text.charAt(at - 1);
            char c = text.charAt(at);
            if ((Character.isDigit(c) || c == '.')
                    && !Character.isLetterOrDigit(before)
                    && before != '.'
                    && figure.region(at, text.length()).lookingAt()) {
                // What follows an @ is the condition of a test; a current or a voltage before one is its outcome.
                boolean tested = text.startsWith("@", figure.end());
                if (before != '@' && !text.startsWith("@ ", at - 2)) {
                    take(figure, tested);
                }
                at = figure.end() - 1;
            }
        }
        Temperatures.read(text, facts);
        ratings();
        if (!facts.isEmpty()) {
            claims.add(new Claim(cell, cell.role() == Claim.Role.SYMBOL ? 3 : 4, List.of(), Set.of(), Set.of(), facts));
        }
    }

    private void take(Matcher figure, boolean tested) {
        boolean infix = figure.group(2) != null;
        String prefix = infix ? figure.group(2) : figure.group(5);
        String unit = Objects.requireNonNullElse(infix ? figure.group(4) : figure.group(6), "");
        double number = number(infix ? figure.group(1) + "." + figure.group(3) : figure.group(1));
        boolean opens = figure.start() == 0
                && cell.role() != Claim.Role.COLUMN
                && (cell.role() == Claim.Role.VALUE || cell.text().length() < 20);
        if (!Double.isFinite(number)) {
            return;
        }
        if (prefix.equals("V") || unit.startsWith("V")) {
            if (unit.equals("VWM")) {
                add(Fact.STAND_OFF, scaled(number, prefix));
            }
            if (!tested && !cell.text().regionMatches(true, figure.end(), " CLAMP", 0, 6)) {
                volts.add(scaled(number, prefix));
            }
            return;
        }
        switch (unit) {
            case "F" -> valued(Fact.CAPACITANCE, scaled(number, prefix), opens, Kind.CAPACITOR);
            case "H" -> {
                if (!prefix.isEmpty()) {
                    valued(Fact.INDUCTANCE, scaled(number, prefix), opens, Kind.MAGNETIC);
                }
            }
            case "HZ" -> vote(opens, 2, List.of(Kind.CRYSTAL));
            // The guide's classes of suppressors go by the long pulse, not by the short one of 8/20 us.
            case "W" ->
                watts = cell.text().startsWith("@8/20", figure.end()) ? watts : Math.max(watts, scaled(number, prefix));
            case "A" -> {
                if (!tested && scaled(number, prefix) >= LEAST_RATED_AMPERES) {
                    amperes.add(scaled(number, prefix));
                }
            }
            case "%" -> {
                add(Fact.TOLERANCE, number);
                if (number <= 0.1) {
                    claims.add(new Claim(
                            cell,
                            2,
                            List.of(),
                            Set.of(Kind.RESISTOR),
                            Set.of(),
                            List.of(new Claim.Said(Fact.TYPE, "thin", true))));
                }
            }
            default -> withoutUnit(figure, number, prefix, opens || !unit.isEmpty());
        }
    }

    /** 10u is a capacitance or an inductance; 4k7, 100 and 10 OHM are resistances. */
    private void withoutUnit(Matcher figure, double number, String prefix, boolean counts) {
        boolean opens = counts && figure.start() == 0;
        if (!prefix.isEmpty() && "PNU".contains(prefix) && figure.group(6) == null) {
            if (opens) {
                add(Fact.CAPACITANCE, scaled(number, prefix));
                add(Fact.INDUCTANCE, scaled(number, prefix));
                vote(true, 1, List.of(Kind.CAPACITOR, Kind.MAGNETIC));
            }
        } else if (counts) {
            boolean mega = prefix.equals("M")
                    && !cell.text().contains(figure.group(1) + "m")
                    && !cell.text().contains(figure.group(1) + " m");
            add(Fact.RESISTANCE, mega ? Figures.decimal(number * 1e6) : scaled(number, prefix));
            vote(opens && !tooLongForOhms(figure), 1, List.of(Kind.RESISTOR));
        }
    }

    private static boolean tooLongForOhms(Matcher figure) {
        return figure.group().length() > 5 && figure.group().equals(figure.group(1));
    }

    private void valued(Fact fact, double value, boolean opens, Kind kind) {
        add(fact, value);
        vote(opens, 2, List.of(kind));
    }

    private void vote(boolean opens, int weight, List<Kind> kinds) {
        if (opens) {
            claims.add(new Claim(
                    new Claim.Cell(Claim.Role.VALUE, cell.text()), weight, kinds, Set.of(), Set.of(), List.of()));
        }
    }

    private void add(Fact fact, double value) {
        facts.add(new Claim.Said(fact, value, false));
    }

    /** Of several voltages the lowest is taken, as a guess. Of several currents, one that dwarfs the rest is the surge. */
    private void ratings() {
        if (!volts.isEmpty()) {
            facts.add(new Claim.Said(Fact.VOLTAGE, volts.first(), volts.size() > 1));
        }
        if (watts > 0) {
            add(Fact.POWER, watts);
        }
        if (!amperes.isEmpty()) {
            Double next = amperes.lower(amperes.last());
            add(Fact.CURRENT, next != null && amperes.last() >= 3 * next ? next : amperes.last());
        }
    }

    /** A comma before three digits marks thousands, which is the costlier reading of a capacitance. */
    private static double number(String text) {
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

    private static double scaled(double number, String prefix) {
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
}
