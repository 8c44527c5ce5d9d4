package dev.reliabilitygate.internal.explain;

import dev.reliabilitygate.internal.facts.Figure;
import dev.reliabilitygate.internal.facts.Offer;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.facts.Property;
import dev.reliabilitygate.internal.facts.Trail;
import dev.reliabilitygate.internal.results.Explanation;
import java.util.ArrayList;
import java.util.List;

/** Each fact of a part: the figure that counts, where it came from, and what it displaced. */
final class FactsExplanation {
    private FactsExplanation() {}

    static List<Explanation> of(PartFacts part, Trail trail) {
        List<Explanation> facts = new ArrayList<>();
        for (Offer offer : trail.counted()) {
            List<Explanation> displaced = trail.displacedBy(offer).stream()
                    .map(loser -> Explanation.leaf(
                            "displaces " + loser.fact(),
                            loser.text(),
                            loser.origin().toString()))
                    .toList();
            if (!displaced.isEmpty() || !isPlainFromItsEndurance(offer)) {
                facts.add(new Explanation(
                        offer.fact(), offer.text(), offer.origin().toString(), displaced));
            }
        }
        for (Figure rating : part.assumedRatings().values()) {
            if (part.assumed(rating.property()) != null) {
                facts.add(Explanation.leaf(
                        rating.fact(), rating.text(), rating.origin().toString()));
            }
        }
        return facts.isEmpty() ? List.of() : List.of(new Explanation("facts", "", "", facts));
    }

    private static boolean isPlainFromItsEndurance(Offer offer) {
        return offer instanceof Figure figure
                && (figure.property() == Property.ENDURANCE_TEMPERATURE
                        || (figure.property() == Property.ENDURANCE_RISE && figure.value() == 0));
    }
}
