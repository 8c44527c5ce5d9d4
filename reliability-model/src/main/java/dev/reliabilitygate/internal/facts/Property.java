package dev.reliabilitygate.internal.facts;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Dimension;
import dev.reliabilitygate.internal.quantity.Figures;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A figure of a part: a load or a rating. Values are in volts, amperes, watts and Celsius. */
public enum Property {
    VOLTAGE(Key.VOLTAGE),
    CURRENT(Key.CURRENT),
    POWER(Key.POWER),
    GATE_VOLTAGE(Key.GATE_VOLTAGE),
    STRESS(Key.STRESS),
    RISE(Key.RISE),
    THERMAL_RESISTANCE(Key.THERMAL_RESISTANCE),
    RATED_VOLTAGE(Key.RATED_VOLTAGE),
    RATED_CURRENT(Key.RATED_CURRENT),
    RATED_POWER(Key.RATED_POWER),
    RATED_GATE_VOLTAGE(Key.RATED_GATE_VOLTAGE),
    RATED_TEMPERATURE(Key.RATED_TEMPERATURE),
    MAX_JUNCTION(Key.MAX_JUNCTION),
    /** The voltage across a polarised capacitor that is fitted the wrong way round. */
    REVERSE_VOLTAGE(Dimension.VOLTAGE),
    /** The {@code rise} under {@code endurance}. */
    ENDURANCE_RISE(Dimension.TEMPERATURE_STEP),
    /** The {@code at} of its endurance, above which the maker vouches for no life. */
    ENDURANCE_TEMPERATURE(Dimension.TEMPERATURE);

    private static final Map<Key, Property> BY_KEY = new EnumMap<>(Key.class);

    static {
        for (Property property : values()) {
            if (property.key != null) {
                BY_KEY.put(property.key, property);
            }
        }
    }

    private final @Nullable Key key;
    private final @Nullable Dimension dimension;

    Property(Key key) {
        this.key = key;
        this.dimension = key.dimension();
    }

    Property(Dimension dimension) {
        this.key = null;
        this.dimension = dimension;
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

    /** The key under {@code fides} that gives it; null if there is none. */
    public @Nullable Key key() {
        return key;
    }

    /** Whether more of it is better. */
    public boolean isRating() {
        return switch (this) {
            case RATED_VOLTAGE,
                    RATED_CURRENT,
                    RATED_POWER,
                    RATED_GATE_VOLTAGE,
                    RATED_TEMPERATURE,
                    MAX_JUNCTION,
                    ENDURANCE_TEMPERATURE -> true;
            case VOLTAGE,
                    CURRENT,
                    POWER,
                    GATE_VOLTAGE,
                    STRESS,
                    RISE,
                    THERMAL_RESISTANCE,
                    REVERSE_VOLTAGE,
                    ENDURANCE_RISE -> false;
        };
    }

    public boolean isATemperatureRating() {
        return this == RATED_TEMPERATURE || this == MAX_JUNCTION || this == ENDURANCE_TEMPERATURE;
    }

    /** A value with its unit. */
    public String show(double value) {
        return dimension == null ? Figures.percent(value) : dimension.show(value);
    }

    @Override
    public String toString() {
        return Words.key(this);
    }
}
