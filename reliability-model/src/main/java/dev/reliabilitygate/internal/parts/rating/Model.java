package dev.reliabilitygate.internal.parts.rating;

import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import java.util.Map;

/** What rates a part. */
public sealed interface Model {
    /** A FIDES part, with what the row tells of it. {@code standIn} is empty unless the family only stands in for the part. */
    record Fides(Family family, Map<Key, Setting> settings, String standIn) implements Model {}

    /** A row of MIL-HDBK-217F, which always stands in. */
    record Handbook(String type) implements Model {}

    /** A bought-in thing, which needs its maker's figure. */
    record None(String reason) implements Model {}

    /** Copper or ink, which has no failure rate. */
    record Ignored(String reason) implements Model {}
}
