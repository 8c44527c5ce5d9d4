package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.analysis.MissingData;
import dev.reliabilitygate.internal.analysis.Omissions;
import dev.reliabilitygate.internal.analysis.Published;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.exposure.DoseMargin;
import dev.reliabilitygate.internal.check.judges.RequirementJudge;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Waiver;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.remedy.Adviser;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.DoseLine;
import dev.reliabilitygate.internal.results.Measure;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each requirement of a unit its verdict. */
final class Judge {
    private final Diagnostics diagnostics;
    private final LocalDate today;
    private final Causes causes;
    private final Adviser adviser = new Adviser();

    Judge(Design design, LocalDate today, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.today = today;
        this.causes = new Causes(design);
    }

    /** In the order of the unit's requirements. */
    List<Check> checks(UnitAnalysis analysis) {
        Unit unit = analysis.unit;
        if (unit.requirements().isEmpty() && unit.waivers().isEmpty()) {
            return List.of();
        }
        OverstressReview overstress = analysis.overstressed().isEmpty() ? null : new OverstressReview(analysis, today);
        Requirement firstOnLife = firstOnLife(unit);
        List<Check> checks = new ArrayList<>();
        for (Requirement requirement : unit.requirements()) {
            RequirementJudge judge = RequirementJudge.of(requirement);
            Check check = check(analysis, judge, requirement.kind().isOfRatings() ? null : overstress);
            checks.add(check);
            judge.warn(analysis, check.measure(), diagnostics);
        }
        if (firstOnLife != null) {
            Omissions.warn(analysis, firstOnLife.at(), diagnostics);
        }
        if (overstress != null && noneNamesAnOverstress(unit.requirements())) {
            overstress.warn(unit.at(), diagnostics);
        }
        warnOfIdleWaivers(analysis, checks);
        return checks;
    }

    private static @Nullable Requirement firstOnLife(Unit unit) {
        for (Requirement requirement : unit.requirements()) {
            if (requirement.testedAt().isPresent()) {
                return requirement;
            }
        }
        return null;
    }

    /** A dose margin is the one figure on which an overstress has no bearing. */
    private static boolean noneNamesAnOverstress(List<Requirement> requirements) {
        return requirements.stream().allMatch(requirement -> requirement.kind() == Metric.DOSE_MARGIN);
    }

    private void warnOfIdleWaivers(UnitAnalysis analysis, List<Check> checks) {
        for (Waiver waiver : analysis.unit.waivers()) {
            if (isIdle(waiver, analysis, checks)) {
                diagnostics.warn(
                        waiver.at(),
                        "the waiver of " + waiver.requirement() + " in " + Words.quote(analysis.unit.name())
                                + " covers no miss (missing data cannot be waived); remove it");
            }
        }
    }

    /** A waiver of derating bears on an overstress, even where no derating is required. */
    private static boolean isIdle(Waiver waiver, UnitAnalysis analysis, List<Check> checks) {
        if (waiver.requirement() == Metric.DERATING && !analysis.overstressed().isEmpty()) {
            return false;
        }
        return checks.stream()
                .noneMatch(
                        check -> check.waiver() != null && check.requirement().kind() == waiver.requirement());
    }

    /** {@code overstress} is null unless some part is overstressed, and that bears on the requirement. */
    private Check check(UnitAnalysis analysis, RequirementJudge judge, @Nullable OverstressReview overstress) {
        Requirement requirement = judge.requirement();
        List<String> gaps = new ArrayList<>(judge.gaps(analysis));
        List<String> findings = new ArrayList<>();
        if (overstress != null) {
            gaps.addAll(0, overstress.gaps());
            findings.addAll(overstress.findings());
        }
        Measure measure = Measure.NONE;
        Check.Factors factors = null;
        try {
            measure = judge.measure(analysis);
            factors = causes.factors(analysis, requirement, measure);
        } catch (Unsolvable e) {
            gaps.add(e.reason());
        }
        if (gaps.isEmpty() && measure.actual().isEmpty()) {
            gaps.add("the figure is not a number; look for an extreme value among the unit's parts");
        }
        if (!gaps.isEmpty()) {
            MissingData.standing(analysis, requirement, measure).ifPresent(line -> gaps.add(0, line));
        }
        Check.Outcome outcome = outcome(analysis, judge, measure, gaps);
        findings.addAll(judge.findings(analysis, measure));
        if (outcome instanceof Check.Missed) {
            gaps.forEach(gap -> findings.add("not known: " + gap));
        }
        return new Check(
                analysis.unit.name(),
                Published.required(requirement),
                measure,
                factors,
                worstDose(analysis, requirement.kind()),
                judge.coverage(analysis),
                List.copyOf(findings),
                outcome);
    }

    /** A waiver covers a miss, and never what is not known. */
    private Check.Outcome outcome(UnitAnalysis analysis, RequirementJudge judge, Measure measure, List<String> gaps) {
        if (!gaps.isEmpty() && (measure.meets() || !judge.provesAMiss())) {
            return new Check.Incomplete(List.copyOf(gaps), null);
        }
        if (measure.meets()) {
            return new Check.Met(adviser.contributors(analysis, judge));
        }
        Check.Waived waiver =
                waiver(analysis.unit, judge.requirement(), measure.actual().orElseThrow());
        if (!gaps.isEmpty() && waiver != null && waiver.holds()) {
            return new Check.Incomplete(List.copyOf(gaps), waiver);
        }
        return new Check.Missed(waiver, adviser.on(analysis, judge));
    }

    /** The part with the smallest margin; null if dose has no bearing on this kind of requirement. */
    private static @Nullable DoseLine worstDose(UnitAnalysis analysis, Metric kind) {
        if (kind.isOfRates() || kind == Metric.DERATING || !analysis.isExposed()) {
            return null;
        }
        for (DoseMargin line : analysis.doses()) {
            if (line.hasMargin()) {
                return line.line();
            }
        }
        return null;
    }

    /** One that holds, or else the latest. */
    private Check.@Nullable Waived waiver(Unit unit, Requirement missed, double actual) {
        return unit.waivers().stream()
                .filter(waiver -> waiver.requirement() == missed.kind())
                .map(waiver -> new Check.Waived(waiver.reason(), waiver.until(), waiver.upTo(), state(waiver, actual)))
                .max(Comparator.comparing(Check.Waived::holds).thenComparing(Check.Waived::until))
                .orElse(null);
    }

    private Check.Waived.State state(Waiver waiver, double actual) {
        if (waiver.hasExpired(today)) {
            return Check.Waived.State.EXPIRED;
        }
        return waiver.covers(actual) ? Check.Waived.State.HOLDS : Check.Waived.State.EXCEEDED;
    }
}
