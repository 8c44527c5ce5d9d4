package dev.reliabilitygate.internal.check.judges;

import dev.reliabilitygate.internal.analysis.MissingData;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.exposure.DoseMargin;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.results.Measure;
import java.util.List;

/** The smallest ratio of a part's dose rating to its dose. There is no figure if no part has a margin and some should. */
record DoseMarginJudge(Requirement.LeastDoseMargin requirement) implements RequirementJudge {
    @Override
    public Measure measure(UnitAnalysis unit) {
        boolean unknown = false;
        for (DoseMargin line : unit.doses()) {
            if (line.hasMargin()) {
                return against(line.margin().orElseThrow());
            }
            unknown |= line.margin().isEmpty();
        }
        return unknown ? Measure.NONE : against(Double.POSITIVE_INFINITY);
    }

    @Override
    public List<String> gaps(UnitAnalysis unit) {
        return MissingData.ofDoseMargins(unit);
    }
}
