package dev.reliabilitygate.internal.check.judges;

import dev.reliabilitygate.internal.analysis.MissingData;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.stress.DeratingReview;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Measure;
import java.util.ArrayList;
import java.util.List;

/** The number of parts that are over a limit. */
record DeratingJudge(Requirement.Derated requirement) implements RequirementJudge {
    @Override
    public Measure measure(UnitAnalysis unit) {
        return against(unit.derating(requirement).over());
    }

    @Override
    public List<String> gaps(UnitAnalysis unit) {
        List<String> gaps = new ArrayList<>(MissingData.ofBoards(unit));
        gaps.addAll(unit.derating(requirement).gaps());
        return gaps;
    }

    @Override
    public List<String> findings(UnitAnalysis unit, Measure measure) {
        return unit.derating(requirement).findings();
    }

    /** A part that is over its limit is so whatever the loads of the others. */
    @Override
    public boolean provesAMiss() {
        return true;
    }

    @Override
    public Check.Coverage coverage(UnitAnalysis unit) {
        return unit.derating(requirement).coverage();
    }

    /** One warning at the most, so that a pass is not read as more than it is. */
    @Override
    public void warn(UnitAnalysis unit, Measure measure, Diagnostics diagnostics) {
        DeratingReview review = unit.derating(requirement);
        Check.Coverage coverage = review.coverage();
        String opening = "the derating of " + Words.quote(unit.unit.name());
        if (!review.withoutARule().isEmpty()) {
            diagnostics.warn(
                    requirement.at(),
                    opening + " has no rule for these parts, so they are not judged: " + review.withoutARule()
                            + "; to judge them, add 'limits: {KIND: {voltage: ___ %}}' or the like, which then holds for every part of that kind");
        } else if (coverage.judged() < coverage.unjudged() && review.gaps().isEmpty()) {
            diagnostics.warn(
                    requirement.at(),
                    opening + " leaves out most parts, with " + coverage
                            + "; give the loads that it lists as not checked");
        }
    }
}
