package dev.reliabilitygate.internal.facts;

import dev.reliabilitygate.internal.dose.FailureDose;
import dev.reliabilitygate.internal.quantity.Dose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The accounts of the part numbers that one row lists, of which any may be fitted. The first is the one whose rate counts. */
public record Alternatives(List<PartFacts> all) {

    /** One account with the worst of each fact that is known. A check that must see what one of them lacks asks it for {@link PartFacts#each}. */
    public PartFacts worst(Function<Radiation, @Nullable Dose> doseOn) {
        PartFacts first = all.get(0);
        PartFacts soonestWorn = Collections.min(all, Comparator.comparingDouble(PartFacts::wornOutAfter));
        PartFacts softest = Collections.min(all, Comparator.comparingDouble(one -> margin(one.radiation(), doseOn)));
        return new PartFacts(
                first.identity(),
                worstFigures(),
                first.assumedRatings(),
                softest.radiation(),
                soonestWorn.endurance(),
                first.profile(),
                all.stream().flatMap(one -> one.each().stream()).toList());
    }

    private FigureSet worstFigures() {
        Map<Property, Figure> worst = new EnumMap<>(Property.class);
        for (PartFacts one : all) {
            for (Figure figure : one.figures().all()) {
                worst.merge(figure.property(), figure, (known, other) -> other.merit() < known.merit() ? other : known);
            }
        }
        return FigureSet.of(worst);
    }

    /** Infinite without a dose rating. Where the dose is not known, the ratings alone are compared. */
    private static double margin(Radiation part, Function<Radiation, @Nullable Dose> doseOn) {
        FailureDose law = part.failureDose();
        if (law == null) {
            return Double.POSITIVE_INFINITY;
        }
        Dose dose = doseOn.apply(part);
        return dose == null ? law.rating().rad() : law.rating().rad() / dose.rad();
    }

    /** The facts in which they differ, as a spec calls them. */
    public List<String> differences() {
        List<String> facts = new ArrayList<>();
        if (differ(part -> List.of(part.kind(), part.identity().technology()))) {
            facts.add("kind or type");
        }
        for (Property property : Property.values()) {
            if (property.key() != null && differ(part -> part.value(property))) {
                facts.add(property.toString());
            }
        }
        if (differ(PartFacts::wornOutAfter)) {
            facts.add("endurance");
        }
        if (differ(part -> part.underDose().immune())
                || differ(part ->
                        Optional.ofNullable(part.radiation().failureDose()).map(FailureDose::rating))) {
            facts.add("dose rating");
        }
        return facts;
    }

    private boolean differ(Function<PartFacts, Object> fact) {
        return all.stream().map(fact).distinct().count() > 1;
    }
}
