package dev.reliabilitygate.internal.parts.rating;

import dev.reliabilitygate.internal.facts.Identity;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import dev.reliabilitygate.internal.parts.recognition.Reading;
import java.util.Map;

/**
 * One thing that a row may be, with the model that would rate it.
 *
 * @param keys those that only FIDES reads, the rules' among them
 */
public record Candidate(Reading reading, Model model, Map<Key, Setting> keys, Identity identity) {
    /** Whether it is one resistor of one value, whose power so follows from its voltage or its current. */
    public boolean isAFixedResistor() {
        return reading.kind() == Kind.RESISTOR
                && !keys.containsKey(Key.ELEMENTS)
                && identity.technology() != Technology.POTENTIOMETER;
    }

    /** Whether a rule's key applies to such a part. */
    public boolean takes(Key key) {
        return !(model instanceof Model.Fides fides) || fides.family().takes(key);
    }
}
