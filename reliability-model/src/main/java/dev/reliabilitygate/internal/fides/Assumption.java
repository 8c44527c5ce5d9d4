package dev.reliabilitygate.internal.fides;

import org.jspecify.annotations.Nullable;

/** A value that nobody gave, or a model that only stands in for a part. */
public record Assumption(String key, String value) {
    public static Assumption standIn(String what) {
        return new Assumption("stand-in", what);
    }

    // Written out because the generated methods are slow to link, and every run needs these.
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Assumption other && key.equals(other.key) && value.equals(other.value);
    }

    @Override
    public int hashCode() {
        return 31 * key.hashCode() + value.hashCode();
    }

    @Override
    public String toString() {
        return key + " = " + value;
    }
}
