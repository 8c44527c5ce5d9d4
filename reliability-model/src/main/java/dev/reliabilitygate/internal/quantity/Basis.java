package dev.reliabilitygate.internal.quantity;

import dev.reliabilitygate.internal.input.Words;

/** Which of a prediction's two rates is meant. */
public enum Basis {
    NOMINAL,
    WORST_CASE;

    @Override
    public String toString() {
        return Words.key(this);
    }
}
