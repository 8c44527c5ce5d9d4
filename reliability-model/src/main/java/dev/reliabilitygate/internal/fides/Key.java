package dev.reliabilitygate.internal.fides;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Dimension;
import dev.reliabilitygate.internal.quantity.Numeral;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What can be said about a part, with the kind of value that each key takes. */
public enum Key {
    FAMILY(Kind.WORD, "What kind of part it is."),
    TYPE(Kind.WORD, "The family's table row; for a connector, its mounting."),
    PACKAGE(Kind.WORD, "A table row, or a common name such as SOT-23 or LQFP64."),
    PINS(Kind.COUNT, "Pins or contacts."),
    ELEMENTS(Kind.COUNT, "Dies, channels or resistors in the package."),
    PLACEMENT(Kind.FACTOR_OR_WORD, "The function of its circuit block, or a factor from 1 to 2.5."),
    STRESS(Kind.SHARE, "Its load as a share of its rating."),
    VOLTAGE(Dimension.VOLTAGE, "Its working voltage in V."),
    RATED_VOLTAGE(Dimension.VOLTAGE, "Its rated voltage in V."),
    POWER(Dimension.POWER, "Its working power in W."),
    RATED_POWER(Dimension.POWER, "Its rated power in W."),
    CURRENT(Dimension.CURRENT, "Its working current in A."),
    RATED_CURRENT(Dimension.CURRENT, "Its rated current in A."),
    GATE_VOLTAGE(Dimension.VOLTAGE, "A field-effect transistor's gate to source voltage in V."),
    RATED_GATE_VOLTAGE(Dimension.VOLTAGE, "Its rated gate to source voltage in V."),
    RISE(Dimension.TEMPERATURE_STEP, "Self-heating above the board."),
    THERMAL_RESISTANCE(Dimension.THERMAL_RESISTANCE, "To the board, in C/W; with power it gives the rise."),
    BOARD_CONDUCTIVITY(Kind.WORD, "low is below 15 W/mK."),
    RATED_TEMPERATURE(Dimension.TEMPERATURE, "Its highest rated temperature."),
    MAX_JUNCTION(Dimension.TEMPERATURE, "Its highest junction temperature, for derating."),
    UNDERFILL(Kind.FLAG, "Whether the IC is underfilled."),
    CAPACITANCE(Dimension.CAPACITANCE, "With rated-voltage it picks the ceramic row."),
    DIELECTRIC(Kind.WORD, "A ceramic's code."),
    TECHNOLOGY_LIMIT(Kind.FLAG, "Whether it is the largest value of its size and voltage."),
    STYLE(Kind.WORD, "The kind of connector."),
    MATINGS(Kind.FACTOR, "A year."),
    UL_248(Kind.FLAG, "Whether the fuse is rated to UL 248-14."),
    LAYERS(Kind.COUNT, "Of the board."),
    JOINTS(Kind.COUNT, "Solder points on the board."),
    CLASS(Kind.FACTOR_OR_WORD, "The finest track or gap, or its factor."),
    VIA(Kind.FACTOR_OR_WORD, "The kind of via, or its factor."),
    THERMAL_RATE(Kind.FIT, "Of a chip, in FIT."),
    HUMIDITY_RATE(Kind.FIT, "Of a chip, in FIT."),
    HERMETICITY(Kind.FACTOR, "The factor on a chip's humidity rate."),
    SENSITIVITY(Kind.FACTOR, "To overstress, 1 to 10."),
    HYBRID_PROCESS(Kind.FACTOR, "1 to 4."),
    ASIC_PROCESS(Kind.FACTOR, "1 to 4."),
    POWER_PROCESS(Kind.FACTOR, "Of a power MOSFET or an IGBT, 1 to 30."),
    FILM_PROCESS(Kind.ANSWERS, "1 to 4, or the answers for voltage, humidity and suitability."),
    PART_MANUFACTURING(Kind.ANSWERS, "0.5 to 2, or marks: qa-maker, qa-part and ra-part 0 to 3, experience 1 to 4."),
    PROCESS(Kind.ANSWERS, "1 to 8, or the audit score of each life-cycle stage."),
    RUGGEDISING(Kind.ANSWERS, "1 to 2, or a mark from 0 to 3 for each item.");

    private enum Kind {
        WORD,
        COUNT,
        FLAG,
        SHARE,
        FACTOR,
        FIT,
        FACTOR_OR_WORD,
        ANSWERS,
        QUANTITY
    }

    private final Kind kind;
    private final @Nullable Dimension dimension;
    private final String description;
    private final String word = Words.key(this);

    Key(Kind kind, String description) {
        this.description = description;
        this.kind = kind;
        this.dimension = null;
    }

    Key(Dimension dimension, String description) {
        this.description = description;
        this.kind = Kind.QUANTITY;
        this.dimension = dimension;
    }

    public static Key of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public String description() {
        return description;
    }

    /** The kind of value, as the spec's schema calls it. */
    public String shape() {
        return switch (kind) {
            case WORD, FACTOR_OR_WORD -> "text";
            case COUNT -> "count";
            case FLAG -> "flag";
            case SHARE -> "share";
            case FACTOR, FIT, ANSWERS -> "number";
            case QUANTITY ->
                dimension == Dimension.TEMPERATURE || dimension == Dimension.TEMPERATURE_STEP
                        ? "temperature"
                        : "quantity";
        };
    }

    public boolean takesAnswers() {
        return kind == Kind.ANSWERS;
    }

    public Setting parse(String text, Location at, Setting.Source source) {
        return new Setting(text, number(text, at), Map.of(), at, source);
    }

    /** A figure in the base unit of this key, which must be a quantity. */
    public Setting figure(double value, Location at, Setting.Source source) {
        return new Setting(requireNonNull(dimension).show(value), value, Map.of(), at, source);
    }

    /** Null unless it takes a quantity with a unit. */
    public @Nullable Dimension dimension() {
        return dimension;
    }

    private double number(String text, Location at) {
        return switch (kind) {
            case WORD -> Double.NaN;
            case COUNT -> (double) Numeral.count(text, 1, at);
            case FLAG -> Words.flag(text, at) ? 1 : 0;
            case SHARE -> stress(text, at);
            case FIT -> Numeral.parse(text, at).unit().isEmpty() ? factor(text, at) : Dimension.RATE.parse(text, at);
            case FACTOR, ANSWERS -> factor(text, at);
            case FACTOR_OR_WORD -> text.matches("[-+\\d.,]+([eE][-+]?\\d+)?") ? factor(text, at) : Double.NaN;
            case QUANTITY -> requireNonNull(dimension).parse(text, at);
        };
    }

    /** It may be above 100 %, but only with the sign: a bare 80 is a slip. */
    private static double stress(String text, Location at) {
        Numeral numeral = Numeral.parse(text, at);
        if (numeral.unit().isEmpty() && numeral.number().doubleValue() > 1) {
            throw new Refusal(
                    at, "a stress of " + Words.quote(text) + " is above the part's rating; write a percentage with %");
        }
        if (numeral.unit().equals("%") && numeral.number().doubleValue() > 100) {
            return numeral.number().movePointLeft(2).doubleValue();
        }
        return Probability.parse(text, at).value();
    }

    private double factor(String text, Location at) {
        double value = Numeral.plain(text, at);
        if (value < 0) {
            throw new Refusal(at, Words.quote(text) + " is negative, which " + this + " cannot be");
        }
        return value;
    }

    @Override
    public String toString() {
        return word;
    }

    /** Whether derating uses it on any part, whatever the part's rate rests on. */
    public boolean isOfDerating() {
        return switch (this) {
            case VOLTAGE,
                    RATED_VOLTAGE,
                    CURRENT,
                    RATED_CURRENT,
                    POWER,
                    RATED_POWER,
                    GATE_VOLTAGE,
                    RATED_GATE_VOLTAGE,
                    RISE,
                    MAX_JUNCTION -> true;
            default -> false;
        };
    }
}
