package dev.reliabilitygate.internal.parts.recognition;

import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.quantity.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Reads the figures in a cell: 4k7, 100nF, 6V3, 1/8W, 3A, 2000 Hrs @ 105C. */
final class Quantities {
    /** A longer run of digits is a part number, or a stock number. */
    private static final int MOST_DIGITS_OF_A_VALUE = 5;

    /** A figure that opens a longer text than this is one of its details, and does not say what the part is. */
    private static final int SHORT_CELL = 20;

    /** A resistor with a tolerance this tight is taken to be of thin film. */
    private static final double THIN_FILM_PERCENT = 0.1;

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
        WrittenFigure figure = WrittenFigure.at(TableText.of(text), 0);
        return figure != null
                && figure.digits().length() <= MOST_DIGITS_OF_A_VALUE
                && !text.startsWith("-", figure.end());
    }

    /** {@code text} is the cell as the tables see it. */
    static void read(Claim.Cell cell, String text, List<Claim> claims) {
        new Quantities(cell, claims).scan(text);
    }

    private void scan(String text) {
        int at = 0;
        while (at < text.length()) {
            WrittenFigure figure = mayStartAFigure(text, at) ? WrittenFigure.at(text, at) : null;
            if (figure == null) {
                at++;
                continue;
            }
            // What follows an @ is the condition of a test; a current or a voltage before one is its outcome.
            boolean isACondition = text.startsWith("@", at - 1) || text.startsWith("@ ", at - 2);
            if (!isACondition && Double.isFinite(figure.number())) {
                take(figure, at == 0, text.startsWith("@", figure.end()));
            }
            at = figure.end();
        }
        Temperatures.read(text, facts);
        ratings();
        if (!facts.isEmpty()) {
            claims.add(new Claim(cell, cell.role() == Claim.Role.SYMBOL ? 3 : 4, List.of(), Set.of(), Set.of(), facts));
        }
    }

    private static boolean mayStartAFigure(String text, int at) {
        char before = at == 0 ? ' ' : text.charAt(at - 1);
        char first = text.charAt(at);
        return (Character.isDigit(first) || first == '.') && !Character.isLetterOrDigit(before) && before != '.';
    }

    /** {@code first} is whether the figure opens the cell, and {@code tested} whether it is the outcome of a test. */
    private void take(WrittenFigure figure, boolean first, boolean tested) {
        boolean opens = first && mayOpenWithAValue();
        if (figure.isAVoltage()) {
            takeVolts(figure, tested);
            return;
        }
        switch (figure.unit()) {
            case "F" -> valued(Fact.CAPACITANCE, figure.scaled(), opens, Kind.CAPACITOR);
            case "H" -> takeHenries(figure, opens);
            case "HZ" -> vote(opens, 2, List.of(Kind.CRYSTAL));
            case "W" -> takeWatts(figure);
            case "A" -> takeAmperes(figure, tested);
            case "%" -> takeTolerance(figure.number());
            case "" -> takeWithoutAUnit(figure, opens);
            default -> takeOhms(figure, first);
        }
    }

    private boolean mayOpenWithAValue() {
        return cell.role() == Claim.Role.VALUE
                || (cell.role() != Claim.Role.COLUMN && cell.text().length() < SHORT_CELL);
    }

    private void takeVolts(WrittenFigure figure, boolean tested) {
        if (figure.unit().equals("VWM")) {
            add(Fact.STAND_OFF, figure.scaled());
        }
        if (!tested && !cell.text().regionMatches(true, figure.end(), " CLAMP", 0, 6)) {
            volts.add(figure.scaled());
        }
    }

    /** With no prefix, H is for hours. */
    private void takeHenries(WrittenFigure figure, boolean opens) {
        if (!figure.prefix().isEmpty()) {
            valued(Fact.INDUCTANCE, figure.scaled(), opens, Kind.MAGNETIC);
        }
    }

    /** The guide's classes of suppressors go by the long pulse, not by the short one of 8/20 us. */
    private void takeWatts(WrittenFigure figure) {
        if (!cell.text().startsWith("@8/20", figure.end())) {
            watts = Math.max(watts, figure.scaled());
        }
    }

    private void takeAmperes(WrittenFigure figure, boolean tested) {
        if (!tested && figure.scaled() >= LEAST_RATED_AMPERES) {
            amperes.add(figure.scaled());
        }
    }

    private void takeTolerance(double percent) {
        add(Fact.TOLERANCE, percent);
        if (percent <= THIN_FILM_PERCENT) {
            claims.add(new Claim(
                    cell,
                    2,
                    List.of(),
                    Set.of(Kind.RESISTOR),
                    Set.of(),
                    List.of(new Claim.Said(Fact.TYPE, "thin", true))));
        }
    }

    /** It counts only as the part's value. 10u is a capacitance or an inductance, and 4k7 and 100 are resistances. */
    private void takeWithoutAUnit(WrittenFigure figure, boolean opens) {
        if (!opens) {
            return;
        }
        if (figure.prefix().isEmpty() || !"PNU".contains(figure.prefix())) {
            boolean isAStockNumber = figure.end() > MOST_DIGITS_OF_A_VALUE
                    && figure.end() == figure.digits().length();
            takeOhms(figure, !isAStockNumber);
            return;
        }
        add(Fact.CAPACITANCE, figure.scaled());
        add(Fact.INDUCTANCE, figure.scaled());
        vote(true, 1, List.of(Kind.CAPACITOR, Kind.MAGNETIC));
    }

    private void takeOhms(WrittenFigure figure, boolean opens) {
        boolean mega = figure.prefix().equals("M")
                && !cell.text().contains(figure.digits() + "m")
                && !cell.text().contains(figure.digits() + " m");
        add(Fact.RESISTANCE, mega ? Figures.decimal(figure.number() * 1e6) : figure.scaled());
        vote(opens, 1, List.of(Kind.RESISTOR));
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
}
