package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.life.laws.Alpha;
import dev.reliabilitygate.internal.life.laws.Law;
import dev.reliabilitygate.internal.life.laws.Lognormal;
import dev.reliabilitygate.internal.life.laws.NextSample;
import dev.reliabilitygate.internal.life.laws.TruncatedNormal;
import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.List;

/** What is known of the dose at which a part fails. */
public sealed interface FailureDose {
    /** The dose from which the margin is taken. */
    Dose rating();

    /** P2: the part's survival of the dose, as a law in time. */
    Law overTime(Exposure exposure);

    String describe();

    /** Whether its law has more than half of all parts fail below this dose. */
    default boolean failsMostBefore(Dose dose) {
        return false;
    }

    /** Whether it is sure to favour a part at no dose more than the other does. Laws of different spread cross, and so never are. */
    default boolean isNoKinderThan(FailureDose other) {
        return equals(other);
    }

    /** A rating and no more: safe up to rating / safe-margin, and no credit beyond. */
    record Rated(Dose rating) implements FailureDose {
        @Override
        public Law overTime(Exposure exposure) {
            double safe = exposure.safeHours(rating);
            return new Steps(safe, 0, safe);
        }

        @Override
        public String describe() {
            return "rating alone";
        }
    }

    /** A pass/fail test carries the part past the safe dose, with the share that survived (equation 2). */
    record Screened(Dose rating, long units, long failed, Dose tested) implements FailureDose {
        @Override
        public Law overTime(Exposure exposure) {
            double safe = exposure.safeHours(rating);
            return new Steps(safe, -Math.log1p(-failedShare()), Math.max(safe, exposure.hoursTo(tested.rad())));
        }

        private double failedShare() {
            return (double) failed / units;
        }

        @Override
        public boolean isNoKinderThan(FailureDose other) {
            return other instanceof Screened test
                    && rating.rad() <= test.rating.rad()
                    && tested.rad() <= test.tested.rad()
                    && failedShare() >= test.failedShare();
        }

        @Override
        public String describe() {
            return failed + " of " + units + " failed a test to " + tested;
        }
    }

    /** A truncated normal failure dose (equations 3 and 4), or the alpha law in time that follows from it (6 and 7). */
    record Normal(Dose rating, TruncatedNormal rad, boolean alphaModel) implements FailureDose {
        /** The hazard at which half have failed, with room for rounding, so that a rating may be the median itself. */
        private static final double HALF_FAILED = Math.log(2) * (1 + 1e-9);

        @Override
        public boolean failsMostBefore(Dose dose) {
            return rad.hazard(dose.rad()) > HALF_FAILED;
        }

        @Override
        public Law overTime(Exposure exposure) {
            if (alphaModel) {
                return new Alpha(
                        exposure.dose().rad() / rad.sigma(),
                        rad.mean() * exposure.duration().hours() / rad.sigma());
            }
            return new TruncatedNormal(
                    exposure.hoursTo(rad.mean()),
                    exposure.hoursTo(rad.sigma()),
                    exposure.hoursTo(rad.min()),
                    exposure.hoursTo(rad.max()));
        }

        /** The alpha law is the kinder before the mission's end, and can be the harsher after it. */
        @Override
        public boolean isNoKinderThan(FailureDose other) {
            return other instanceof Normal normal
                    && rating.rad() <= normal.rating.rad()
                    && rad.equals(normal.rad)
                    && alphaModel == normal.alphaModel;
        }

        @Override
        public String describe() {
            return "normal, mean " + new Dose(rad.mean()) + ", sigma " + new Dose(rad.sigma())
                    + (alphaModel ? ", alpha law in time" : "");
        }
    }

    /** A lognormal failure dose, fitted to this many {@code samples}, or with none as given. */
    record Logarithmic(Dose rating, Dose median, double sigma, int samples, String origin) implements FailureDose {
        @Override
        public boolean failsMostBefore(Dose dose) {
            return dose.rad() > median.rad();
        }

        /** The rating is the dose that {@code survival} of all parts stand, with this confidence. */
        public static Logarithmic fromSamples(List<Dose> samples, Probability survival, Probability confidence) {
            double mean = samples.stream()
                    .mapToDouble(dose -> Math.log(dose.rad()))
                    .average()
                    .orElseThrow();
            double squares = samples.stream()
                    .mapToDouble(dose -> Math.pow(Math.log(dose.rad()) - mean, 2))
                    .sum();
            double sigma = Math.sqrt(squares / (samples.size() - 1));
            double factor = ToleranceFactor.oneSided(samples.size(), survival, confidence);
            return new Logarithmic(
                    new Dose(Math.exp(mean - factor * sigma)),
                    new Dose(Math.exp(mean)),
                    sigma,
                    samples.size(),
                    samples.size() + " samples, K = " + Figures.of(factor));
        }

        @Override
        public Law overTime(Exposure exposure) {
            Lognormal fitted = new Lognormal(exposure.hoursTo(median.rad()), sigma);
            return samples == 0 ? fitted : new NextSample(fitted, samples);
        }

        @Override
        public boolean isNoKinderThan(FailureDose other) {
            return other instanceof Logarithmic law
                    && rating.rad() <= law.rating.rad()
                    && median.rad() <= law.median.rad()
                    && sigma == law.sigma
                    && samples == law.samples;
        }

        @Override
        public String describe() {
            return "lognormal, median " + median + ", sigma " + Figures.of(sigma) + " (" + origin + ")";
        }
    }
}
