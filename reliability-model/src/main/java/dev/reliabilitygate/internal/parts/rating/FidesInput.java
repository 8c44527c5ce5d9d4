package dev.reliabilitygate.internal.parts.rating;

import dev.reliabilitygate.internal.facts.Figure;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import java.util.EnumMap;
import java.util.Map;

/** Hands a part's facts to FIDES, for rows and units alike. */
public final class FidesInput {
    private FidesInput() {}

    /** The keys that only FIDES reads, with those ratings and loads that bear on the rate of their family. */
    public static Map<Key, Setting> of(Family family, Map<Key, Setting> keys, PartFacts facts) {
        Map<Key, Setting> input = new EnumMap<>(Key.class);
        input.putAll(keys);
        for (Figure figure : facts.figures().values()) {
            Key key = figure.property().key();
            // A power beside a rated power is a load, and need not be what gives the rise.
            if (family.models(key) || key == Key.RATED_POWER) {
                input.put(key, figure.asSetting());
            }
        }
        return input;
    }
}
