package dev.reliabilitygate.internal.facts;

import dev.reliabilitygate.internal.dose.FailureDose;
import dev.reliabilitygate.internal.quantity.Dose;
import java.util.ArrayList;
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
        Map<Property, Figure> figures = new EnumMap<>(Property.class);
        PartFacts first = all.get(0);
        PartFacts soonestWorn = first;
        PartFacts softest = first;
        for (PartFacts one : all) {
            one.figures()
                    .all()
                    .forEach(figure ->
                            figures.merge(figure.property(), figure, (a, b) -> b.merit() < a.merit() ? b : a));
            soonestWorn = one.wornOutAfter() < soonestWorn.wornOutAfter() ? one : soonestWorn;
            softest = margin(one, doseOn) < margin(softest, doseOn) ? one : softest;
        }
        return new PartFacts(
                first.identity(),
                FigureSet.of(figures),
                first.assumedRatings(),
                softest.radiation(),
                soonestWorn.endurance(),
                first.profile(),
                all.stream().flatMap(one -> one.each().stream()).toList());
    }

    /** Infinite without a dose rating. */
    private static double margin(PartFacts part, Function<Radiation, @Nullable Dose> doseOn) {
        FailureDose law = part.radiation().failureDose();
        Dose dose = law == null ? null : doseOn.apply(part.radiation());
        return law == null ? Double.POSITIVE_INFINITY : law.rating().rad() / (dose == null ? 1 : dose.rad());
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
