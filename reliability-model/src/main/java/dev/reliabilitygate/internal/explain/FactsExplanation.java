package dev.reliabilitygate.internal.explain;

import static java.util.Objects.requireNonNull;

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
        List<Offer> counted = new ArrayList<>(part.figures().all());
        counted.addAll(trail.statements());
        for (Offer offer : counted) {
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
        for (Figure rating : part.assumedRatings().all()) {
            facts.add(Explanation.leaf(
                    rating.fact(), rating.text(), rating.origin().toString()));
        }
        for (PartFacts alternative : part.alternatives()) {
            List<Explanation> figures = alternative.figures().all().stream()
                    .map(figure -> Explanation.leaf(
                            figure.fact(), figure.text(), figure.origin().toString()))
                    .toList();
            facts.add(new Explanation(
                    "alternative",
                    alternative.underDose().failureDose() == null
                            ? ""
                            : "dose rating "
                                    + requireNonNull(alternative.radiation().failureDose())
                                            .rating(),
                    alternative.identity().evidence(),
                    figures));
        }
        return facts.isEmpty() ? List.of() : List.of(new Explanation("facts", "", "", facts));
    }

    private static boolean isPlainFromItsEndurance(Offer offer) {
        return offer instanceof Figure figure
                && (figure.property() == Property.ENDURANCE_TEMPERATURE
                        || (figure.property() == Property.ENDURANCE_RISE && figure.value() == 0));
    }
}
