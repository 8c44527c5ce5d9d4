package dev.reliabilitygate.internal.parts.rating;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.facts.FactMerger;
import dev.reliabilitygate.internal.facts.Figure;
import dev.reliabilitygate.internal.facts.Origin;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.facts.Property;
import dev.reliabilitygate.internal.facts.Source;
import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.FidesPart;
import dev.reliabilitygate.internal.fides.Heating;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.fides.Setting;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** Hands a part's facts to FIDES, for rows and units alike. */
public final class FidesInput {
    /** The keys whose values count as the part's facts give them, and not as they were written. */
    private static final Key[] KEYS_OF_FACTS = keysOfFacts();

    private FidesInput() {}

    private static Key[] keysOfFacts() {
        Set<Key> keys = EnumSet.noneOf(Key.class);
        for (Key key : Key.values()) {
            if (Property.of(key) != null) {
                keys.add(key);
            }
        }
        return keys.toArray(new Key[0]);
    }

    /** The keys that only FIDES reads, with those ratings and loads that bear on the rate of their family. An overstressed part is at full load. */
    public static Map<Key, Setting> of(Family family, Map<Key, Setting> keys, PartFacts facts) {
        Map<Key, Setting> input = new EnumMap<>(Key.class);
        input.putAll(keys);
        for (Key key : KEYS_OF_FACTS) {
            Setting setting = input.get(key);
            if (setting != null && setting.source() != Setting.Source.ASSUMED) {
                input.remove(key);
            }
        }
        for (Figure figure : facts.figures().all()) {
            Key key = figure.property().key();
            // A power beside a rated power is a load, and need not be what gives the rise.
            boolean bears = key != null && (family.models(key) || key == Key.RATED_POWER);
            // FIDES looks the package up for itself.
            if (bears && figure.origin().source() != Source.PACKAGE) {
                input.put(key, figure.asSetting());
            }
        }
        if (facts.isOverstressed()) {
            putAtFullLoad(family, input);
        }
        return input;
    }

    private static void putAtFullLoad(Family family, Map<Key, Setting> input) {
        Load stressed = FidesPart.stressedBy(family, input);
        if (stressed != null) {
            input.remove(stressed.applied());
            input.put(
                    Key.STRESS,
                    Key.STRESS.parse(
                            "100 %", requireNonNull(input.get(Key.FAMILY)).at(), Setting.Source.FULL_LOAD));
        }
    }

    /** Offers the thermal resistance of the part's package, so that a power gives a rise however the part is rated. */
    public static void offerThePackage(FidesPart part, FactMerger merger) {
        OptionalDouble perWatt = Heating.ofPackage(part);
        if (perWatt.isPresent()) {
            merger.offer(Figure.of(
                    Property.THERMAL_RESISTANCE, perWatt.getAsDouble(), Origin.of(Source.PACKAGE, part.at())));
        }
    }
}
