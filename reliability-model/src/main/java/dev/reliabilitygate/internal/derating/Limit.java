package dev.reliabilitygate.internal.derating;

import dev.reliabilitygate.internal.quantity.Figures;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The most that one quantity of some parts may be.
 *
 * @param part a kind, such as {@code capacitor}, or a narrower class, such as {@code capacitor-ceramic}
 * @param most a share of the rating, or for a temperature a function of the part's highest, in Celsius
 * @param slope null if the limit does not fall with the case temperature
 */
public record Limit(
        String part,
        String quantity,
        DoubleUnaryOperator most,
        @Nullable Slope slope,
        String source) {
    /** From the full limit at {@code knee} in a line to {@code last} at {@code end}, and nothing above. */
    public record Slope(double knee, double end, double last) {}

    public static Limit own(String kind, String quantity, double most) {
        return new Limit(kind, quantity, highest -> most, null, "your limit");
    }

    /** For a part whose case is this hot, and whose maker allows {@code highest}. */
    public double at(double celsius, double highest) {
        double full = most.applyAsDouble(highest);
        if (slope == null || celsius <= slope.knee()) {
            return full;
        }
        return celsius > slope.end()
                ? 0
                : Figures.decimal(
                        full + (slope.last() - full) * (celsius - slope.knee()) / (slope.end() - slope.knee()));
    }
}
