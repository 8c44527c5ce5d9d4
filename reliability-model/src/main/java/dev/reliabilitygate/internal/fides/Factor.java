package dev.reliabilitygate.internal.fides;

import dev.reliabilitygate.internal.quantity.Figures;

/** One input or intermediate value of a prediction, and where it came from. */
public sealed interface Factor {
    String name();

    String value();

    String origin();

    /** In the base unit of its key; NaN for a word. */
    double number();

    /** A value as the spec, the BOM or the assumption words it. */
    record Written(String name, String value, double number, String origin) implements Factor {}

    /** A number from a table or a formula. Few are ever shown, so it is put into words only on demand. */
    record Numeric(String name, double number, String origin) implements Factor {
        @Override
        public String value() {
            return Figures.exact(number);
        }
    }
}
