package dev.reliabilitygate.internal.fides;

/** A value that nobody gave. */
public record Assumption(Key key, String value) {
    @Override
    public String toString() {
        return key + " = " + value;
    }
}
