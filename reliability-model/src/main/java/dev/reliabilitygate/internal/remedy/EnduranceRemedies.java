package dev.reliabilitygate.internal.remedy;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.analysis.lifetime.WearOut;
import dev.reliabilitygate.internal.facts.Endurance;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.results.Remedy;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Parts of a longer load life, or rated for more heat, in place of those that wear out too soon. */
record EnduranceRemedies(RemedySearch search, List<Remedy> remedies) {
    /** The temperatures at which makers usually state a load life. */
    private static final int[] RATINGS = {105, 125, 135, 150};

    void find() {
        double needed = search.requirement.testedAt().map(Time::hours).orElse(0.0)
                * (search.requirement.kind() == Metric.MTTF ? 1.5 : 1);
        List<PartGroup> items = search.analysis.wearOut().parts().stream()
                .filter(item -> WearOut.hours(item) < needed)
                .toList();
        if (items.isEmpty()) {
            return;
        }
        offer(items, item -> {
            Endurance old = endurance(item);
            return new Endurance(
                    Figures.round(old.life() * needed / old.uncapped(profile(item)), 2, RoundingMode.UP),
                    old.rated(),
                    old.rise());
        });
        offer(
                items,
                item -> Arrays.stream(RATINGS)
                        .mapToObj(rated -> new Endurance(
                                endurance(item).life(), rated, endurance(item).rise()))
                        .filter(hotter -> hotter.hours(profile(item)) >= needed)
                        .findFirst()
                        .orElse(endurance(item)));
    }

    private void offer(List<PartGroup> items, Function<PartGroup, Endurance> better) {
        search.offer(
                remedies,
                Remedy.Kind.ENDURANCE,
                "an endurance of "
                        + Words.some(
                                items.stream()
                                        .map(item -> better.apply(item) + " for " + Words.quote(item.label()))
                                        .toList(),
                                4),
                items.stream()
                        .map(item -> {
                            Endurance next = better.apply(item);
                            return DesignChanges.described(
                                    item,
                                    "endurance",
                                    "{life: " + Figures.plain(next.life()) + " h, at: " + Figures.plain(next.rated())
                                            + " C, rise: " + Figures.plain(next.rise()) + " C}");
                        })
                        .toList(),
                () -> DesignChanges.withParts(
                        search.analysis.design,
                        items,
                        item -> item.part().with(item.facts().with(better.apply(item)))));
    }

    private static Endurance endurance(PartGroup item) {
        return requireNonNull(item.facts().endurance());
    }

    private static Profile profile(PartGroup item) {
        return requireNonNull(item.facts().profile());
    }
}
