package dev.reliabilitygate.internal.parts;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.design.Endurance;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.parts.recognition.Claim;
import dev.reliabilitygate.internal.parts.recognition.Fact;
import dev.reliabilitygate.internal.parts.recognition.Reading;
import dev.reliabilitygate.internal.parts.rules.Rule;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a row says that a part stands, beyond what its rate uses. */
final class RowLimits {
    private static final Set<Kind> RATED_IN_AMPERES =
            EnumSet.of(Kind.RELAY, Kind.SWITCH, Kind.CONNECTOR, Kind.MAGNETIC);
    private static final Set<Kind> RATED_IN_VOLTS = EnumSet.of(Kind.RESISTOR, Kind.SWITCH, Kind.CONNECTOR, Kind.FUSE);

    private RowLimits() {}

    /** Ratings are added only beside a load. */
    static Map<Key, Setting> withRatings(Map<Key, Setting> keys, Reading reading, Location at) {
        Map<Key, Setting> all = keys;
        for (Load load : List.of(Load.CURRENT, Load.VOLTAGE)) {
            boolean current = load == Load.CURRENT;
            if (keys.containsKey(load.applied())
                    && !keys.containsKey(load.rated())
                    && (current ? RATED_IN_AMPERES : RATED_IN_VOLTS).contains(reading.kind())) {
                double rating = reading.smallestStated(current ? Fact.CURRENT : Fact.VOLTAGE);
                if (rating > 0) {
                    all = new EnumMap<>(all);
                    all.put(load.rated(), load.rated().figure(rating, at, Setting.Source.BOM));
                }
            }
        }
        return all;
    }

    /** The last rule's, or else that which a capacitor's row states; null if there is none. It is no cooler than the part's own rise says. */
    static @Nullable Endurance endurance(List<Rule> rules, Reading reading, Map<Key, Setting> keys) {
        Endurance found = null;
        for (Rule rule : rules) {
            found = rule.endurance() == null ? found : rule.endurance();
        }
        Claim.Said life = found == null && reading.kind() == Kind.CAPACITOR ? reading.said(Fact.LIFE) : null;
        if (life != null && life.number() > 0) {
            found = new Endurance(
                    life.number(), requireNonNull(reading.said(Fact.LIFE_AT)).number(), 0);
        }
        Setting rise = keys.get(Key.RISE);
        return found == null || rise == null
                ? found
                : new Endurance(found.life(), found.rated(), Math.max(found.rise(), rise.number()));
    }
}
