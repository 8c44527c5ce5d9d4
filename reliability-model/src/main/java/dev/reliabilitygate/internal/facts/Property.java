package dev.reliabilitygate.internal.facts;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Load;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A figure of a part. Values are in volts, amperes, watts and Celsius. */
public enum Property {
    VOLTAGE(Key.VOLTAGE),
    CURRENT(Key.CURRENT),
    POWER(Key.POWER),
    STRESS(Key.STRESS),
    RISE(Key.RISE),
    THERMAL_RESISTANCE(Key.THERMAL_RESISTANCE),
    RATED_VOLTAGE(Key.RATED_VOLTAGE),
    RATED_CURRENT(Key.RATED_CURRENT),
    RATED_POWER(Key.RATED_POWER),
    RATED_TEMPERATURE(Key.RATED_TEMPERATURE),
    MAX_JUNCTION(Key.MAX_JUNCTION);

    private static final Map<Key, Property> BY_KEY = new EnumMap<>(Key.class);

    static {
        for (Property property : values()) {
            BY_KEY.put(property.key, property);
        }
    }

    private final Key key;

    Property(Key key) {
        this.key = key;
    }

    /** Null for a key that only FIDES reads. */
    public static @Nullable Property of(Key key) {
        return BY_KEY.get(key);
    }

    public static Property applied(Load load) {
        return requireNonNull(of(load.applied()));
    }

    public static Property rated(Load load) {
        return requireNonNull(of(load.rated()));
    }

    /** The key under which a spec gives it. */
    public Key key() {
        return key;
    }

    @Override
    public String toString() {
        return key.toString();
    }
}
