package dev.reliabilitygate.internal.facts;

import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Location;
import java.util.Map;

/** A rating or a load. {@code at} is where the figure itself stands. */
public record Figure(Property property, double value, String text, Location at, Origin origin) {
    /** A figure that was read from a row, or worked out. */
    public static Figure of(Property property, double value, Origin origin) {
        return new Figure(property, value, property.key().show(value), origin.at(), origin);
    }

    /** A figure as the user typed it. */
    public static Figure of(Property property, Setting typed, Origin origin) {
        return new Figure(property, typed.number(), typed.text(), typed.at(), origin);
    }

    /** The figure as an input of FIDES. */
    public Setting asSetting() {
        Setting.Source source = switch (origin.source()) {
            case ROW -> Setting.Source.BOM;
            case LIBRARY_LINE, RULE, UNIT -> Setting.Source.SPEC;
            case NETS -> Setting.Source.NETS;
            case NETS_BOUND -> Setting.Source.BOUND;
        };
        return new Setting(text, value, Map.of(), at, source);
    }
}
