package dev.reliabilitygate.internal.parts.rating;

import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.design.StatedLaw;
import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.parts.nets.Nets;
import dev.reliabilitygate.internal.parts.rules.RuleRadiation;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the rating of a board's rows needs to know of the spec.
 *
 * @param profile null if the spec gives none
 * @param noProfile the refusal for a row that needs one
 * @param allowance the rate of each part that would stay unrated
 * @param place the unit's own radiation, whose shielding or dose reaches the rows
 */
public record Surroundings(
        Mission mission,
        @Nullable Profile profile,
        Supplier<Refusal> noProfile,
        @Nullable StatedLaw allowance,
        RuleRadiation radiation,
        Radiation place,
        Nets nets,
        Diagnostics diagnostics) {
    public Profile requireProfile() {
        if (profile == null) {
            throw noProfile.get();
        }
        return profile;
    }
}
