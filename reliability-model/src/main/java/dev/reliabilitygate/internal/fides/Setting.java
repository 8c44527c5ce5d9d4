package dev.reliabilitygate.internal.fides;

import dev.reliabilitygate.internal.input.Location;
import java.util.Map;

/**
 * The value of one key of a part.
 *
 * @param number its value in the key's base unit; NaN for a word or a questionnaire
 * @param answers a questionnaire's answers, by question
 */
public record Setting(String text, double number, Map<String, Setting> answers, Location at, Source source) {
    /** Who says so. */
    public enum Source {
        SPEC,
        BOM,
        LAYOUT,
        /** The nets give it exactly. */
        NETS,
        /** The nets allow no more. */
        BOUND,
        /** No model holds above a rating, so an overstressed part is taken at that rating. */
        FULL_LOAD,
        ASSUMED
    }

    public static Setting word(String text, Location at) {
        return new Setting(text, Double.NaN, Map.of(), at, Source.SPEC);
    }

    public static Setting questionnaire(Map<String, Setting> answers, Location at) {
        return new Setting("questionnaire", Double.NaN, answers, at, Source.SPEC);
    }

    /** The same value, for a part in another place. */
    public Setting movedTo(Location other) {
        return new Setting(text, number, answers, other, source);
    }

    boolean isNumber() {
        return !Double.isNaN(number);
    }

    public String origin() {
        return switch (source) {
            case SPEC -> at.fileAndLine();
            case BOM -> "read from the BOM row";
            case LAYOUT -> "read from the layout";
            case NETS -> "from its nets";
            case BOUND -> "at most, by its nets";
            case FULL_LOAD -> "full load, since the part is overstressed";
            case ASSUMED -> "assumption";
        };
    }

    public boolean isFromNets() {
        return source == Source.NETS || source == Source.BOUND;
    }
}
