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
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What can be said about a part, with the kind of value that each key takes. */
public enum Key {
    FAMILY(Kind.WORD),
    TYPE(Kind.WORD),
    PACKAGE(Kind.WORD),
    PINS(Kind.COUNT),
    ELEMENTS(Kind.COUNT),
    PLACEMENT(Kind.FACTOR_OR_WORD),
    STRESS(Kind.SHARE),
    VOLTAGE(Dimension.VOLTAGE),
    RATED_VOLTAGE(Dimension.VOLTAGE),
    POWER(Dimension.POWER),
    RATED_POWER(Dimension.POWER),
    CURRENT(Dimension.CURRENT),
    RATED_CURRENT(Dimension.CURRENT),
    RISE(Dimension.TEMPERATURE_STEP),
    THERMAL_RESISTANCE(Dimension.THERMAL_RESISTANCE),
    BOARD_CONDUCTIVITY(Kind.WORD),
    RATED_TEMPERATURE(Dimension.TEMPERATURE),
    UNDERFILL(Kind.FLAG),
    CAPACITANCE(Dimension.CAPACITANCE),
    DIELECTRIC(Kind.WORD),
    TECHNOLOGY_LIMIT(Kind.FLAG),
    STYLE(Kind.WORD),
    MATINGS(Kind.FACTOR),
    UL_248(Kind.FLAG),
    LAYERS(Kind.COUNT),
    JOINTS(Kind.COUNT),
    CLASS(Kind.FACTOR_OR_WORD),
    VIA(Kind.FACTOR_OR_WORD),
    THERMAL_RATE(Kind.FIT),
    HUMIDITY_RATE(Kind.FIT),
    HERMETICITY(Kind.FACTOR),
    SENSITIVITY(Kind.FACTOR),
    HYBRID_PROCESS(Kind.FACTOR),
    ASIC_PROCESS(Kind.FACTOR),
    POWER_PROCESS(Kind.FACTOR),
    FILM_PROCESS(Kind.ANSWERS),
    PART_MANUFACTURING(Kind.ANSWERS),
    PROCESS(Kind.ANSWERS),
    RUGGEDISING(Kind.ANSWERS);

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
    private final String word = Words.key(this);

    Key(Kind kind) {
        this.kind = kind;
        this.dimension = null;
    }

    Key(Dimension dimension) {
        this.kind = Kind.QUANTITY;
        this.dimension = dimension;
    }

    public static Key of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public boolean takesAnswers() {
        return kind == Kind.ANSWERS;
    }

    /** The keys that say the same in another way, so that a later rule's choice replaces an earlier one's. */
    public Set<Key> rivals() {
        return switch (this) {
            case STRESS -> Set.of(VOLTAGE, CURRENT);
            case VOLTAGE, CURRENT -> Set.of(STRESS);
            case RISE -> Set.of(THERMAL_RESISTANCE);
            case THERMAL_RESISTANCE -> Set.of(RISE);
            default -> Set.of();
        };
    }

    public Setting parse(String text, Location at, Setting.Source source) {
        return new Setting(text, number(text, at), Map.of(), at, source);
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

    private static double stress(String text, Location at) {
        Numeral numeral = Numeral.parse(text, at);
        if (numeral.number().doubleValue() > (numeral.unit().isEmpty() ? 1 : 100)) {
            throw new Refusal(
                    at,
                    "a stress of " + Words.quote(text)
                            + " is above the part's rating; choose a part with a higher rating"
                            + (numeral.unit().isEmpty() ? ", or write a percentage with %" : ""));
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
}
