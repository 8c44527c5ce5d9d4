package dev.reliabilitygate.internal.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.life.structures.Blocks;
import dev.reliabilitygate.internal.life.structures.Copies;
import dev.reliabilitygate.internal.life.structures.Lives;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class LifePropertiesTest {
    private static final Probability SURE = new Probability(1, 0);

    @Property(seed = "1")
    void reliabilityFallsFromOneTowardsZero(@ForAll long seed) {
        Block block = new RandomDesign(seed).block();
        double last = 1;
        for (double hours = 10; hours < 1e7; hours *= 3) {
            double reliability = Math.exp(-block.hazard(hours));
            assertThat(reliability).isBetween(0.0, last + 1e-10);
            last = reliability;
        }
    }

    @Property(seed = "2")
    void theReliabilityAtTheLifeIsGamma(@ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int nines) {
        Block block = new RandomDesign(seed).block();
        Probability gamma = new Probability(1 - Math.pow(10, -nines), Math.pow(10, -nines));
        double life = Lives.life(block, gamma, 1000);
        if (life == 0) {
            assertThat(block.hazard(1e-30)).isGreaterThan(gamma.hazard());
        } else {
            assertThat(block.hazard(life))
                    .isLessThanOrEqualTo(gamma.hazard())
                    .isCloseTo(gamma.hazard(), withinPercentage(1e-7));
        }
    }

    @Property(seed = "3")
    void coldBeatsWarmAndWarmBeatsHot(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0, max = 1) double pace,
            @ForAll @IntRange(min = 2, max = 4) int count) {
        List<Copies> members =
                List.of(new Copies(Blocks.atPace(new RandomDesign(seed).part().block(), pace), count));
        double warm = Blocks.warm(1, members, SURE).hazard(8e4);
        assertThat(Blocks.cold(1, members, SURE).hazard(8e4)).isLessThanOrEqualTo(warm * (1 + 1e-8) + 1e-25);
        assertThat(warm).isLessThanOrEqualTo(Blocks.hot(1, members).hazard(8e4) * (1 + 1e-8) + 1e-25);
    }

    @Property(seed = "4")
    void oneMoreSpareNeverHurts(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 2) int need,
            @ForAll @IntRange(min = 2, max = 4) int count) {
        Block member = new RandomDesign(seed).part().block();
        assertThat(Blocks.warm(need, List.of(new Copies(member, count + 1)), SURE)
                        .hazard(8e4))
                .isLessThanOrEqualTo(Blocks.warm(need, List.of(new Copies(member, count)), SURE)
                                        .hazard(8e4)
                                * (1 + 1e-8)
                        + 1e-25);
    }

    @Property(seed = "5")
    void orderInSeriesDoesNotMatter(@ForAll long seed) {
        RandomDesign design = new RandomDesign(seed);
        List<Copies> members =
                new ArrayList<>(Stream.generate(() -> Copies.one(design.part().block()))
                        .limit(6)
                        .toList());
        double hazard = Blocks.series(members).hazard(3e4);
        Collections.shuffle(members, new Random(seed));
        assertThat(Blocks.series(members).hazard(3e4)).isCloseTo(hazard, withinPercentage(1e-12));
    }

    @Property(seed = "6", tries = 120)
    void aSimulationAgreesOrIsNoWorseThanABound(@ForAll long seed) {
        RandomDesign design = new RandomDesign(seed);
        Block block = design.block();
        double hours = Math.max(1, Lives.life(block, new Probability(0.6, 0.4), 1e4));
        int runs = 20_000;
        double simulated = IntStream.range(0, runs)
                        .filter(run -> design.simulate() <= hours)
                        .count()
                / (double) runs;
        double computed = -Math.expm1(-block.hazard(hours));
        double fourAndAHalfSigma = 4.5 * Math.sqrt(0.25 / runs);
        assertThat(simulated)
                .isBetween(block.traits().bound() ? 0 : computed - fourAndAHalfSigma, computed + fourAndAHalfSigma);
    }
}
