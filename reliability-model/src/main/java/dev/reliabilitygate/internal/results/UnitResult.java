package dev.reliabilitygate.internal.results;

import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Rate;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What is known of one unit. Only a unit with requirements has {@code details}. */
public record UnitResult(
        String name,
        String description,
        Place at,
        List<Check> checks,
        @Nullable BomCounts bom,
        @Nullable Hazard hazard,
        @Nullable Field field,
        @Nullable Details details) {
    /**
     * The hazard rate of a unit that wears out, in FIT.
     *
     * @param atEnd empty if the mission has no duration
     * @param horizon the hours for which it stays within 10 % of its first value
     */
    public record Hazard(double atStart, OptionalDouble atEnd, double horizon) {
        @Override
        public String toString() {
            return "hazard " + Figures.fit(atStart) + " at the start"
                    + (atEnd.isEmpty() ? "" : ", " + Figures.fit(atEnd.getAsDouble()) + " at the mission's end")
                    + "; within 10 % of its first value for " + Figures.hours(horizon);
        }
    }

    /** A field record's rate with its two-sided 90 % interval, and the mean rate predicted over the same time. */
    public record Field(Rate observed, Rate lower, Rate upper, Rate predicted) {
        @Override
        public String toString() {
            return "observed " + observed + " (90 % interval " + Figures.of(lower.fit()) + " to " + upper
                    + "), predicted " + predicted;
        }
    }

    /** A point of the unreliability curve. */
    public record Point(double hours, double unreliability) {}

    /**
     * What a design review wants to see.
     *
     * @param bound whether the curve is only an upper bound of the unreliability
     * @param outermost whether no other unit with requirements holds it
     * @param innermost whether it holds no other unit with requirements
     */
    public record Details(
            FitBreakdown fit,
            @Nullable Outlook outlook,
            boolean outermost,
            boolean innermost,
            List<DoseLine> doses,
            List<StressLine> stresses,
            List<Point> curve,
            boolean bound,
            CutSets cutSets,
            Diagram diagram,
            List<String> methods) {}

    public boolean requires(Metric kind) {
        return checks.stream().anyMatch(check -> check.requirement().kind() == kind);
    }
}
