package dev.reliabilitygate.internal.check.judges;

import dev.reliabilitygate.internal.analysis.MissingData;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.life.structures.Lives;
import dev.reliabilitygate.internal.results.Measure;
import java.util.List;

/** The mean life. */
record MttfJudge(Requirement.Mttf requirement) implements RequirementJudge {
    @Override
    public Measure measure(UnitAnalysis unit) {
        return unit.marked(against(Lives.mean(unit.whole())));
    }

    @Override
    public List<String> gaps(UnitAnalysis unit) {
        return MissingData.ofLife(unit);
    }

    @Override
    public List<String> findings(UnitAnalysis unit, Measure measure) {
        return unit.wearOut().findings(Double.POSITIVE_INFINITY);
    }

    @Override
    public void warn(UnitAnalysis unit, Measure measure, Diagnostics diagnostics) {
        if (measure.isUnbounded()) {
            diagnostics.warn(
                    requirement.at(),
                    "the mean life of " + Words.quote(unit.unit.name())
                            + " is infinite, so no 'mttf' can be missed however early parts fail; require a 'life' instead");
        }
    }
}
