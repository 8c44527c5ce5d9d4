package dev.reliabilitygate.internal.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliabilitygate.internal.life.laws.Accumulation;
import dev.reliabilitygate.internal.life.laws.Alpha;
import dev.reliabilitygate.internal.life.laws.Law;
import dev.reliabilitygate.internal.life.laws.Lognormal;
import dev.reliabilitygate.internal.life.laws.Weibull;
import dev.reliabilitygate.internal.life.numerics.Quadrature;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.life.structures.Blocks;
import dev.reliabilitygate.internal.life.structures.Copies;
import dev.reliabilitygate.internal.life.structures.HazardRates;
import dev.reliabilitygate.internal.life.structures.Lives;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructuresTest {
    private static final Probability SURE = new Probability(1, 0);

    private static Block constant(double running, double waiting) {
        return Blocks.constant(new Rate(running * 1e9), new Rate(waiting * 1e9));
    }

    private static Block weibull(double shape, double pace) {
        return Blocks.atPace(Blocks.part(new Weibull(shape, 1e5), "part"), pace);
    }

    private static List<Copies> copies(Block block, double count) {
        return List.of(new Copies(block, count));
    }

    private static List<Copies> each(Block... blocks) {
        return Stream.of(blocks).map(Copies::one).toList();
    }

    private static double failure(Block block, double hours) {
        return -Math.expm1(-Blocks.resolved(block).hazard(hours));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 4, 1e-5",
        "2, 4, 1e-5",
        "2, 3, 0.3",
        "50, 100, 0.6",
        "50, 100, 0.2",
        "1, 2, 12",
        "999990, 1000000, 2e-6",
        "3, 40, 4"
    })
    void hotVotingIsABinomialTail(int need, int count, double hazard) {
        double expected = Beta.regularizedBeta(-Math.expm1(-hazard), count - need + 1, need);
        assertThat(failure(Blocks.hot(need, copies(constant(hazard, 0), count)), 1))
                .isCloseTo(expected, withinPercentage(count > 1000 ? 1e-6 : 1e-9));
    }

    @Test
    void unlikeMembersVoteWithoutLosingSmallProbabilities() {
        List<Copies> members = each(constant(1e-7, 0), constant(2e-7, 0), constant(3e-7, 0));
        double a = -Math.expm1(-1e-7);
        double b = -Math.expm1(-2e-7);
        double c = -Math.expm1(-3e-7);
        assertThat(failure(Blocks.hot(1, members), 1)).isCloseTo(a * b * c, withinPercentage(1e-10));
        assertThat(failure(Blocks.hot(2, members), 1))
                .isCloseTo(a * b + a * c + b * c - 2 * a * b * c, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 1e-10", "2, 5, 1e-5", "1, 4, 3", "3, 40, 9"})
    void coldSparesOfConstantRateFollowAnErlangLaw(int need, int count, double hazard) {
        double expected = Gamma.regularizedGammaP(count - need + 1, need * hazard);
        assertThat(failure(Blocks.cold(need, copies(constant(hazard, 0), count), SURE), 1))
                .isCloseTo(expected, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 0.5, 20})
    void theChainAndTheIntegralsAgreeWithTheClosedFormAtEqualRates(double hazard) {
        Probability changeover = new Probability(0.9, 0.1);
        double closed = failure(Blocks.warm(1, copies(constant(1e-5, 3e-6), 4), changeover), hazard * 1e5);
        Block chain = Blocks.warm(
                1,
                each(
                        constant(1e-5, 3e-6),
                        constant(1e-5, 3e-6),
                        constant(Math.nextUp(1e-5) * (1 + 1e-14), 3e-6),
                        constant(1e-5, 3e-6)),
                changeover);
        assertThat(failure(chain, hazard * 1e5)).isCloseTo(closed, withinPercentage(1e-9));
        assertThat(failure(Blocks.warm(1, copies(weibull(1, 0.3), 4), changeover), hazard * 1e5))
                .isCloseTo(closed, withinPercentage(1e-7));
    }

    @Test
    void aColdPairOfFarApartRatesHasTheSumOfTheirMeans() {
        assertThat(Lives.mean(Blocks.cold(1, each(constant(1e-2, 0), constant(1e-10, 0)), SURE)))
                .isCloseTo(1e10 + 100, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/standby-pairs.csv")
    void wearingPairsMatchAnIndependentIntegral(
            double shape, double pace, double changeover, double hours, double expected) {
        assertThat(failure(
                        Blocks.warm(1, copies(weibull(shape, pace), 2), new Probability(changeover, 1 - changeover)),
                        hours))
                .isCloseTo(expected, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e4, 3e5, 1.2e6})
    void coldErlangMembersAddTheirEvents(double hours) {
        Block member = Blocks.part(new Accumulation(3, 1e-5), "part");
        Block pair = Blocks.cold(1, copies(member, 2), SURE);
        double expected = Gamma.regularizedGammaP(12, 1e-5 * hours);
        assertThat(failure(Blocks.cold(1, copies(member, 4), SURE), hours)).isCloseTo(expected, withinPercentage(1e-6));
        assertThat(failure(Blocks.cold(1, copies(pair, 2), SURE), hours)).isCloseTo(expected, withinPercentage(1e-6));
    }

    @Test
    void severalRunningMembersShareTheirColdSpares() {
        Probability changeover = new Probability(0.95, 0.05);
        assertThat(failure(Blocks.cold(3, copies(weibull(1, 0), 5), changeover), 2e4))
                .isCloseTo(
                        failure(Blocks.cold(3, copies(constant(1e-5, 0), 5), changeover), 2e4), withinPercentage(1e-7));
    }

    @Test
    void aPairOfWarmPairsIsAWarmGroupOfFour() {
        for (Block member : List.of(constant(1e-5, 4e-6), weibull(2, 0.4))) {
            Block nested = Blocks.warm(1, copies(Blocks.warm(1, copies(member, 2), SURE), 2), SURE);
            assertThat(nested.traits().bound()).isFalse();
            assertThat(failure(nested, 1e5))
                    .isCloseTo(failure(Blocks.warm(1, copies(member, 4), SURE), 1e5), withinPercentage(1e-6));
        }
    }

    @Test
    void whereNoSolverIsExactTheHotValueIsAMarkedBound() {
        Block group = Blocks.warm(2, copies(weibull(2, 0.5), 3), new Probability(0.9, 0.1));
        double r = Math.exp(-0.25);
        assertThat(group.traits().bound()).isTrue();
        assertThat(Math.exp(-group.hazard(5e4)))
                .isCloseTo(r * r * r + 0.9 * 3 * r * r * (1 - r), withinPercentage(1e-10));
    }

    @Test
    void aSpareThatAgesFasterWhileWaitingIsNotBoundedByTheHotValue() {
        Block member = Blocks.series(weibull(2, 0.5), constant(1e-6, 5e-5));
        assertThat(failure(Blocks.warm(2, copies(member, 3), SURE), 1e4))
                .isGreaterThan(failure(Blocks.hot(2, copies(member, 3)), 1e4));
    }

    @Test
    void aBridgeMatchesItsPolynomial() {
        Map<Character, Block> item = new HashMap<>();
        "abcde"
                .chars()
                .forEach(name -> item.put((char) name, Blocks.shared(Character.toString(name), constant(1e-7, 0))));
        List<Copies> paths = Stream.of("ab", "cd", "aed", "ceb")
                .map(path -> Copies.one(Blocks.series(path.chars()
                        .mapToObj(name -> Copies.one(item.get((char) name)))
                        .toList())))
                .toList();
        double f = -Math.expm1(-1e-7);
        assertThat(failure(Blocks.hot(1, paths), 1))
                .isCloseTo(
                        2 * f * f + 2 * Math.pow(f, 3) - 5 * Math.pow(f, 4) + 2 * Math.pow(f, 5),
                        withinPercentage(1e-9));
    }

    @Test
    void aSupplyCommonToAllMembersStandsInSeriesWithAStandbyGroup() {
        Block branch = Blocks.series(Blocks.shared("supply", constant(2e-6, 0)), constant(1e-5, 0));
        assertThat(Blocks.resolved(Blocks.cold(1, copies(branch, 2), SURE)).hazard(1e5))
                .isCloseTo(0.2 + 1 - Math.log(2), withinPercentage(1e-10));
    }

    @Test
    void unrelatedSharedItemsDoNotCountAgainstTheLimit() {
        List<Copies> modules = IntStream.range(0, 200)
                .mapToObj(i -> Copies.one(Blocks.hot(
                        1, copies(Blocks.series(Blocks.shared("s" + i, constant(1e-6, 0)), constant(1e-3, 0)), 2))))
                .toList();
        assertThat(Blocks.resolved(Blocks.series(modules)).hazard(1))
                .isCloseTo(200 * (1e-6 - Math.log1p(-Math.pow(Math.expm1(-1e-3), 2))), withinPercentage(1e-9));
    }

    @Test
    void limitsAreRefusedBeforeAnyEvaluation() {
        // Random pairs have no small diagram in any order.
        Random random = new Random(18);
        List<Block> items = IntStream.range(0, 300)
                .mapToObj(i -> Blocks.shared("s" + i, constant(1, 0)))
                .toList();
        List<Copies> pairs = Stream.generate(() ->
                        Copies.one(Blocks.hot(1, each(items.get(random.nextInt(300)), items.get(random.nextInt(300))))))
                .limit(1500)
                .toList();
        assertThatThrownBy(() -> Blocks.resolved(Blocks.series(pairs))).hasMessageContaining("limit of 4194304 nodes");
        assertThatThrownBy(() -> Blocks.cold(1, copies(constant(1, 0), 1002), SURE))
                .hasMessageContaining("at most 1000 spares");
        assertThatThrownBy(() -> Blocks.cold(1, copies(weibull(2, 0), 34), SURE))
                .hasMessageContaining("at most 32 spares");
        assertThatThrownBy(() -> Stream.iterate(weibull(2, 0), inner -> Blocks.cold(1, copies(inner, 2), SURE))
                        .limit(10)
                        .toList()
                        .size())
                .hasMessageContaining("limit of 8 deep");
    }

    @Test
    void aUnitUsedManyTimesIsEvaluatedOncePerTimePoint() {
        int[] calls = {0};
        Law counting = new Law() {
            @Override
            public double hazard(double hours) {
                calls[0]++;
                return hours;
            }

            @Override
            public double rate(double hours) {
                return 1;
            }
        };
        Block block = Blocks.part(counting, "part");
        for (int level = 0; level < 100; level++) {
            block = Blocks.hot(1, each(block, Blocks.series(copies(block, 1e6))));
        }
        block.hazard(1);
        assertThat(calls[0]).isEqualTo(1);
    }

    @Test
    void aMeanIsUnboundedOnlyWhereTheTailIsTooSlow() {
        Block drift = Blocks.part(new Alpha(2.5, 1e5), "part");
        assertThat(Lives.mean(drift)).isInfinite();
        assertThat(Lives.mean(Blocks.hot(1, each(drift, constant(1e-5, 0))))).isInfinite();
        assertThat(Lives.mean(Blocks.series(copies(drift, 2)))).isFinite();
        assertThat(Lives.mean(weibull(0.2, 0))).isCloseTo(120e5, withinPercentage(1e-6));
        assertThat(Lives.mean(Blocks.cold(1, copies(weibull(0.5, 0), 3), SURE))).isCloseTo(6e5, withinPercentage(1e-5));
    }

    @Test
    void quadratureRefusesWhatItCannotResolve() {
        Quadrature sum = new Quadrature();
        sum.add(x -> Math.sin(1e9 * x * x), 0, 1);
        assertThatThrownBy(() -> sum.result(1e-10, 0)).isInstanceOf(Unsolvable.class);
    }

    @Test
    void aRateThatPeaksBetweenSamplesIsStillFound() {
        Block block = Blocks.part(new Lognormal(1e5, 1), "part");
        double peak = DoubleStream.iterate(1e4, t -> t < 3e5, t -> t * 1.0001)
                .map(block::rate)
                .max()
                .orElseThrow();
        assertThat(HazardRates.firstReaching(block, peak * (1 - 1e-6))).isBetween(5e4, 7e4);
        assertThat(HazardRates.firstReaching(block, peak * 1.001)).isInfinite();
    }
}
