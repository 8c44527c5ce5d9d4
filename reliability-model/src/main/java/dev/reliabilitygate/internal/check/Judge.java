package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.ModulePair;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Waiver;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Time;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each requirement of a unit its verdict. */
final class Judge {
    private final Diagnostics diagnostics;
    private final LocalDate today;
    private final LifeModel withoutEvents;
    private final RemedySearch.Budget budget = new RemedySearch.Budget();

    Judge(Design design, LocalDate today, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.today = today;
        this.withoutEvents = LifeModel.withoutSingleEvents(design);
    }

    List<Check> checks(UnitAnalysis analysis) {
        List<Check> checks = new ArrayList<>();
        boolean warned = false;
        for (Requirement requirement : analysis.unit.requirements()) {
            checks.add(check(analysis, requirement));
            if (!warned && requirement.testedAt().isPresent()) {
                MissingData.warnOfOmissions(analysis, requirement, diagnostics);
                warned = true;
            }
        }
        for (Waiver waiver : analysis.unit.waivers()) {
            if (checks.stream()
                    .noneMatch(check ->
                            check.waiver() != null && check.requirement().kind() == waiver.requirement())) {
                diagnostics.warn(
                        waiver.at(),
                        "the waiver of " + waiver.requirement() + " in " + Words.quote(analysis.unit.name())
                                + " covers no miss (missing data cannot be waived); remove it");
            }
        }
        return checks;
    }

    private Check check(UnitAnalysis analysis, Requirement requirement) {
        List<String> gaps = new ArrayList<>(MissingData.of(analysis, requirement));
        Measure measure = Measure.NONE;
        Check.Factors factors = null;
        try {
            measure = analysis.measure(requirement);
            factors = factors(analysis, requirement, measure);
        } catch (Unsolvable e) {
            gaps.add(e.reason());
        }
        if (gaps.isEmpty() && Double.isNaN(measure.actual())) {
            gaps.add("the figure is not a number; look for an extreme value among the unit's parts");
        }
        DoseLine worst = requirement.kind() == Metric.FIT || !analysis.isExposed()
                ? null
                : analysis.doses().stream()
                        .filter(line -> Double.isFinite(line.margin()))
                        .findFirst()
                        .orElse(null);
        String unit = analysis.unit.name();
        if (!gaps.isEmpty() || measure.meets()) {
            return new Check(
                    unit,
                    requirement,
                    gaps.isEmpty() ? Verdict.PASS : Verdict.INCOMPLETE,
                    measure,
                    gaps,
                    null,
                    factors,
                    worst,
                    List.of(),
                    List.of());
        }
        Waiver waiver = analysis.unit.waivers().stream()
                .filter(candidate -> candidate.requirement() == requirement.kind())
                .max(Comparator.comparing(Waiver::until))
                .orElse(null);
        Verdict verdict = waiver != null && !today.isAfter(waiver.until()) ? Verdict.WAIVED : Verdict.FAIL;
        List<Remedy> remedies = new ArrayList<>();
        return new Check(
                unit,
                requirement,
                verdict,
                measure,
                gaps,
                waiver,
                factors,
                worst,
                advise(new RemedySearch(analysis, requirement, budget), remedies),
                remedies);
    }

    /** Adds the remedies, and returns the contributors. */
    private static List<Check.Contributor> advise(RemedySearch search, List<Remedy> remedies) {
        Metric kind = search.requirement.kind();
        if (!search.hasWorkLeft()) {
            return List.of();
        }
        RemedySearch withHarderParts = kind == Metric.FIT ? null : new DoseRemedies(search, remedies).find();
        if (kind == Metric.DOSE_MARGIN) {
            return List.of();
        }
        List<Check.Contributor> contributors = adviseOnRates(search, remedies);
        if (remedies.isEmpty() && withHarderParts != null) {
            adviseOnRates(withHarderParts, remedies);
        }
        return contributors;
    }

    private static List<Check.Contributor> adviseOnRates(RemedySearch search, List<Remedy> remedies) {
        try {
            Importance importance = new Importance(search);
            List<Check.Contributor> contributors = importance.contributors();
            if (search.requirement.kind() != Metric.FIT) {
                new StructureRemedies(search, remedies).find(importance.groups(), contributors);
            }
            new RateRemedies(search, remedies).find(contributors);
            return contributors;
        } catch (Unsolvable | Refusal e) {
            // An inner unit has no figure of its own, so nothing can be ranked. The verdict stands.
            return List.of();
        }
    }

    private Check.@Nullable Factors factors(UnitAnalysis analysis, Requirement requirement, Measure measure) {
        if (requirement.testedAt().isEmpty()) {
            return null;
        }
        double hours = requirement.testedAt().get().hours();
        boolean events = false;
        for (Unit unit : analysis.inventory().units()) {
            events |= unit.ageing().singleEventRate() != null;
        }
        Block random = events ? withoutEvents.standalone(analysis.unit) : analysis.random();
        double end = requirement.kind() == Metric.RELIABILITY || !Double.isFinite(measure.actual())
                ? hours
                : measure.actual() * (1 + 1e-9);
        Causes atEnd = Causes.at(end, analysis, random);
        boolean byDose = requirement.kind() == Metric.MIN_OPERATING_TIME
                ? atEnd.random() + atEnd.singleEvents()
                                < requirement.probability().hazard()
                        && Double.isFinite(measure.actual())
                : atEnd.dose() > Math.max(atEnd.random(), atEnd.singleEvents());
        String limitedBy =
                byDose ? "dose" : atEnd.singleEvents() > atEnd.random() ? "single events" : "random failures";
        Causes at = Causes.at(hours, analysis, random);
        ModulePair pair = analysis.unit.structure().pair();
        return new Check.Factors(
                new Time(hours),
                Probability.ofHazard(at.random()),
                Probability.ofHazard(at.dose()),
                Probability.ofHazard(at.singleEvents()),
                limitedBy,
                pair == null
                        ? null
                        : Probability.ofHazard(analysis.life.modules(pair).hazard(hours)));
    }

    /** The cumulative hazards of the three causes. Single events act inside the redundancy, so P3 is what they take away from P1. */
    private record Causes(double random, double dose, double singleEvents) {
        static Causes at(double hours, UnitAnalysis analysis, Block withoutEvents) {
            double random = withoutEvents.hazard(hours);
            return new Causes(
                    random,
                    analysis.dose().hazard(hours),
                    Double.isInfinite(random)
                            ? 0
                            : Math.max(0, analysis.random().hazard(hours) - random));
        }
    }
}
