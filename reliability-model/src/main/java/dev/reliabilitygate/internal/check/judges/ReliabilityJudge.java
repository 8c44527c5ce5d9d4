package dev.reliabilitygate.internal.check.judges;

import dev.reliabilitygate.internal.analysis.MissingData;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.results.Measure;
import java.util.List;

/** The chance of working at a time. */
record ReliabilityJudge(Requirement.Reliability requirement) implements RequirementJudge {
    @Override
    public Measure measure(UnitAnalysis unit) {
        return unit.marked(
                Measure.reliability(unit.whole().hazard(requirement.time().hours()), requirement.least()));
    }

    @Override
    public List<String> gaps(UnitAnalysis unit) {
        return MissingData.ofLife(unit);
    }

    @Override
    public List<String> findings(UnitAnalysis unit, Measure measure) {
        return unit.wearOut().findings(requirement.time().hours());
    }
}
