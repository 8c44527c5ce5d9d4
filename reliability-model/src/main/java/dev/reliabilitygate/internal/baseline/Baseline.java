package dev.reliabilitygate.internal.baseline;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Required;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A design as a lock records it.
 *
 * @param inputs the hash of each file, by its path from the spec's folder
 */
public record Baseline(String version, SortedMap<String, String> inputs, List<Outcome> outcomes) {
    /**
     * @param condition what qualifies the requirement: gamma, the hours, the max-rate in FIT, or 1 for the worst case; else 0
     */
    record Outcome(
            String unit, Metric kind, double condition, double required, double actual, boolean bound, String verdict) {
        public static Outcome of(Check check) {
            Required requirement = check.requirement();
            double condition = switch (requirement.kind()) {
                case LIFE -> requirement.probability().value();
                case RELIABILITY -> requireNonNull(requirement.time()).hours();
                case FIT -> requirement.basis() == Basis.WORST_CASE ? 1 : 0;
                case MIN_OPERATING_TIME ->
                    requirement.maxRate() == null ? 0 : requirement.maxRate().fit();
                case MTTF, DOSE_MARGIN, MTBF, DERATING -> 0;
            };
            // A reliability is kept as its complement, in which a change shows.
            boolean complement = requirement.kind() == Metric.RELIABILITY;
            return new Outcome(
                    check.unit(),
                    requirement.kind(),
                    condition,
                    complement ? requirement.probability().complement() : requirement.limit(),
                    complement
                            ? check.measure().unreliability().orElse(Double.NaN)
                            : check.measure().actual().orElse(Double.NaN),
                    check.measure().bound(),
                    check.verdict().toString());
        }

        boolean lowerIsBetter() {
            return kind.isACeiling() || kind == Metric.RELIABILITY;
        }

        boolean asksLessThan(Outcome before) {
            boolean easierCondition = kind == Metric.MIN_OPERATING_TIME
                    ? condition > before.condition || (condition == 0 && before.condition > 0)
                    : condition < before.condition;
            return easierCondition || (lowerIsBetter() ? required > before.required : required < before.required);
        }

        String title() {
            return unit + ": " + kind
                    + switch (kind) {
                        case LIFE -> " at " + Figures.of(100 * condition, 12, RoundingMode.HALF_EVEN) + " %";
                        case RELIABILITY -> " at " + Figures.exact(condition) + " h";
                        case FIT -> condition == 1 ? ", worst case" : "";
                        case MIN_OPERATING_TIME -> condition == 0 ? "" : " to " + Figures.fit(condition);
                        case MTTF, DOSE_MARGIN, MTBF, DERATING -> "";
                    };
        }

        String show(double figure) {
            return kind == Metric.RELIABILITY
                    ? "unreliability " + Figures.exact(figure)
                    : kind.show(figure, 7, RoundingMode.HALF_EVEN);
        }
    }

    public static Baseline of(InputFile spec, List<InputFile> files, List<Check> checks, String version) {
        SortedMap<String, String> inputs = new TreeMap<>();
        for (InputFile file : files) {
            inputs.put(Workspace.relative(requireNonNull(spec.path().getParent()), file.path()), file.hash());
        }
        Comparator<Outcome> order = Comparator.comparing(Outcome::unit)
                .thenComparing(outcome -> outcome.kind().toString())
                .thenComparingDouble(Outcome::condition)
                .thenComparingDouble(Outcome::required);
        return new Baseline(
                version, inputs, checks.stream().map(Outcome::of).sorted(order).toList());
    }
}
