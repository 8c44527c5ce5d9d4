package dev.reliabilitygate.internal.facts;

import static dev.reliabilitygate.internal.facts.Property.POWER;
import static dev.reliabilitygate.internal.facts.Property.RATED_POWER;
import static dev.reliabilitygate.internal.facts.Property.RATED_VOLTAGE;
import static dev.reliabilitygate.internal.facts.Property.RISE;
import static dev.reliabilitygate.internal.facts.Property.STRESS;
import static dev.reliabilitygate.internal.facts.Property.THERMAL_RESISTANCE;
import static dev.reliabilitygate.internal.facts.Property.VOLTAGE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Which figure counts. Each test makes its offers in their order. */
class FactMergerTest {
    private FactMerger merger = mergerOf(Kind.CAPACITOR);
    private int order;

    private static FactMerger mergerOf(Kind kind) {
        return new FactMerger(Identity.stated(kind, Technology.UNKNOWN), null);
    }

    private Origin next(Source source, boolean specific) {
        order++;
        return new Origin(source, new Location("spec", order, 0), specific, order);
    }

    private void from(Source source, Property property, double value) {
        merger.offer(Figure.of(property, value, Origin.of(source, Location.of("board"))));
    }

    private void specific(Property property, double value) {
        merger.offer(Figure.of(property, value, next(Source.RULE, true)));
    }

    private void general(Property property, double value) {
        merger.offer(Figure.of(property, value, next(Source.RULE, false)));
    }

    private void exactLine(Property property, double value) {
        merger.offer(Figure.of(property, value, next(Source.LIBRARY_LINE, true)));
    }

    private PartFacts merged() {
        return merger.merge(Radiation.UNKNOWN);
    }

    private List<Conflict.Type> conflicts() {
        return merger.conflicts().stream().map(Conflict::type).toList();
    }

    @Test
    void aGeneralRatingDoesNotImproveOnTheRow() {
        from(Source.ROW, RATED_VOLTAGE, 6.3);
        general(RATED_VOLTAGE, 25);
        assertThat(merged().value(RATED_VOLTAGE)).hasValue(6.3);
        assertThat(conflicts()).containsExactly(Conflict.Type.OVERRULED);
    }

    @Test
    void aWorseGeneralRatingOverridesTheRow() {
        from(Source.ROW, RATED_VOLTAGE, 50);
        general(RATED_VOLTAGE, 25);
        assertThat(merged().value(RATED_VOLTAGE)).hasValue(25);
        assertThat(conflicts()).isEmpty();
    }

    @Test
    void anEqualGeneralFigureIsNoConflictAndTheSpecificOneStays() {
        specific(VOLTAGE, 5);
        general(VOLTAGE, 5);
        assertThat(merged().figure(VOLTAGE).origin().specific()).isTrue();
        assertThat(conflicts()).isEmpty();
    }

    @Test
    void aLaterSpecificRatingWinsQuietlyWhetherBetterOrWorse() {
        from(Source.ROW, RATED_VOLTAGE, 6.3);
        general(RATED_VOLTAGE, 4);
        specific(RATED_VOLTAGE, 25);
        assertThat(merged().value(RATED_VOLTAGE)).hasValue(25);
        assertThat(conflicts()).isEmpty();
    }

    @Test
    void ofTwoGeneralFiguresTheLaterWins() {
        general(RATED_VOLTAGE, 10);
        general(RATED_VOLTAGE, 25);
        assertThat(merged().value(RATED_VOLTAGE)).hasValue(25);
    }

    @Test
    void ofTwoExactLibraryLinesTheWorseRatingCounts() {
        exactLine(RATED_VOLTAGE, 25);
        exactLine(RATED_VOLTAGE, 10);
        exactLine(RATED_VOLTAGE, 50);
        assertThat(merged().value(RATED_VOLTAGE)).hasValue(10);
        assertThat(conflicts()).containsOnly(Conflict.Type.CONTRADICTED);
    }

    @Test
    void libraryLinesThatAgreeOrGiveLoadsAreNoConflict() {
        exactLine(RATED_VOLTAGE, 25);
        exactLine(RATED_VOLTAGE, 25);
        exactLine(VOLTAGE, 9);
        exactLine(VOLTAGE, 5);
        assertThat(merged().value(VOLTAGE)).hasValue(5);
        assertThat(conflicts()).isEmpty();
    }

    @Test
    void aGeneralLoadCountsOnlyIfItIsHigherThanASpecificOne() {
        specific(VOLTAGE, 12);
        general(VOLTAGE, 5);
        specific(RISE, 5);
        general(RISE, 12);
        PartFacts facts = merged();
        assertThat(facts.value(VOLTAGE)).hasValue(12);
        assertThat(facts.value(RISE)).hasValue(12);
    }

    @Test
    void aGeneralStressDoesNotHideASpecificLoadEvenBehindAnotherRule() {
        from(Source.ROW, RATED_VOLTAGE, 16);
        specific(VOLTAGE, 12);
        general(VOLTAGE, 13);
        general(STRESS, 0.7);
        PartFacts facts = merged();
        assertThat(facts.value(VOLTAGE)).hasValue(12);
        assertThat(facts.has(STRESS)).isFalse();
    }

    @Test
    void aHigherGeneralStressReplacesASpecificLoad() {
        from(Source.ROW, RATED_VOLTAGE, 16);
        specific(VOLTAGE, 12);
        general(STRESS, 0.8);
        PartFacts facts = merged();
        assertThat(facts.value(STRESS)).hasValue(0.8);
        assertThat(facts.has(VOLTAGE)).isFalse();
    }

    @Test
    void withoutARatingAGeneralStressCannotReplaceASpecificLoad() {
        specific(VOLTAGE, 12);
        general(STRESS, 0.2);
        assertThat(merged().figures().asMap()).containsOnlyKeys(VOLTAGE);
    }

    @Test
    void theNetsOverruleALowerGeneralLoadQuietly() {
        from(Source.ROW, RATED_VOLTAGE, 16);
        general(STRESS, 0.2);
        from(Source.NETS, VOLTAGE, 12);
        assertThat(merged().figures().asMap()).containsOnlyKeys(VOLTAGE, RATED_VOLTAGE);
        assertThat(conflicts()).isEmpty();
    }

    @Test
    void aLowerSpecificLoadCountsAgainstTheNetsWithAWarning() {
        specific(VOLTAGE, 5);
        from(Source.NETS, VOLTAGE, 12);
        assertThat(merged().value(VOLTAGE)).hasValue(5);
        assertThat(conflicts()).containsExactly(Conflict.Type.BELOW_THE_NETS);
    }

    @Test
    void aHigherGeneralLoadCountsAgainstTheNets() {
        general(VOLTAGE, 15);
        from(Source.NETS, VOLTAGE, 12);
        assertThat(merged().value(VOLTAGE)).hasValue(15);
        assertThat(conflicts()).isEmpty();
    }

    @Test
    void aBoundYieldsQuietlyToAnyGivenLoad() {
        general(VOLTAGE, 5);
        from(Source.NETS_BOUND, VOLTAGE, 12);
        assertThat(merged().value(VOLTAGE)).hasValue(5);
        assertThat(conflicts()).isEmpty();
    }

    @Test
    void withoutARatingAGeneralStressStandsBesideTheNets() {
        general(STRESS, 0.2);
        from(Source.NETS, VOLTAGE, 12);
        assertThat(merged().figures().asMap()).containsOnlyKeys(VOLTAGE, STRESS);
    }

    @Test
    void aResistorsPowerFollowsTheVoltageThatCounts() {
        merger = mergerOf(Kind.RESISTOR);
        general(VOLTAGE, 20);
        from(Source.NETS, VOLTAGE, 10);
        from(Source.NETS, POWER, 0.1);
        assertThat(merged().value(POWER)).hasValue(0.4);
    }

    @Test
    void aBoundOnPowerGoesWithTheBoundOnVoltage() {
        merger = mergerOf(Kind.RESISTOR);
        general(VOLTAGE, 20);
        from(Source.NETS_BOUND, VOLTAGE, 10);
        from(Source.NETS_BOUND, POWER, 0.1);
        assertThat(merged().has(POWER)).isFalse();
    }

    @Test
    void aGeneralRiseDoesNotHideASpecificPower() {
        merger = mergerOf(Kind.IC);
        from(Source.PACKAGE, THERMAL_RESISTANCE, 50);
        specific(POWER, 2);
        general(RISE, 10);
        assertThat(merged().rise()).hasValue(100);
        assertThat(conflicts()).containsExactly(Conflict.Type.OVERRULED);
    }

    @Test
    void norDoesItBesideARatedPower() {
        merger = mergerOf(Kind.TRANSISTOR);
        from(Source.PACKAGE, THERMAL_RESISTANCE, 50);
        from(Source.ROW, RATED_POWER, 5);
        general(RISE, 10);
        specific(POWER, 2);
        assertThat(merged().rise()).hasValue(100);
    }

    @Test
    void besideARatedPowerALaterGeneralPowerCountsIfItGivesMoreThanAGeneralRise() {
        merger = mergerOf(Kind.TRANSISTOR);
        from(Source.PACKAGE, THERMAL_RESISTANCE, 50);
        from(Source.ROW, RATED_POWER, 5);
        general(RISE, 10);
        general(POWER, 2);
        assertThat(merged().rise()).hasValue(100);
    }

    @Test
    void aPowerThatIsItselfReplacedDoesNotDisplaceARise() {
        merger = mergerOf(Kind.TRANSISTOR);
        from(Source.PACKAGE, THERMAL_RESISTANCE, 50);
        from(Source.ROW, RATED_POWER, 5);
        general(RISE, 10);
        specific(POWER, 2);
        specific(POWER, 0.01);
        assertThat(merged().rise()).hasValue(10);
    }

    @Test
    void aSpecificRiseStandsBesideAPowerThatHasARating() {
        merger = mergerOf(Kind.TRANSISTOR);
        from(Source.PACKAGE, THERMAL_RESISTANCE, 50);
        from(Source.ROW, RATED_POWER, 5);
        specific(RISE, 10);
        specific(POWER, 2);
        PartFacts facts = merged();
        assertThat(facts.rise()).hasValue(10);
        assertThat(facts.value(POWER)).hasValue(2);
    }

    @Test
    void aLaterRiseReplacesAPowerAndItsThermalResistance() {
        merger = mergerOf(Kind.IC);
        general(POWER, 2);
        general(THERMAL_RESISTANCE, 50);
        general(RISE, 10);
        assertThat(merged().figures().asMap()).containsOnlyKeys(RISE);
    }

    @Test
    void aGeneralPowerDoesNotHideAHigherSpecificRise() {
        merger = mergerOf(Kind.IC);
        from(Source.PACKAGE, THERMAL_RESISTANCE, 50);
        specific(RISE, 30);
        general(POWER, 0.1);
        assertThat(merged().rise()).hasValue(30);
    }

    @Test
    void aShorterGeneralEnduranceKeepsTheSpecificTemperatureAndRise() {
        merger.offer(new Endurance(8000, 85, 10), next(Source.RULE, true));
        merger.offer(new Endurance(1500, 105, 0), next(Source.RULE, false));
        PartFacts facts = merged();
        // 1,500 h at 105 C are 6,000 h at 85 C.
        assertThat(facts.endurance()).isEqualTo(new Endurance(1500, 105, 10));
        assertThat(facts.value(Property.ENDURANCE_TEMPERATURE)).hasValue(85);
    }

    @Test
    void ofTheTwoRisesTheLargerHeatsAnEndurance() {
        merger.offer(new Endurance(2000, 105, 5), next(Source.RULE, true));
        specific(RISE, 20);
        assertThat(merged().endurance().rise()).isEqualTo(20);
    }

    @Test
    void theTrailHasWhatEachFigureDisplaced() {
        from(Source.ROW, RATED_VOLTAGE, 16);
        general(VOLTAGE, 3);
        general(VOLTAGE, 5);
        from(Source.NETS, VOLTAGE, 12);
        Figure volts = merged().figure(VOLTAGE);
        assertThat(merger.trail().displacedBy(volts)).extracting(Offer::text).containsExactly("5 V", "3 V");
    }

    private List<String> displacedBy(PartFacts facts, Property winner) {
        return merger.trail().displacedBy(facts.figure(winner)).stream()
                .map(Offer::text)
                .toList();
    }

    @Test
    void theTrailNamesTheNetsWhereAGivenLoadCounts() {
        specific(VOLTAGE, 5);
        from(Source.NETS, VOLTAGE, 12);
        assertThat(displacedBy(merged(), VOLTAGE)).containsExactly("12 V");
    }

    @Test
    void theTrailNamesTheNetsWhereAHigherGeneralLoadCounts() {
        general(VOLTAGE, 15);
        from(Source.NETS, VOLTAGE, 12);
        assertThat(displacedBy(merged(), VOLTAGE)).containsExactly("12 V");
    }

    @Test
    void theTrailNamesABoundThatYieldsToAGivenLoad() {
        general(VOLTAGE, 5);
        from(Source.NETS_BOUND, VOLTAGE, 12);
        assertThat(displacedBy(merged(), VOLTAGE)).containsExactly("12 V");
    }

    @Test
    void aKnownRatingReplacesAnAssumedOne() {
        merger.assume(
                Account.a(Kind.RESISTOR).assuming(RATED_VOLTAGE, 50).facts().assumedRatings(), false);
        from(Source.PART_NUMBER, RATED_VOLTAGE, 150);
        assertThat(merged().assumed(RATED_VOLTAGE)).isNull();
    }

    @Test
    void anAssumedRatingStaysBesideAPartNumberThatIsInDoubt() {
        merger.assume(
                Account.a(Kind.RESISTOR)
                        .assuming(RATED_VOLTAGE, 50)
                        .assuming(Property.RATED_POWER, 0.1)
                        .facts()
                        .assumedRatings(),
                true);
        from(Source.PART_NUMBER, RATED_VOLTAGE, 150);
        from(Source.ROW, Property.RATED_POWER, 0.25);
        assertThat(merged().assumedRatings().asMap()).containsOnlyKeys(RATED_VOLTAGE);
    }

    @Test
    void aGeneralEnduranceIsOverruledUnderItsOwnKey() {
        merger.offer(new Endurance(2000, 85, 5), next(Source.RULE, true));
        merger.offer(new Endurance(2000, 105, 0), next(Source.RULE, false));
        assertThat(merged().endurance()).isEqualTo(new Endurance(2000, 85, 5));
        assertThat(merger.conflicts())
                .extracting(conflict -> conflict.offer().key())
                .containsExactly("endurance", "endurance", "endurance");
        assertThat(merger.trail().statements()).extracting(Statement::text).containsExactly("2000 h at 85 C");
    }

    @Test
    void aDielectricGivesATemperatureUnlessOneStandsBesideIt() {
        Origin rule = next(Source.RULE, true);
        Setting x5r = Setting.word("X5R", rule.at());
        Dielectrics.offer(Map.of(Key.DIELECTRIC, x5r), rule, merger);
        FactMerger beside = mergerOf(Kind.CAPACITOR);
        Dielectrics.offer(
                Map.of(
                        Key.DIELECTRIC,
                        x5r,
                        Key.RATED_TEMPERATURE,
                        Key.RATED_TEMPERATURE.parse("105 C", rule.at(), Setting.Source.SPEC)),
                rule,
                beside);

        assertThat(merged().value(Property.RATED_TEMPERATURE)).hasValue(85);
        assertThat(beside.merge(Radiation.UNKNOWN).figures().all()).isEmpty();
    }
}
