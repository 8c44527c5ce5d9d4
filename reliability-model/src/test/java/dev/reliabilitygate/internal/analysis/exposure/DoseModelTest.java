package dev.reliabilitygate.internal.analysis.exposure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.Repository;
import java.nio.file.Path;
import org.assertj.core.api.AbstractDoubleAssert;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** P2, the survival of dose, in a mission that gives 1 krad a year. */
class DoseModelTest {
    private static final String WEAK = "weak: {rate: 1000 FIT, " + surviving(70) + "}";
    private static final String FAIR = "fair: {rate: 500 FIT, " + surviving(80) + "}";
    private static final String GOOD = "good: {rate: 100 FIT, " + surviving(90) + "}";

    private Craft craft;

    @BeforeEach
    void createCraft(@TempDir Path folder) {
        craft = new Craft(new Repository(folder));
    }

    /** The radiation of a part of which this share survives any dose from 1 krad to 1,000 krad. */
    private static String surviving(int percent) {
        return "radiation: {rating: 3 krad, test: {units: 100, failed: " + (100 - percent) + ", dose: 1000 krad}}";
    }

    private static AbstractDoubleAssert<?> assertSurvival(DoseModel model, double hours) {
        return assertThat(Math.exp(-model.block().hazard(hours)));
    }

    private void assertSurvivalOfTheMission(double expected, String... units) {
        assertSurvival(craft.model(units), Bench.MISSION_HOURS).isCloseTo(expected, withinPercentage(1e-10));
    }

    @Test
    void everyCopyInSeriesMustSurvive() {
        assertSurvivalOfTheMission(0.7 * 0.9 * 0.9, WEAK, GOOD, "craft: {parts: [weak, {unit: good, count: 2}]}");
    }

    @Test
    void everyPartOfARowMustSurvive() {
        craft.repository().write("b.csv", "Ref,Value\nU1-U3,Memory\n");
        assertSurvivalOfTheMission(
                0.9 * 0.9 * 0.9,
                "craft: {bom: {file: b.csv, rules: [{match: {designator: U1-U3}, rate: 1 FIT, " + surviving(90)
                        + "}]}}");
    }

    @Test
    void aUnitMeetsTheDoseOfEachOfItsPlaces() {
        // The copy in the box stays below its safe dose.
        assertSurvivalOfTheMission(
                0.7, WEAK, "box: {parts: [weak], radiation: {dose: 0.5 krad}}", "craft: {parts: [box, weak]}");
    }

    @ParameterizedTest
    @CsvSource({"70,90", "90,70"})
    void aSharedItemMustSurviveByEachOfItsEquallyRatedCovers(int left, int right) {
        // Each assembly counts once at the mission's dose, and its law once more at the supply's.
        assertSurvivalOfTheMission(
                0.7 * 0.9 * 0.7 * 0.9,
                "supply: {rate: 1 FIT, shared: true, radiation: {dose: 40 krad}}",
                "left: {parts: [supply], " + surviving(left) + "}",
                "right: {parts: [supply], " + surviving(right) + "}",
                "craft: {parts: [left, right]}");
    }

    @Test
    void aCoverWithAHigherRatingAndAHarsherLawCountsForASharedItem() {
        // Each assembly counts once at the mission's dose, and its law once more at the supply's.
        assertSurvivalOfTheMission(
                0.9 * 0.7 * 0.9 * 0.7,
                "supply: {rate: 1 FIT, shared: true, radiation: {dose: 40 krad}}",
                "left: {parts: [supply], " + surviving(90) + "}",
                "right: {parts: [supply], " + surviving(70).replace("3 krad", "4 krad") + "}",
                "craft: {parts: [left, right]}");
    }

    @Test
    void aLawThatCoversASharedItemInTwoPlacesCountsOnceForIt() {
        assertSurvivalOfTheMission(
                0.9 * 0.9 * 0.9,
                "supply: {rate: 1 FIT, shared: true, radiation: {dose: 40 krad}}",
                "left: {parts: [supply], " + surviving(90) + "}",
                "right: {parts: [supply], " + surviving(90).replace("rating", "dose: 20 krad, rating") + "}",
                "craft: {parts: [left, right]}");
    }

    @Test
    void theWeakestMembersThatAreNeededStandForAHotGroup() {
        assertSurvivalOfTheMission(
                0.7 * 0.8, WEAK, FAIR, GOOD, "craft: {redundant: {of: [good, weak, fair], need: 2}}");
    }

    @Test
    void aHotGroupsSparesNeverCountHoweverLongItRuns() {
        assertSurvival(craft.model(WEAK, "craft: {redundant: {of: weak, count: 3}}"), 2e6)
                .isCloseTo(0.7, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"499000,0.56", "501000,0.504"})
    void allOfAStandbyGroupCountOnceAFailureIsToBeExpected(double hours, double survival) {
        // Two run, and the highest rate is 1,000 FIT, so need x rate x t reaches 1 after 500,000 hours.
        assertSurvival(
                        craft.model(
                                WEAK,
                                FAIR,
                                GOOD,
                                "craft: {redundant: {of: [good, weak, fair], need: 2, standby: cold}}"),
                        hours)
                .isCloseTo(survival, withinPercentage(1e-10));
    }

    @Test
    void allOfAStandbyGroupCountFromTheStartIfAMemberWearsOut() {
        assertSurvivalOfTheMission(
                0.8 * 0.9,
                GOOD,
                "wheel: {weibull: {shape: 2, scale: 900 y}, " + surviving(80) + "}",
                "craft: {redundant: {of: [wheel, good], standby: cold}}");
    }

    @Test
    void aSharedItemCountsOnceAtTheWorstOfItsPlaces() {
        assertSurvivalOfTheMission(
                0.7,
                "supply: {rate: 1 FIT, shared: true, " + surviving(70) + "}",
                "box: {parts: [supply], radiation: {dose: 0.5 krad}}",
                "craft: {parts: [box, supply, {unit: card, count: 2}]}",
                "card: {parts: [supply]}");
    }

    @Test
    void aSharedItemThatIsMentionedOnceStaysInItsGroup() {
        assertSurvivalOfTheMission(
                0.7,
                WEAK,
                "supply: {rate: 1 FIT, shared: true, " + surviving(90) + "}",
                "craft: {redundant: {of: [weak, supply]}}");
    }

    @Test
    void aPartInARedundantModuleCountsBesideTheModule() {
        assertSurvivalOfTheMission(0.9 * 0.7, WEAK, GOOD, "craft: {in-redundant-module: {part: good, module: weak}}");
    }

    @Test
    void aPartThatItsModuleHoldsCountsOnce() {
        assertSurvivalOfTheMission(
                0.9 * 0.7,
                WEAK,
                GOOD,
                "box: {parts: [good, weak]}",
                "craft: {in-redundant-module: {part: good, module: box}}");
    }

    @Test
    void doseDoesNotActOnAnImmuneOrAnUnratedPart() {
        assertSurvivalOfTheMission(
                1, "a: {rate: 1 FIT, radiation: immune}", "b: {rate: 1 FIT}", "craft: {parts: [a, b]}");
    }

    @Test
    void aRatedPartThatTakesNoDoseSurvives() {
        assertSurvival(craft.withoutRadiation().model(WEAK, "craft: {parts: [weak]}"), Bench.MISSION_HOURS)
                .isOne();
    }
}
