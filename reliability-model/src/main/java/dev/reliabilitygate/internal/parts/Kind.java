package dev.reliabilitygate.internal.parts;

import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.input.Words;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** What a part can turn out to be. */
enum Kind {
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

    static Kind of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }

    /** The kinds that a rule may mean by a FIDES family. */
    static Set<Kind> within(Family family) {
        return switch (family) {
            case DISCRETE -> EnumSet.of(DIODE, TRANSISTOR);
            case PCB, CHIP -> EnumSet.noneOf(Kind.class);
            default -> EnumSet.of(valueOf(family.name()));
        };
    }

    /** Whether no model rates such a thing. */
    boolean isBoughtIn() {
        return this == MODULE || this == BATTERY || this == DISPLAY || this == SOUNDER;
    }

    /** As parts.csv calls it. */
    String published() {
        return switch (this) {
            case DIODE, TRANSISTOR -> "discrete";
            case ANTENNA, HARDWARE, SOUNDER, LAMP, MOTOR, COPPER -> "other";
            default -> word;
        };
    }

    /** Whether dose leaves such a part alone, unless the spec says otherwise. */
    boolean immune() {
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
