package dev.reliabilitygate.internal.baseline;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.derating.Derating;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Measure;
import dev.reliabilitygate.internal.results.Required;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A design as a lock records it.
 *
 * @param inputs the hash of each file, by its path from the spec's folder
 */
public record Baseline(String version, SortedMap<String, String> inputs, List<Outcome> outcomes) {
    /**
     * @param condition what qualifies the requirement: gamma, the hours, the max-rate in FIT, or 1 for the worst case; else 0
     * @param limits those of a requirement on derating; null for any other, and where the lock does not record them
     */
    record Outcome(
            String unit,
            Metric kind,
            double condition,
            double required,
            double actual,
            boolean bound,
            String verdict,
            @Nullable Derating limits) {
        static Outcome of(Check check, Requirement asked) {
            Required requirement = check.requirement();
            Measure measure = check.measure();
            // A reliability is kept as its complement, in which a change shows.
            boolean complement = requirement.kind() == Metric.RELIABILITY;
            OptionalDouble actual = complement ? measure.unreliability() : measure.actual();
            return new Outcome(
                    check.unit(),
                    requirement.kind(),
                    requirement.condition(),
                    complement ? requirement.probability().complement() : requirement.limit(),
                    actual.orElse(Double.NaN),
                    measure.bound(),
                    check.verdict().toString(),
                    asked instanceof Requirement.Derated derated ? derated.derating() : null);
        }

        /** Whether it is easier in any way, even if it is harder in another. */
        boolean asksLessThan(Outcome before) {
            return hasAnEasierLimitThan(before) || hasAnEasierConditionThan(before);
        }

        private boolean hasAnEasierLimitThan(Outcome before) {
            boolean lowerIsBetter = kind.isACeiling() || kind == Metric.RELIABILITY;
            return lowerIsBetter ? required > before.required : required < before.required;
        }

        private boolean hasAnEasierConditionThan(Outcome before) {
            if (kind == Metric.MIN_OPERATING_TIME) {
                return maxRate() > before.maxRate();
            }
            return condition < before.condition;
        }

        /** With no max-rate, no finite hazard is too high. */
        private double maxRate() {
            return condition == 0 ? Double.POSITIVE_INFINITY : condition;
        }

        String title() {
            return unit + ": " + requirement().title();
        }

        /** The requirement, as far as a lock tells it. */
        private Requirement requirement() {
            Location at = Location.of("the lock");
            return switch (kind) {
                case LIFE -> new Requirement.Life(required, new Probability(condition, complement(condition)), at);
                case RELIABILITY ->
                    new Requirement.Reliability(
                            new Probability(complement(required), required), new Time(condition), at);
                case FIT -> new Requirement.Fit(required, condition == 1 ? Basis.WORST_CASE : Basis.NOMINAL, at);
                case MIN_OPERATING_TIME ->
                    new Requirement.MinOperatingTime(required, condition == 0 ? null : new Rate(condition), at);
                case MTTF -> new Requirement.Mttf(required, at);
                case MTBF -> new Requirement.Mtbf(required, at);
                case DOSE_MARGIN -> new Requirement.LeastDoseMargin(required, at);
                case DERATING -> new Requirement.Derated(Derating.NONE, at);
            };
        }

        /** In decimal, so that 0.999 gives 0.001 exactly. */
        private static double complement(double chance) {
            return BigDecimal.ONE.subtract(BigDecimal.valueOf(chance)).doubleValue();
        }

        String show(double figure) {
            return kind == Metric.RELIABILITY
                    ? "unreliability " + Figures.exact(figure)
                    : kind.show(figure, 7, RoundingMode.HALF_EVEN);
        }
    }

    public static Baseline of(Design design, List<InputFile> files, List<Check> checks, String version) {
        SortedMap<String, String> inputs = new TreeMap<>();
        for (InputFile file : files) {
            inputs.put(Workspace.relative(requireNonNull(design.file().path().getParent()), file.path()), file.hash());
        }
        Comparator<Outcome> order = Comparator.comparing(Outcome::unit)
                .thenComparing(outcome -> outcome.kind().toString())
                .thenComparingDouble(Outcome::condition)
                .thenComparingDouble(Outcome::required);
        List<Outcome> outcomes = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        for (Check check : checks) {
            // A unit's checks come in the order of its requirements.
            int place = seen.merge(check.unit(), 1, Integer::sum) - 1;
            outcomes.add(
                    Outcome.of(check, design.unit(check.unit()).requirements().get(place)));
        }
        outcomes.sort(order);
        return new Baseline(version, inputs, List.copyOf(outcomes));
    }
}
