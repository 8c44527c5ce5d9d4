package dev.reliabilitygate.internal.bom;

import java.util.OptionalDouble;

/** Numbers as design files write them. */
final class Numbers {
    private Numbers() {}

    /** Empty if the text is no finite number. */
    static OptionalDouble parse(String text) {
        try {
            double number = Double.parseDouble(text);
            return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
        } catch (NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }
}
