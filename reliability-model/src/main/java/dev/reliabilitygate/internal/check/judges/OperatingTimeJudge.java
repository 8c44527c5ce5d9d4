package dev.reliabilitygate.internal.check.judges;

import dev.reliabilitygate.internal.analysis.MissingData;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.life.structures.HazardRates;
import dev.reliabilitygate.internal.life.structures.Lives;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.results.Measure;
import java.util.ArrayList;
import java.util.List;

/** The earlier of the life without dose, and the time at which the dose hazard becomes too high. */
record OperatingTimeJudge(Requirement.MinOperatingTime requirement) implements RequirementJudge {
    @Override
    public Measure measure(UnitAnalysis unit) {
        Rate maxRate = requirement.maxRate();
        double byDose =
                HazardRates.firstReaching(unit.dose(), maxRate == null ? Double.POSITIVE_INFINITY : maxRate.perHour());
        double byLife = Lives.life(unit.worn(), Requirement.USUAL_GAMMA, requirement.limit());
        return unit.marked(against(Math.min(byLife, byDose)));
    }

    @Override
    public List<String> gaps(UnitAnalysis unit) {
        List<String> gaps = new ArrayList<>(MissingData.ofLife(unit));
        if (requirement.maxRate() == null) {
            gaps.addAll(MissingData.ofGradualDose(unit));
        }
        return gaps;
    }

    @Override
    public List<String> findings(UnitAnalysis unit, Measure measure) {
        return unit.wearOut().findings(measure.actual().orElse(0));
    }
}
