package dev.reliabilitygate.internal.remedy;

import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.results.Remedy;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A cooler board, which lowers FIDES rates, lengthens endurances and eases derating. */
final class Cooling {
    private static final int MOST = 40;

    private Cooling() {}

    static void offer(RemedySearch search, List<Remedy> remedies) {
        UnitAnalysis analysis = search.analysis;
        List<PartGroup> items = !search.hasWorkLeft()
                ? List.of()
                : Stream.concat(
                                Stream.concat(
                                                analysis.items().stream(),
                                                analysis.inventory().physicalParts().stream()
                                                        .filter(item ->
                                                                !item.part().hasRate()))
                                        .filter(item -> item.part().fides() != null
                                                || !item.facts().figures().isEmpty()),
                                analysis.wearOut().parts().stream())
                        .toList();
        boolean possible = !items.isEmpty() && search.meets(() -> cooler(analysis.design, items, MOST));
        for (int degrees = 5; possible && degrees <= MOST; degrees += 5) {
            int step = degrees;
            if (search.offer(
                    remedies,
                    Remedy.Kind.COOL,
                    "a board " + step + " C cooler (temperature and cycle peak of every powered phase)",
                    List.of(DesignChanges.described(analysis.unit, "cooler", step + " C")),
                    () -> cooler(analysis.design, items, step))) {
                return;
            }
        }
    }

    private static Design cooler(Design design, List<PartGroup> items, int degrees) {
        Map<Profile, Profile> profiles = new HashMap<>();
        UnaryOperator<Profile> cooled = profile -> profiles.computeIfAbsent(profile, same -> profile.cooler(degrees));
        // Like parts share their phases.
        IdentityHashMap<Object, Prediction> done = new IdentityHashMap<>();
        return DesignChanges.withParts(design, items, item -> {
            PartFacts about = item.facts();
            Part part =
                    about.profile() == null ? item.part() : item.part().with(about.with(cooled.apply(about.profile())));
            Prediction old = part.fides();
            return old == null
                    ? part
                    : part.with(done.computeIfAbsent(
                            old.phases(),
                            phases -> old.part()
                                    .under(cooled.apply(old.part().profile()))
                                    .predict()));
        });
    }
}
