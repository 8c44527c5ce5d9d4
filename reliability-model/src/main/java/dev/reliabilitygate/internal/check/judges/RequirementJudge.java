package dev.reliabilitygate.internal.check.judges;

import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.Yardstick;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Measure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that is particular to one kind of requirement in reaching its verdict. */
public interface RequirementJudge extends Yardstick {
    static RequirementJudge of(Requirement requirement) {
        return switch (requirement.kind()) {
            case LIFE -> new LifeJudge((Requirement.Life) requirement);
            case RELIABILITY -> new ReliabilityJudge((Requirement.Reliability) requirement);
            case MTTF -> new MttfJudge((Requirement.Mttf) requirement);
            case MIN_OPERATING_TIME -> new OperatingTimeJudge((Requirement.MinOperatingTime) requirement);
            case FIT -> new FitJudge((Requirement.Fit) requirement);
            case MTBF -> new MtbfJudge((Requirement.Mtbf) requirement);
            case DOSE_MARGIN -> new DoseMarginJudge((Requirement.LeastDoseMargin) requirement);
            case DERATING -> new DeratingJudge((Requirement.Derated) requirement);
        };
    }

    /** What a reader should know whatever the verdict. */
    default List<String> findings(UnitAnalysis unit, Measure measure) {
        return List.of();
    }

    /** Warns where the figure may mislead. */
    default void warn(UnitAnalysis unit, Measure measure, Diagnostics diagnostics) {}

    /** Whether a miss stands although data is lacking. */
    default boolean provesAMiss() {
        return false;
    }

    /** Null unless the requirement is one that judges part by part, and may leave some out. */
    default Check.@Nullable Coverage coverage(UnitAnalysis unit) {
        return null;
    }

    /** A figure against this requirement's limit. */
    default Measure against(double actual) {
        return Measure.of(requirement().kind(), actual, requirement().limit());
    }
}
