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
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A cooler board, which lowers FIDES rates, lengthens endurances and eases derating. */
final class Cooling {
    private static final int MOST = 40;
    private static final int STEP = 5;

    private Cooling() {}

    static void offer(RemedySearch search, List<Remedy> remedies) {
        if (!search.hasWorkLeft()) {
            return;
        }
        UnitAnalysis analysis = search.analysis;
        List<PartGroup> items = sensitiveToHeat(analysis);
        if (items.isEmpty() || !search.meets(() -> cooler(analysis.design, items, MOST))) {
            return;
        }
        for (int degrees = STEP; degrees <= MOST; degrees += STEP) {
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

    /** The parts with a FIDES rate, a rating or a load, and then those with an endurance. */
    private static List<PartGroup> sensitiveToHeat(UnitAnalysis analysis) {
        Stream<PartGroup> unrated = analysis.inventory().physicalParts().stream()
                .filter(item -> !item.part().hasRate());
        Stream<PartGroup> stressed = Stream.concat(analysis.items().stream(), unrated)
                .filter(item ->
                        item.part().fides() != null || !item.facts().figures().isEmpty());
        return Stream.concat(stressed, analysis.wearOut().parts().stream()).toList();
    }

    private static Design cooler(Design design, List<PartGroup> items, int degrees) {
        Map<Profile, Profile> profiles = new HashMap<>();
        UnaryOperator<Profile> cooled = profile -> profiles.computeIfAbsent(profile, same -> profile.cooler(degrees));
        UnaryOperator<Prediction> repredicted = DesignChanges.remembering(
                old -> old.part().under(cooled.apply(old.part().profile())).predict());
        return DesignChanges.withParts(design, items, item -> {
            PartFacts about = item.facts();
            Part part =
                    about.profile() == null ? item.part() : item.part().with(about.with(cooled.apply(about.profile())));
            Prediction old = part.fides();
            return old == null ? part : part.with(repredicted.apply(old));
        });
    }
}
