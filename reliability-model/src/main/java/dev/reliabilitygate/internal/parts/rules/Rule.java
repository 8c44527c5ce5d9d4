package dev.reliabilitygate.internal.parts.rules;

import dev.reliabilitygate.internal.design.StatedLaw;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.facts.Endurance;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Location;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One BOM rule or library row: which rows it matches, and what it says of them.
 *
 * @param settles what it settles; null if it only gives keys
 * @param radiation which of {@code rating} and {@code place} it gives
 */
public record Rule(
        Location at,

        Match match,
        Map<Key, Setting> fides,
        @Nullable Settles settles,
        Set<String> radiation,
        @Nullable Endurance endurance,
        String source) {
    /** Whether it says how the part gets its rate, in place of what earlier rules said. */
    public boolean decidesTheRate() {
        return settles != null || fides.containsKey(Key.FAMILY);
    }

    boolean givesADoseRating() {
        return radiation.contains("rating");
    }

    boolean givesARateOrARating() {
        return settles instanceof Rated
                || fides.containsKey(Key.RATED_VOLTAGE)
                || fides.containsKey(Key.RATED_CURRENT)
                || fides.containsKey(Key.RATED_POWER);
    }

    /** What puts a row beyond recognition. */
    public sealed interface Settles {
        /** Java 17 cannot switch over the records, so a switch over this names every place that a new one concerns. */
        enum Way {
            RATE,
            HANDBOOK,
            UNIT,
            IGNORE
        }

        Way way();
    }

    public record Rated(StatedLaw rate) implements Settles {
        @Override
        public Way way() {
            return Way.RATE;
        }
    }

    public record ByHandbook(HandbookPart part) implements Settles {
        @Override
        public Way way() {
            return Way.HANDBOOK;
        }
    }

    public record AsUnit(Use unit) implements Settles {
        @Override
        public Way way() {
            return Way.UNIT;
        }
    }

    public record Ignored(String reason) implements Settles {
        @Override
        public Way way() {
            return Way.IGNORE;
        }
    }
}
