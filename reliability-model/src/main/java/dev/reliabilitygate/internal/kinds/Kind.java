package dev.reliabilitygate.internal.kinds;

import dev.reliabilitygate.internal.input.Words;
import java.util.Locale;

/** What a part can turn out to be. */
public enum Kind {
    RESISTOR,
    CAPACITOR,
    MAGNETIC,
    DIODE,
    TRANSISTOR,
    IC,
    LED,
    OPTOCOUPLER,
    CRYSTAL,
    CONNECTOR,
    FUSE,
    RELAY,
    SWITCH,
    THERMISTOR,
    VARISTOR,
    FILTER,
    MODULE,
    SENSOR,
    BATTERY,
    DISPLAY,
    ANTENNA,
    HARDWARE,
    SOUNDER,
    LAMP,
    MOTOR,
    /** A hole, a pad or ink. */
    COPPER;

    private final String word = Words.key(this);

    public static Kind of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }

    /** Whether no model rates such a thing. */
    public boolean isBoughtIn() {
        return this == MODULE || this == BATTERY || this == DISPLAY || this == SOUNDER;
    }

    /** As parts.csv calls it. */
    public String published() {
        return switch (this) {
            case DIODE, TRANSISTOR -> "discrete";
            case ANTENNA, HARDWARE, SOUNDER, LAMP, MOTOR, COPPER -> "other";
            default -> word;
        };
    }

    /** Whether dose leaves such a part alone, unless the spec says otherwise. */
    public boolean immune() {
        return switch (this) {
            case RESISTOR,
                    CAPACITOR,
                    MAGNETIC,
                    CONNECTOR,
                    FUSE,
                    SWITCH,
                    THERMISTOR,
                    VARISTOR,
                    FILTER,
                    ANTENNA,
                    HARDWARE,
                    LAMP -> true;
            default -> false;
        };
    }

    @Override
    public String toString() {
        return word;
    }
}
