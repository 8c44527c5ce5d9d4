package dev.reliabilitygate.internal.parts.rules;

import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.facts.Statement;
import java.util.List;

/** Reads what rules say of radiation. Their keys build on each other, so they can be read only once it is known which rules match a row. */
public interface RuleRadiation {
    /** The dose ratings and the places that these rules offer, in their order. */
    List<Statement<Radiation>> offers(List<Applied> rules);
}
