package dev.reliabilitygate.internal.design;

import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.fides.Setting;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a part beside its rate.
 *
 * @param kind as parts.csv calls it; empty if it is not known
 * @param evidence the cells that decided the kind
 * @param source where the user says that the figures come from
 * @param borrowed the rule that gives it a rating or a rate without naming it, in words; empty if none does
 * @param assumptions those that no FIDES prediction lists
 * @param keys its loads and ratings, also those that its model does not use
 */
public record Particulars(
        String kind,
        String evidence,
        String source,
        String borrowed,
        List<Assumption> assumptions,
        Map<Key, Setting> keys,
        @Nullable Profile profile,
        @Nullable Endurance endurance) {
    public static final Particulars NONE = new Particulars("", "", "", "", List.of(), Map.of(), null, null);

    /** The hours after which it is worn out; infinite if it has no endurance. */
    public double wornOutAfter() {
        return endurance == null || profile == null ? Double.POSITIVE_INFINITY : endurance.hours(profile);
    }

    public Particulars with(Map<Key, Setting> others) {
        return new Particulars(kind, evidence, source, borrowed, assumptions, others, profile, endurance);
    }

    public Particulars with(Profile other) {
        return new Particulars(kind, evidence, source, borrowed, assumptions, keys, other, endurance);
    }

    public Particulars with(Endurance other) {
        return new Particulars(kind, evidence, source, borrowed, assumptions, keys, profile, other);
    }
}
