package dev.reliabilitygate.internal.check.judges;

import dev.reliabilitygate.internal.analysis.MissingData;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.life.structures.Lives;
import dev.reliabilitygate.internal.results.Measure;
import java.util.List;

/** The last time at which the reliability is at least gamma. */
record LifeJudge(Requirement.Life requirement) implements RequirementJudge {
    @Override
    public Measure measure(UnitAnalysis unit) {
        return unit.marked(against(Lives.life(unit.whole(), requirement.gamma(), requirement.limit())));
    }

    @Override
    public List<String> gaps(UnitAnalysis unit) {
        return MissingData.ofLife(unit);
    }

    @Override
    public List<String> findings(UnitAnalysis unit, Measure measure) {
        return unit.wearOut().findings(measure.actual().orElse(0));
    }

    /** One evaluation in place of a search. */
    @Override
    public boolean meets(UnitAnalysis unit) {
        return unit.whole().hazard(requirement.limit()) <= requirement.gamma().hazard();
    }
}
