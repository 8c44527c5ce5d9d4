package dev.reliabilitygate.internal.life.structures;

import static dev.reliabilitygate.internal.life.structures.Members.CLOSE;
import static dev.reliabilitygate.internal.life.structures.Members.SURE;
import static dev.reliabilitygate.internal.life.structures.Members.constant;
import static dev.reliabilitygate.internal.life.structures.Members.copies;
import static dev.reliabilitygate.internal.life.structures.Members.each;
import static dev.reliabilitygate.internal.life.structures.Members.reliability;
import static dev.reliabilitygate.internal.life.structures.Members.weibull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.quantity.Probability;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SharingTest {
    /** More than are conditioned on, so that a decision diagram is built. */
    private static final int ITEMS = 10;

    private static Block item(int number) {
        return Blocks.shared("item " + number, constant(rate(number)));
    }

    private static double rate(int item) {
        return 0.1 * (item + 1);
    }

    /** A structure as a block, and as a test of the items that work, which are the bits of a number. */
    private record Structure(Block block, IntPredicate works) {
        static Structure random(Random random, int depth) {
            if (depth == 0) {
                int number = random.nextInt(ITEMS);
                return new Structure(item(number), up -> (up >> number & 1) == 1);
            }
            List<Structure> members = Stream.generate(() -> random(random, random.nextInt(depth)))
                    .limit(2 + random.nextInt(3))
                    .toList();
            int need = 1 + random.nextInt(members.size());
            return new Structure(
                    Blocks.hot(
                            need,
                            members.stream()
                                    .map(member -> Copies.one(member.block))
                                    .toList()),
                    up -> members.stream()
                                    .filter(member -> member.works.test(up))
                                    .count()
                            >= need);
        }
    }

    private static double byTruthTable(IntPredicate works) {
        double sum = 0;
        for (int up = 0; up < 1 << ITEMS; up++) {
            if (works.test(up)) {
                sum += chanceOf(up);
            }
        }
        return sum;
    }

    private static double chanceOf(int up) {
        double chance = 1;
        for (int item = 0; item < ITEMS; item++) {
            double r = Math.exp(-rate(item));
            chance *= (up >> item & 1) == 1 ? r : 1 - r;
        }
        return chance;
    }

    @Test
    void structuresOfManySharedItemsMatchTheirTruthTables() {
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            Structure structure = Structure.random(random, 4);

            assertThat(reliability(structure.block(), 1))
                    .as("structure %s", i)
                    .isCloseTo(byTruthTable(structure.works()), CLOSE);
        }
    }

    @Test
    void itemsThatAreInSeriesInOnePlaceAndAlternativesInAnotherStayApart() {
        Block both = Blocks.series(item(0), item(1));
        Block either = Blocks.hot(1, each(item(0), item(1)));
        Block others = Blocks.series(item(2), item(3), item(4), item(5), item(6));
        double a = Math.exp(-rate(0));
        double b = Math.exp(-rate(1));
        double rest = Math.exp(
                -IntStream.rangeClosed(2, 6).mapToDouble(SharingTest::rate).sum());

        assertThat(reliability(Blocks.hot(2, each(both, either, others)), 1))
                .isCloseTo(a * b + (a + b - 2 * a * b) * rest, CLOSE);
    }

    @Test
    void aPathThatNeverFailsMakesALifeEndlessWhateverTheSharedItemsDo() {
        for (int items : List.of(1, ITEMS)) {
            Block all = Blocks.series(IntStream.range(0, items)
                    .mapToObj(number -> Copies.one(item(number)))
                    .toList());
            Block oneShot = Blocks.onDemand(new Probability(0.9, 0.1));
            Block paths =
                    Blocks.hot(1, each(Blocks.series(all, constant(1)), Blocks.series(all, constant(2)), oneShot));

            assertThat(Lives.mean(Blocks.resolved(paths))).as("%s items", items).isInfinite();
        }
    }

    @Test
    void aChangeToItsMembersKeepsTheItemOnWhichABlockIsConditioned() {
        Block paced = Blocks.atPace(Conditioned.of(constant(1), constant(2), constant(3)), 0.5);

        assertThat(reliability(paced, 1)).isCloseTo(Math.exp(-1 - 2) + (1 - Math.exp(-1)) * Math.exp(-3), CLOSE);
    }

    @Test
    void aSharedItemInAColdSpareRunsFromTheStart() {
        Block pair = Blocks.cold(1, each(constant(1), Blocks.shared("supply", weibull(2, 0))), SURE);

        assertThat(reliability(pair, 0.5)).isCloseTo(1 - (1 - Math.exp(-0.5)) * (1 - Math.exp(-0.25)), CLOSE);
    }

    @Test
    void aSharedItemRunsFromTheStartEvenInASpareOfASpare() {
        Block inner = Blocks.cold(1, each(constant(2), Blocks.shared("supply", constant(3))), SURE);
        Block outer = Blocks.cold(1, each(constant(1), inner), SURE);
        double coldPair = 2 * Math.exp(-1) - Math.exp(-2);

        assertThat(reliability(outer, 1)).isCloseTo(1 - (1 - coldPair) * (1 - Math.exp(-3)), CLOSE);
    }

    @Test
    void theBoundOfTiedGroupsRunsAtThePaceOfAWaitingWholeThatAgesFaster() {
        Block group = Blocks.cold(1, each(weibull(2, 0), Blocks.series(weibull(2, 0), item(0))), SURE);
        double own = Math.exp(-1);
        double withItem = own * Math.exp(-0.5 * rate(0));

        assertThat(reliability(new AllRunning(Blocks.atPace(group, 2)).bound(), 0.5))
                .isCloseTo(1 - (1 - own) * (1 - withItem), CLOSE);
    }

    @Test
    void aContestedSpareEarnsNoCreditButCostsAChangeoverOnTheWayToAnOwnSpare() {
        Block part = weibull(1, 0);
        Block channel = Blocks.cold(1, each(part, Blocks.pooled("spare", part), part), new Probability(0.9, 0.1));
        double failed = 1 - Math.exp(-0.1);
        double changeovers = 1 + 2 * failed;
        double one = (1 - failed * failed) * Math.pow(0.9, changeovers);

        assertThat(reliability(Blocks.series(copies(channel, 2)), 0.1)).isCloseTo(one * one, CLOSE);
    }
}
