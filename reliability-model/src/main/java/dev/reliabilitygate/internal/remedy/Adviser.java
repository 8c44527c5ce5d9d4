package dev.reliabilitygate.internal.remedy;

import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.Yardstick;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Remedy;
import java.util.ArrayList;
import java.util.List;

/** Finds what makes the misses of one spec, and what would mend them. */
public final class Adviser {
    private static final double WORK_FOR_MISSES = 1_000_000;
    private static final double WORK_FOR_PASSES = 10_000;

    private final RemedySearch.Budget budget = new RemedySearch.Budget(WORK_FOR_MISSES);
    private final RemedySearch.Budget passes = new RemedySearch.Budget(WORK_FOR_PASSES);

    public Check.Advice on(UnitAnalysis analysis, Yardstick missed) {
        List<Remedy> remedies = new ArrayList<>();
        List<Check.Contributor> contributors = published(advise(new RemedySearch(analysis, missed, budget), remedies));
        return new Check.Advice(contributors, List.copyOf(remedies));
    }

    /** Adds the remedies, and returns the contributors. */
    private static List<Importance.Share> advise(RemedySearch search, List<Remedy> remedies) {
        if (!search.hasWorkLeft()) {
            return List.of();
        }
        return switch (search.requirement.kind()) {
            case LIFE, RELIABILITY, MTTF, MIN_OPERATING_TIME -> adviseOnSurvival(search, remedies);
            case FIT, MTBF -> adviseOnRates(search, remedies);
            case DOSE_MARGIN -> {
                new DoseRemedies(search, remedies).find();
                yield List.of();
            }
            case DERATING -> {
                new DeratingRemedies(search, (Requirement.Derated) search.requirement, remedies).find();
                yield List.of();
            }
        };
    }

    /** If nothing helps by itself, lower rates are tried together with parts that stand more dose. */
    private static List<Importance.Share> adviseOnSurvival(RemedySearch search, List<Remedy> remedies) {
        new EnduranceRemedies(search, remedies).find();
        RemedySearch withHarderParts = new DoseRemedies(search, remedies).find();
        List<Importance.Share> contributors = adviseOnRates(search, remedies);
        if (remedies.isEmpty() && withHarderParts != null) {
            adviseOnRates(withHarderParts, remedies);
        }
        return contributors;
    }

    private static List<Importance.Share> adviseOnRates(RemedySearch search, List<Remedy> remedies) {
        try {
            Importance importance = new Importance(search);
            List<Importance.Share> contributors = importance.contributors();
            if (!search.requirement.kind().isOfRates()) {
                new StructureRemedies(search, remedies).find(importance.groups(), contributors);
            }
            new RateRemedies(search, remedies).find(contributors);
            return contributors;
        } catch (Unsolvable | Refusal e) {
            // An inner unit has no figure of its own, so nothing can be ranked. The verdict stands.
            return List.of();
        }
    }

    /** Of a requirement that is met. They have a small budget of their own, so that they never cost a miss its remedies. */
    public List<Check.Contributor> contributors(UnitAnalysis analysis, Yardstick met) {
        try {
            return met.requirement().kind().isOfRatings()
                    ? List.of()
                    : published(new Importance(new RemedySearch(analysis, met, passes)).contributors());
        } catch (Unsolvable | Refusal e) {
            return List.of();
        }
    }

    private static List<Check.Contributor> published(List<Importance.Share> shares) {
        return shares.stream()
                .map(share -> new Check.Contributor(share.item().name(), Words.key(share.cause()), share.importance()))
                .toList();
    }
}
