package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.analysis.MissingData;
import dev.reliabilitygate.internal.analysis.Published;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.exposure.DoseMargin;
import dev.reliabilitygate.internal.analysis.lifetime.LifeModel;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.ModulePair;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Waiver;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.remedy.Adviser;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.DoseLine;
import dev.reliabilitygate.internal.results.Measure;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each requirement of a unit its verdict. */
final class Judge {
    private final Diagnostics diagnostics;
    private final LocalDate today;
    private final LifeModel withoutEvents;
    private final Adviser adviser = new Adviser();

    Judge(Design design, LocalDate today, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.today = today;
        this.withoutEvents = LifeModel.withoutSingleEvents(design);
    }

    List<Check> checks(UnitAnalysis analysis) {
        List<Check> checks = new ArrayList<>();
        boolean warned = false;
        for (Requirement requirement : analysis.unit.requirements()) {
            Check check = check(analysis, requirement);
            checks.add(check);
            if (requirement.kind() == Metric.MTTF && check.measure().isUnbounded()) {
                diagnostics.warn(
                        requirement.at(),
                        "the mean life of " + Words.quote(check.unit())
                                + " is infinite, so no 'mttf' can be missed however early parts fail; require a 'life' instead");
            }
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
        if (gaps.isEmpty() && measure.actual().isEmpty()) {
            gaps.add("the figure is not a number; look for an extreme value among the unit's parts");
        }
        if (!gaps.isEmpty()) {
            MissingData.standing(analysis, requirement, measure).ifPresent(line -> gaps.add(0, line));
        }
        DoseLine worst =
                requirement.kind().isOfRates() || requirement.kind() == Metric.DERATING || !analysis.isExposed()
                        ? null
                        : analysis.doses().stream()
                                .filter(line -> line.hasMargin())
                                .findFirst()
                                .map(DoseMargin::line)
                                .orElse(null);
        Check.Outcome outcome = !gaps.isEmpty()
                ? new Check.Incomplete(List.copyOf(gaps))
                : measure.meets()
                        ? new Check.Met(adviser.contributors(analysis, requirement))
                        : new Check.Missed(
                                waiver(
                                        analysis.unit,
                                        requirement,
                                        measure.actual().orElseThrow()),
                                adviser.on(analysis, requirement));
        return new Check(
                analysis.unit.name(),
                Published.required(requirement),
                measure,
                factors,
                worst,
                findings(analysis, requirement, measure),
                outcome);
    }

    private static List<String> findings(UnitAnalysis analysis, Requirement requirement, Measure measure) {
        double actual = measure.actual().orElse(0);
        return switch (requirement.kind()) {
            case DERATING -> analysis.derating(requirement).findings();
            case FIT, DOSE_MARGIN -> List.of();
            case RELIABILITY ->
                analysis.wearOut().finding(requirement.testedAt().orElseThrow().hours()).stream()
                        .toList();
            case MTTF -> analysis.wearOut().finding(Double.MAX_VALUE).stream().toList();
            case LIFE, MIN_OPERATING_TIME, MTBF ->
                analysis.wearOut().finding(actual * (1 + 1e-9)).stream().toList();
        };
    }

    /** One that holds, or else the latest. */
    private Check.@Nullable Waived waiver(Unit unit, Requirement missed, double actual) {
        return unit.waivers().stream()
                .filter(waiver -> waiver.requirement() == missed.kind())
                .map(waiver -> new Check.Waived(
                        waiver.reason(),
                        waiver.until(),
                        waiver.upTo(),
                        today.isAfter(waiver.until())
                                ? Check.Waived.State.EXPIRED
                                : waiver.covers(actual) ? Check.Waived.State.HOLDS : Check.Waived.State.EXCEEDED))
                .max(Comparator.comparing(Check.Waived::holds).thenComparing(Check.Waived::until))
                .orElse(null);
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
        double end = requirement.kind() == Metric.RELIABILITY || !measure.isFinite()
                ? hours
                : measure.actual().orElseThrow() * (1 + 1e-9);
        Causes atEnd = Causes.at(end, analysis, random);
        boolean byDose = requirement.kind() == Metric.MIN_OPERATING_TIME
                ? atEnd.random() + atEnd.singleEvents()
                                < requirement.probability().hazard()
                        && measure.isFinite()
                : atEnd.dose() > Math.max(atEnd.random(), atEnd.singleEvents());
        boolean byWear = analysis.worn().hazard(end) > 2 * analysis.random().hazard(end)
                && analysis.worn().hazard(end) >= atEnd.dose();
        String limitedBy = byWear
                ? "endurance"
                : byDose ? "dose" : atEnd.singleEvents() > atEnd.random() ? "single events" : "random failures";
        Causes at = Causes.at(hours, analysis, random);
        ModulePair pair = analysis.unit.structure().pair();
        return new Check.Factors(
                new Time(hours),
                Probability.ofHazard(at.random()),
                Probability.ofHazard(at.dose()),
                Probability.ofHazard(at.singleEvents()),
                Stream.of(analysis.isExposed() ? "dose" : "", events ? "single events" : "")
                        .filter(cause -> !cause.isEmpty())
                        .toList(),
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
