package dev.reliabilitygate.internal.fides;

/** A value that nobody gave, or a model that only stands in for a part. */
public record Assumption(String key, String value) {
    public static Assumption standIn(String what) {
        return new Assumption("stand-in", what);
    }

    @Override
    public String toString() {
        return key + " = " + value;
    }
}
