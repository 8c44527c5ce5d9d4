package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.life.Block;
import dev.reliabilitygate.internal.life.Unsolvable;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.spec.ModulePair;
import dev.reliabilitygate.internal.spec.Requirement;
import dev.reliabilitygate.internal.spec.Spec;
import dev.reliabilitygate.internal.spec.Unit;
import dev.reliabilitygate.internal.spec.Waiver;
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
    private final Trials.Budget budget = new Trials.Budget();

    Judge(Spec spec, LocalDate today, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.today = today;
        this.withoutEvents = new LifeModel(spec, false);
    }

    List<Check> checks(Subject subject) {
        List<Check> checks = new ArrayList<>();
        boolean warned = false;
        for (Requirement requirement : subject.unit.requirements()) {
            checks.add(check(subject, requirement));
            if (!warned && !Double.isNaN(Subject.requiredTime(requirement))) {
                Gaps.warnOfOmissions(subject, requirement, diagnostics);
                warned = true;
            }
        }
        for (Waiver waiver : subject.unit.waivers()) {
            if (checks.stream()
                    .noneMatch(check ->
                            check.waiver() != null && check.requirement().kind() == waiver.requirement())) {
                diagnostics.warn(
                        waiver.at(),
                        "the waiver of " + waiver.requirement() + " in " + Words.quote(subject.unit.name())
                                + " covers no miss (missing data cannot be waived); remove it");
            }
        }
        return checks;
    }

    private Check check(Subject subject, Requirement requirement) {
        List<String> gaps = new ArrayList<>(Gaps.of(subject, requirement));
        Measure measure = Measure.NONE;
        Check.Factors factors = null;
        try {
            measure = subject.measure(requirement);
            factors = factors(subject, requirement, measure);
        } catch (Unsolvable e) {
            gaps.add(e.reason());
        }
        if (gaps.isEmpty() && Double.isNaN(measure.actual())) {
            gaps.add("the figure is not a number; look for an extreme value among the unit's parts");
        }
        DoseLine worst = requirement.kind() == Requirement.Kind.FIT || !subject.isExposed()
                ? null
                : subject.doses().stream()
                        .filter(line -> Double.isFinite(line.margin()))
                        .findFirst()
                        .orElse(null);
        String unit = subject.unit.name();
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
        Waiver waiver = subject.unit.waivers().stream()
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
                advise(new Trials(subject, requirement, budget), remedies),
                remedies);
    }

    /** Adds the remedies, and returns the contributors. */
    private static List<Check.Contributor> advise(Trials trials, List<Remedy> remedies) {
        Requirement.Kind kind = trials.requirement.kind();
        if (!trials.hasWorkLeft()) {
            return List.of();
        }
        Trials withHarderParts = kind == Requirement.Kind.FIT ? null : new DoseRemedies(trials, remedies).find();
        if (kind == Requirement.Kind.DOSE_MARGIN) {
            return List.of();
        }
        List<Check.Contributor> contributors = adviseOnRates(trials, remedies);
        if (remedies.isEmpty() && withHarderParts != null) {
            adviseOnRates(withHarderParts, remedies);
        }
        return contributors;
    }

    private static List<Check.Contributor> adviseOnRates(Trials trials, List<Remedy> remedies) {
        try {
            Importance importance = new Importance(trials);
            List<Check.Contributor> contributors = importance.contributors();
            if (trials.requirement.kind() != Requirement.Kind.FIT) {
                new StructureRemedies(trials, remedies).find(importance.groups(), contributors);
            }
            new RateRemedies(trials, remedies).find(contributors);
            return contributors;
        } catch (Unsolvable | Refusal e) {
            // An inner unit has no figure of its own, so nothing can be ranked. The verdict stands.
            return List.of();
        }
    }

    private Check.@Nullable Factors factors(Subject subject, Requirement requirement, Measure measure) {
        double hours = Subject.requiredTime(requirement);
        if (Double.isNaN(hours)) {
            return null;
        }
        boolean events = false;
        for (Unit unit : subject.census().units()) {
            events |= unit.ageing().singleEventRate() != null;
        }
        Block random = events ? withoutEvents.standalone(subject.unit) : subject.random();
        double end = requirement.kind() == Requirement.Kind.RELIABILITY || !Double.isFinite(measure.actual())
                ? hours
                : measure.actual() * (1 + 1e-9);
        double[] atEnd = hazards(subject, random, end);
        boolean byDose = requirement.kind() == Requirement.Kind.MIN_OPERATING_TIME
                ? atEnd[0] + atEnd[2] < requirement.probability().hazard() && Double.isFinite(measure.actual())
                : atEnd[1] > Math.max(atEnd[0], atEnd[2]);
        String limitedBy = byDose ? "dose" : atEnd[2] > atEnd[0] ? "single events" : "random failures";
        double[] at = hazards(subject, random, hours);
        ModulePair pair = subject.unit.structure().pair();
        return new Check.Factors(
                new Time(hours),
                Probability.ofHazard(at[0]),
                Probability.ofHazard(at[1]),
                Probability.ofHazard(at[2]),
                limitedBy,
                pair == null
                        ? null
                        : Probability.ofHazard(subject.life.modules(pair).hazard(hours)));
    }

    /** Single events act inside the redundancy, so P3 is what they take away from P1. */
    private static double[] hazards(Subject subject, Block withoutEvents, double hours) {
        double random = withoutEvents.hazard(hours);
        return new double[] {
            random,
            subject.dose().hazard(hours),
            Double.isInfinite(random) ? 0 : Math.max(0, subject.random().hazard(hours) - random)
        };
    }
}
