package dev.reliabilitygate.internal.results;

import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Time;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one requirement.
 *
 * @param findings what a reader should know whatever the verdict, such as the parts over a limit
 * @param coverage how many parts were judged, for derating
 * @param worstDose the part with the smallest margin, where dose bears on the requirement
 */
public record Check(
        String unit,
        Required requirement,
        Measure measure,
        @Nullable Factors factors,
        @Nullable DoseLine worstDose,
        @Nullable Coverage coverage,
        List<String> findings,
        Outcome outcome) {

    /** The largest margin of three digits that is still a miss. */
    private static final double NEAREST_MISS = 0.999;

    private static final int CONTRIBUTORS_NAMED = 5;

    /** How a check came out, with what only that outcome has. */
    public sealed interface Outcome {}

    public record Met(List<Contributor> contributors) implements Outcome {}

    /**
     * Data is lacking for a verdict.
     *
     * @param gaps what is lacking, as lines of text
     * @param waiver one that covers what is proven to be missed, if there is such a miss
     */
    public record Incomplete(List<String> gaps, @Nullable Waived waiver) implements Outcome {}

    public record Missed(@Nullable Waived waiver, Advice advice) implements Outcome {}

    /** The parts whose loads were held against a limit, and the others. The printed board and ignored rows are in neither. */
    public record Coverage(double judged, double unjudged) {
        @Override
        public String toString() {
            return Figures.exact(judged) + " of " + Figures.exact(judged + unjudged) + " judged";
        }
    }

    /** What makes a miss, and what would mend it. */
    public record Advice(List<Contributor> contributors, List<Remedy> remedies) {
        public static final Advice NONE = new Advice(List.of(), List.of());
    }

    public Verdict verdict() {
        if (outcome instanceof Missed missed) {
            return missed.waiver() != null && missed.waiver().holds() ? Verdict.WAIVED : Verdict.FAIL;
        }
        return outcome instanceof Met ? Verdict.PASS : Verdict.INCOMPLETE;
    }

    public List<String> gaps() {
        return outcome instanceof Incomplete incomplete ? incomplete.gaps() : List.of();
    }

    public @Nullable Waived waiver() {
        if (outcome instanceof Incomplete incomplete) {
            return incomplete.waiver();
        }
        return outcome instanceof Missed missed ? missed.waiver() : null;
    }

    public List<Contributor> contributors() {
        if (outcome instanceof Missed missed) {
            return missed.advice().contributors();
        }
        return outcome instanceof Met met ? met.contributors() : List.of();
    }

    public List<Remedy> remedies() {
        return outcome instanceof Missed missed ? missed.advice().remedies() : List.of();
    }
    /**
     * R = P1 P2 P3 at the required time.
     *
     * @param causes which of {@code dose} and {@code single events} the design has
     * @param limitedBy which of the three ends the life
     * @param modulePair for a part in a redundant module, the reliability of the two modules themselves
     */
    public record Factors(
            Time at,
            Probability random,
            Probability dose,
            Probability singleEvents,
            List<String> causes,
            String limitedBy,
            @Nullable Probability modulePair) {
        @Override
        public String toString() {
            return "at " + at + ": random failures " + shown(random)
                    + (causes.contains("dose") ? ", dose " + shown(dose) : "")
                    + (causes.contains("single events") ? ", single events " + shown(singleEvents) : "")
                    + (causes.isEmpty() && !limitedBy.equals("endurance") ? "" : "; limited by " + limitedBy);
        }

        public static String shown(Probability probability) {
            return probability.complement() > 0 && probability.complement() < 1e-11
                    ? "over 99.999999999 %"
                    : probability.percent(4, RoundingMode.UP);
        }
    }

    /** A part, and the share of the cumulative hazard or of the FIT that would go if it never failed. */
    public record Contributor(PartName part, String cause, double importance) {
        @Override
        public String toString() {
            String how = switch (cause) {
                case "dose" -> " under dose ";
                case "endurance" -> " worn out ";
                default -> " ";
            };
            return part.label() + how + Figures.percent(importance);
        }
    }

    /** A waiver that bears on the miss, up to and including a day. */
    public record Waived(String reason, LocalDate until, OptionalDouble upTo, State state) {
        /** Whether it covers the miss, and if not, why. */
        public enum State {
            HOLDS,
            EXPIRED,
            EXCEEDED
        }

        public boolean holds() {
            return state == State.HOLDS;
        }
    }

    /** How many times better than required; below 1 is a miss. Empty where there is no figure. */
    public OptionalDouble margin() {
        if (measure.actual().isEmpty() || requirement.kind() == Metric.DERATING) {
            return OptionalDouble.empty();
        }
        double actual = measure.actual().getAsDouble();
        return OptionalDouble.of(
                switch (requirement.kind()) {
                    case FIT -> actual == 0 ? Double.POSITIVE_INFINITY : requirement.limit() / actual;
                    case RELIABILITY ->
                        requirement.probability().complement()
                                / measure.unreliability().orElseThrow();
                    case LIFE, MTTF, MIN_OPERATING_TIME, DOSE_MARGIN, MTBF, DERATING -> actual / requirement.limit();
                });
    }

    public String requiredText() {
        return CheckText.required(requirement);
    }

    public String actualText() {
        String actual = verdict() == Verdict.INCOMPLETE ? "incomplete" : CheckText.actual(requirement, measure);
        if (coverage != null) {
            return actual + " (" + coverage + ")";
        }
        boolean zoned = verdict() != Verdict.INCOMPLETE && requirement.kind() == Metric.DOSE_MARGIN;
        return zoned && worstDose != null ? actual + " (" + worstDose.zone() + ")" : actual;
    }

    /** Rounding never shows a pass below 1, nor a miss at 1. */
    public String marginText() {
        double margin = margin().orElse(Double.POSITIVE_INFINITY);
        if (verdict() == Verdict.INCOMPLETE || !Double.isFinite(margin)) {
            return "-";
        }
        double shown = measure.meets() ? Math.max(1, margin) : Math.min(NEAREST_MISS, margin);
        return Figures.of(shown, 3, RoundingMode.DOWN) + "x";
    }

    /** One sentence that says how it came out. */
    public String headline() {
        String what = unit + ": " + requirement.title();
        if (verdict() == Verdict.INCOMPLETE) {
            return what + " is incomplete";
        }
        if (requirement.kind() == Metric.DERATING) {
            return what + " has " + CheckText.actual(requirement, measure) + " a limit, with " + coverage;
        }
        return what + " is " + actualText() + ", required "
                + (requirement.kind().isACeiling() ? "at most " : "at least ") + requiredText();
    }

    /** The lines that go under the headline. */
    public List<String> notes() {
        return CheckNotes.of(this);
    }

    public String contributorsText() {
        return "largest contributors: "
                + String.join(
                        "; ",
                        contributors().stream()
                                .limit(CONTRIBUTORS_NAMED)
                                .map(Contributor::toString)
                                .toList());
    }
}
