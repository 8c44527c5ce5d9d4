package dev.reliabilitygate.internal.parts.rules;

import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.facts.Statement;
import java.util.List;

/** Reads what rules say of radiation. Their keys build on each other, so they can be read only once it is known which rules match a row. */
public interface RuleRadiation {
    Offers offers(List<Applied> rules);

    /**
     * What some rules say together.
     *
     * @param statements the dose ratings and the places, in their order
     * @param overruled the general laws that were left out of those ratings, since they could improve on a specific law
     */
    record Offers(List<Statement<Radiation>> statements, List<Statement<Radiation>> overruled) {
        public static final Offers NONE = new Offers(List.of(), List.of());
    }
}
