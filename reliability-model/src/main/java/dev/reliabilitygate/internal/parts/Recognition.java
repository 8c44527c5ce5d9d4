package dev.reliabilitygate.internal.parts;

import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import java.util.Map;

/** What a BOM row turned out to be. */
public sealed interface Recognition {
    /** A part of a FIDES family, with what the row tells of it. */
    record Rated(Map<Key, Setting> settings) implements Recognition {}

    /** Copper or ink, which has no failure rate. */
    record Ignored(String reason) implements Recognition {}

    record Unrated(String reason) implements Recognition {}
}
