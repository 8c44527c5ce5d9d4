package dev.reliabilitygate.internal.check.judges;

import dev.reliabilitygate.internal.analysis.MissingData;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.design.Requirement;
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
}
