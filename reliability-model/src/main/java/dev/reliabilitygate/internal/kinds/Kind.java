package dev.reliabilitygate.internal.kinds;

import dev.reliabilitygate.internal.input.Words;
import java.util.Locale;

/** What a part is. */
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
    COPPER,
    /** A diode or a transistor, where it is not said which. */
    DISCRETE,
    /** The printed board. */
    PCB,
    /** A bare die. */
    CHIP,
    /** Known to be none of the above. */
    OTHER,
    UNKNOWN;

    private final String word = Words.key(this);

    public static Kind of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }

    /** Whether no model rates such a thing. */
    public boolean isBoughtIn() {
        return this == MODULE || this == BATTERY || this == DISPLAY || this == SOUNDER;
    }

    /** The kind under which specs and reports know it. */
    public Kind broad() {
        return switch (this) {
            case DIODE, TRANSISTOR -> DISCRETE;
            case ANTENNA, HARDWARE, SOUNDER, LAMP, MOTOR, COPPER -> OTHER;
            default -> this;
        };
    }

    /** As parts.csv calls it; empty if it is not known. */
    public String published() {
        return this == UNKNOWN ? "" : broad().word;
    }

    /** Whether its temperature limit is that of a semiconductor junction. */
    public boolean hasJunction() {
        return switch (this) {
            case DIODE, TRANSISTOR, DISCRETE, IC, LED, OPTOCOUPLER -> true;
            case RESISTOR,
                    CAPACITOR,
                    MAGNETIC,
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
                    COPPER,
                    PCB,
                    CHIP,
                    OTHER,
                    UNKNOWN -> false;
        };
    }

    /** Whether its {@code power} is one way to say how much it heats up, and {@code rise} the other. */
    public boolean heatsByItsPower() {
        return switch (this) {
            case MAGNETIC, CONNECTOR, FUSE, CHIP, SENSOR, HARDWARE -> true;
            default -> hasJunction();
        };
    }

    /** Whether dose leaves every such part alone. */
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
                    LAMP,
                    PCB -> true;
            default -> false;
        };
    }

    @Override
    public String toString() {
        return word;
    }
}
