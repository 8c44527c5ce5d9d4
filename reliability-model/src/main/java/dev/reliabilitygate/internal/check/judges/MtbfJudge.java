package dev.reliabilitygate.internal.check.judges;

import dev.reliabilitygate.internal.analysis.MissingData;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.results.Measure;
import java.util.List;

/** The inverse of the FIT. */
record MtbfJudge(Requirement.Mtbf requirement) implements RequirementJudge {
    @Override
    public Measure measure(UnitAnalysis unit) {
        return against(Figures.decimal(Rate.FIT_HOURS / unit.fit(Basis.NOMINAL)));
    }

    @Override
    public List<String> gaps(UnitAnalysis unit) {
        return MissingData.ofRates(unit);
    }

    @Override
    public List<String> findings(UnitAnalysis unit, Measure measure) {
        return unit.wearOut().findings(measure.actual().orElse(0));
    }
}
