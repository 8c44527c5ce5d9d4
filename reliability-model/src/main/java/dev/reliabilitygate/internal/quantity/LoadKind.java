package dev.reliabilitygate.internal.quantity;

import dev.reliabilitygate.internal.input.Words;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;

/** What a load on a part, or a limit on it, is about. */
public enum LoadKind {
    VOLTAGE("V"),
    CURRENT("A"),
    POWER("W"),
    GATE_VOLTAGE("V"),
    JUNCTION("C"),
    /** That of a part with no junction. */
    TEMPERATURE("C");

    private final String unit;
    private final String word = Words.key(this);

    LoadKind(String unit) {
        this.unit = unit;
    }

    /** The kind that a spec or a table calls so. */
    public static Optional<LoadKind> named(String word) {
        return Arrays.stream(values()).filter(kind -> kind.word.equals(word)).findFirst();
    }

    public String unit() {
        return unit;
    }

    /** A load of this kind with its unit, rounded up. */
    public String show(double value) {
        return Figures.of(Figures.decimal(value), 4, RoundingMode.UP) + " " + unit;
    }

    public boolean isATemperature() {
        return this == JUNCTION || this == TEMPERATURE;
    }

    /** A part has one temperature, by whichever name. */
    public boolean isTheSameAs(LoadKind other) {
        return this == other || (isATemperature() && other.isATemperature());
    }

    @Override
    public String toString() {
        return word;
    }
}
