package dev.reliabilitygate.internal.dose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliabilitygate.internal.life.laws.Alpha;
import dev.reliabilitygate.internal.life.laws.Law;
import dev.reliabilitygate.internal.life.laws.TruncatedNormal;
import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Time;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The part takes 10 rad an hour for 1,000 hours, with a safe margin of 2. */
class FailureDoseTest {
    private static final Exposure EXPOSURE = new Exposure(new Dose(10_000), new Time(1000), 2);

    /** The standard normal law at 1 and at 2, from tables. */
    private static final double PHI_1 = 0.841344746068543;

    private static final double PHI_2 = 0.977249868051821;

    private static double survival(FailureDose failureDose, double hours) {
        return Math.exp(-failureDose.overTime(EXPOSURE).hazard(hours));
    }

    private static FailureDose screened(double rating, long units, long failed, double tested) {
        return new FailureDose.Screened(new Dose(rating), units, failed, new Dose(tested));
    }

    private static FailureDose normal(double rating, double mean, double sigma, boolean alpha) {
        return new FailureDose.Normal(new Dose(rating), TruncatedNormal.atZero(mean, sigma), alpha);
    }

    private static FailureDose lognormal(double rating, double median, double sigma, int samples) {
        return new FailureDose.Logarithmic(new Dose(rating), new Dose(median), sigma, samples, "as given");
    }

    /** Their logarithms have the mean ln 20,000 and the deviation ln 2. */
    private static FailureDose threeSamples() {
        return FailureDose.Logarithmic.fromSamples(
                List.of(new Dose(10_000), new Dose(20_000), new Dose(40_000)),
                new Probability(0.99, 0.01),
                new Probability(0.9, 0.1));
    }

    @ParameterizedTest
    @CsvSource({"300,1", "301,0"})
    void aRatingAloneEarnsNoCreditBeyondTheSafeDose(double hours, double survival) {
        assertThat(survival(new FailureDose.Rated(new Dose(6000)), hours)).isEqualTo(survival);
    }

    @ParameterizedTest
    @CsvSource({"300,1", "301,0.75", "900,0.75", "901,0"})
    void aTestCarriesTheShareThatSurvivedUpToItsDose(double hours, double survival) {
        assertThat(survival(screened(6000, 8, 2, 9000), hours)).isCloseTo(survival, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"300,1", "301,0"})
    void aTestBelowTheSafeDoseChangesNothing(double hours, double survival) {
        assertThat(survival(screened(6000, 8, 0, 1000), hours)).isEqualTo(survival);
    }

    @Test
    void aStepIsAnInfiniteHazardFromThenOn() {
        Law law = screened(6000, 8, 2, 9000).overTime(EXPOSURE);
        assertThat(law.rate(300)).isZero();
        assertThat(law.rate(500)).isInfinite();
    }

    @Test
    void aTestWithNoFailuresHasNoStepAtTheSafeDose() {
        assertThat(screened(6000, 8, 0, 9000).overTime(EXPOSURE).rate(500)).isZero();
    }

    @Test
    void aNormalLawIsTruncatedAtZero() {
        // 10 krad lies one sigma below the mean, and 0 lies two below.
        assertThat(survival(normal(1, 20_000, 10_000, false), 1000)).isCloseTo(PHI_1 / PHI_2, withinPercentage(1e-8));
    }

    @Test
    void aNormalLawIsTruncatedAtItsMinAndMax() {
        FailureDose law = new FailureDose.Normal(new Dose(1), new TruncatedNormal(9000, 1000, 7000, 10_000), false);
        assertThat(survival(law, 900)).isCloseTo((PHI_1 - 0.5) / (PHI_1 + PHI_2 - 1), withinPercentage(1e-8));
    }

    @Test
    void theAlphaLawTakesItsParametersFromTheDose() {
        // Alpha is dose / sigma, and beta is mean x duration / sigma.
        assertThat(normal(1, 20_000, 4000, true).overTime(EXPOSURE)).isEqualTo(new Alpha(2.5, 5000));
    }

    @Test
    void aLognormalLawThatIsGivenCountsAsItIs() {
        assertThat(survival(lognormal(1, 40_000, Math.log(2), 0), 1000)).isCloseTo(PHI_2, withinPercentage(1e-8));
    }

    @Test
    void samplesAreRatedAtTheirToleranceLimit() {
        // Tables give K = 7.340 for three samples, 99 % survival and 90 % confidence.
        assertThat(threeSamples().rating().rad()).isCloseTo(20_000 * Math.pow(2, -7.340), withinPercentage(0.05));
    }

    @Test
    void belowTheMedianOfSamplesStudentsLawCounts() {
        // With two degrees, T(z) = 1/2 + z / (2 sqrt(2 + z^2)). At 10 krad, z = -1 / sqrt(1 + 1/3).
        double z = Math.sqrt(0.75);
        assertThat(survival(threeSamples(), 1000)).isCloseTo(0.5 + z / (2 * Math.sqrt(2.75)), withinPercentage(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"19999,false", "20000,false", "20001,true"})
    void mostPartsFailOnlyBeforeADoseAboveTheMedian(double rad, boolean most) {
        assertThat(normal(1, 20_000, 1000, false).failsMostBefore(new Dose(rad)))
                .isEqualTo(most);
        assertThat(lognormal(1, 20_000, 0.5, 0).failsMostBefore(new Dose(rad))).isEqualTo(most);
    }

    @Test
    void aRatingAloneHasNoMedian() {
        assertThat(new FailureDose.Rated(new Dose(1)).failsMostBefore(new Dose(1000)))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "50,10,2,90,true",
        "49,10,2,90,true",
        "51,10,2,90,false",
        "50,10,2,89,true",
        "50,10,2,91,false",
        "50,4,1,90,true",
        "50,20,3,90,false"
    })
    void aTestIsNoKinderIfNoneOfItsFiguresIsBetter(
            double rating, long units, long failed, double tested, boolean noKinder) {
        assertThat(screened(rating, units, failed, tested).isNoKinderThan(screened(50, 10, 2, 90)))
                .isEqualTo(noKinder);
    }

    @ParameterizedTest
    @CsvSource({"50,10,true", "49,10,true", "51,10,false", "50,9,false", "50,11,false"})
    void aNormalLawIsNoKinderIfOnlyItsRatingIsLower(double rating, double sigma, boolean noKinder) {
        assertThat(normal(rating, 100, sigma, false).isNoKinderThan(normal(50, 100, 10, false)))
                .isEqualTo(noKinder);
    }

    @ParameterizedTest
    @CsvSource({
        "50,100,0.5,5,true",
        "49,99,0.5,5,true",
        "51,100,0.5,5,false",
        "50,101,0.5,5,false",
        "50,100,0.6,5,false",
        "50,100,0.5,6,false"
    })
    void aLognormalLawIsNoKinderIfItLiesLowerWithTheSameSpread(
            double rating, double median, double sigma, int samples, boolean noKinder) {
        assertThat(lognormal(rating, median, sigma, samples).isNoKinderThan(lognormal(50, 100, 0.5, 5)))
                .isEqualTo(noKinder);
    }

    @Test
    void theTwoTimeModelsCrossAtTheMissionsEndSoEitherMayBeKinder() {
        FailureDose byDose = normal(1, 100_000, 20_000, false);
        FailureDose alpha = normal(1, 100_000, 20_000, true);
        assertThat(survival(alpha, 500)).isGreaterThan(survival(byDose, 500));
        assertThat(survival(alpha, 5000)).isLessThan(survival(byDose, 5000));
        assertThat(alpha.isNoKinderThan(byDose)).isFalse();
        assertThat(byDose.isNoKinderThan(alpha)).isFalse();
    }

    @Test
    void aLawIsNoKinderThanItselfButMayBeKinderThanOneOfAnotherSort() {
        List<FailureDose> laws = List.of(
                new FailureDose.Rated(new Dose(50)),
                screened(50, 10, 2, 90),
                normal(50, 100, 10, false),
                lognormal(50, 100, 0.5, 0));
        for (FailureDose law : laws) {
            assertThat(laws).filteredOn(law::isNoKinderThan).containsExactly(law);
        }
    }

    @Test
    void eachLawSaysWhatItIsKnownFrom() {
        assertThat(new FailureDose.Rated(new Dose(50)).describe()).isEqualTo("rating alone");
        assertThat(screened(50, 10, 2, 90).describe()).isEqualTo("2 of 10 failed a test to 90 rad");
        assertThat(normal(50, 100, 10, false).describe()).isEqualTo("normal, mean 100 rad, sigma 10 rad");
        assertThat(normal(50, 100, 10, true).describe()).endsWith("alpha law in time");
        assertThat(threeSamples().describe()).contains("median 20 krad", "3 samples, K = 7.34");
    }
}
