package dev.reliabilitygate.internal.analysis;

import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.results.Measure;
import java.util.List;

/** Measures a unit against one requirement. The verdict uses it on the design, and the remedies on changed copies of it. */
public interface Yardstick {
    Requirement requirement();

    /** The requirement's figure. One that is not a number never meets a limit. */
    Measure measure(UnitAnalysis unit);

    /** The data that the figure lacks. Each gap names the way out. */
    List<String> gaps(UnitAnalysis unit);

    /** As {@link #measure}, where the answer is to be had without the figure. */
    default boolean meets(UnitAnalysis unit) {
        return measure(unit).meets();
    }
}
