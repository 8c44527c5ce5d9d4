package dev.reliabilitygate.internal.check.judges;

import dev.reliabilitygate.internal.analysis.MissingData;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.results.Measure;
import java.util.List;

/** The sum of the rates of every part, spares included. */
record FitJudge(Requirement.Fit requirement) implements RequirementJudge {
    @Override
    public Measure measure(UnitAnalysis unit) {
        return against(unit.fit(requirement.basis()));
    }

    @Override
    public List<String> gaps(UnitAnalysis unit) {
        return MissingData.ofRates(unit);
    }
}
