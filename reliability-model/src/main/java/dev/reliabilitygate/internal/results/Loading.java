package dev.reliabilitygate.internal.results;

import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.LoadKind;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/**
 * One load on a part. What is not known is empty.
 *
 * @param kind a temperature has no share
 * @param applied in V, A, W or Celsius
 */
public record Loading(
        LoadKind kind, OptionalDouble applied, OptionalDouble rated, OptionalDouble share, Origin origin) {
    /** Who says so. */
    public enum Origin {
        GIVEN("given"),
        NETS("from the nets"),
        BOUND("at most, from the nets"),
        ASSUMED("assumed"),
        BOARD_ALONE("by the board alone"),
        ASSUMED_RATING("against an assumed rating");

        private final String words;

        Origin(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    /** Its kind, as a spec calls it. */
    public String quantity() {
        return kind.toString();
    }

    public boolean isTemperature() {
        return kind.isATemperature();
    }

    /** What a limit is held against: the temperature, or else the share. */
    public OptionalDouble figure() {
        return isTemperature() ? applied : share;
    }

    /** A figure like {@link #applied} with its unit. */
    public String show(OptionalDouble value) {
        return value.isEmpty() ? "" : Figures.of(value.getAsDouble()) + " " + kind.unit();
    }

    /** A figure like {@link #figure}, rounded so. */
    public String showFigure(OptionalDouble value, RoundingMode mode) {
        if (value.isEmpty()) {
            return "";
        }
        double shown = isTemperature() ? value.getAsDouble() : 100 * value.getAsDouble();
        return Figures.of(Figures.decimal(shown), 4, mode) + (isTemperature() ? " C" : " %");
    }

    @Override
    public String toString() {
        String figure = showFigure(figure(), RoundingMode.UP);
        return kind + " "
                + (isTemperature() || applied.isEmpty()
                        ? figure
                        : show(applied) + " of " + show(rated) + " (" + figure + ")");
    }
}
