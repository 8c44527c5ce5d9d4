package dev.reliabilitygate.internal.facts;

import static dev.reliabilitygate.internal.facts.Property.POWER;
import static dev.reliabilitygate.internal.facts.Property.RATED_POWER;
import static dev.reliabilitygate.internal.facts.Property.RISE;
import static dev.reliabilitygate.internal.facts.Property.THERMAL_RESISTANCE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How much an IC heats up, where one rule gives its rise and another its power. Each test makes its offers in their order. */
class RiseOrPowerTest {
    private final FactMerger merger = new FactMerger(Identity.stated(Kind.IC, Technology.UNKNOWN), null);
    private int order;

    private Origin next(boolean specific) {
        order++;
        return new Origin(Source.RULE, new Location("spec", order, 0), specific, order);
    }

    private List<Conflict.Type> conflicts() {
        return merger.conflicts().stream().map(Conflict::type).toList();
    }

    private void specific(Property property, double value) {
        merger.offer(Figure.of(property, value, next(true)));
    }

    private void general(Property property, double value) {
        merger.offer(Figure.of(property, value, next(false)));
    }

    private void aPackageOf(double degreesPerWatt) {
        merger.offer(Figure.of(THERMAL_RESISTANCE, degreesPerWatt, Origin.of(Source.PACKAGE, Location.of("board"))));
    }

    private PartFacts merged() {
        return merger.merge(Radiation.UNKNOWN);
    }

    @Test
    void aHigherGeneralRiseReplacesASpecificPowerQuietly() {
        aPackageOf(10);
        specific(POWER, 2);
        general(RISE, 30);
        PartFacts facts = merged();
        assertThat(facts.rise()).hasValue(30);
        assertThat(conflicts()).isEmpty();
        assertThat(merger.trail().displacedBy(facts.figure(RISE)))
                .extracting(Offer::text)
                .containsExactly("2 W");
    }

    @Test
    void aLowerGeneralRiseDoesNotHideASpecificPower() {
        aPackageOf(10);
        specific(POWER, 2);
        general(RISE, 5);
        assertThat(merged().rise()).hasValue(20);
        assertThat(conflicts()).containsExactly(Conflict.Type.OVERRULED);
    }

    @Test
    void aSpecificPowerThatGivesNoRiseYieldsToAGeneralRiseWithAWarning() {
        specific(POWER, 2);
        general(RISE, 5);
        assertThat(merged().rise()).hasValue(5);
        assertThat(conflicts()).containsExactly(Conflict.Type.REPLACED_BY_A_RISE);
    }

    @Test
    void aGeneralPowerYieldsToALaterRiseQuietly() {
        general(POWER, 2);
        general(RISE, 5);
        assertThat(merged().has(POWER)).isFalse();
        assertThat(conflicts()).isEmpty();
    }

    @Test
    void aSpecificPowerYieldsToALaterSpecificRiseQuietly() {
        specific(POWER, 2);
        specific(RISE, 5);
        assertThat(merged().has(POWER)).isFalse();
        assertThat(conflicts()).isEmpty();
    }

    @Test
    void besideARatedPowerASpecificRiseIsTakenAtItsWord() {
        aPackageOf(10);
        general(RATED_POWER, 5);
        general(RISE, 1);
        specific(RISE, 5);
        specific(POWER, 2);
        PartFacts facts = merged();
        assertThat(facts.rise()).hasValue(5);
        assertThat(facts.value(POWER)).hasValue(2);
    }

    @Test
    void besideARatedPowerAnEarlierGeneralPowerLeavesTheRiseAlone() {
        aPackageOf(10);
        general(RATED_POWER, 5);
        general(POWER, 2);
        general(RISE, 5);
        assertThat(merged().rise()).hasValue(5);
    }

    @Test
    void besideARatedPowerALaterPowerCountsIfItHeatsMore() {
        aPackageOf(10);
        general(RATED_POWER, 5);
        general(RISE, 5);
        general(POWER, 2);
        assertThat(merged().rise()).hasValue(20);
    }

    @Test
    void besideARatedPowerAPowerThatHeatsAsMuchDisplacesNothing() {
        aPackageOf(10);
        general(RATED_POWER, 5);
        general(RISE, 20);
        specific(POWER, 2);
        assertThat(merged().value(RISE)).hasValue(20);
        assertThat(merger.trail()).isEqualTo(Trail.NONE);
    }

    @Test
    void besideARatedPowerASpecificPowerIsNotHiddenByALaterRise() {
        aPackageOf(10);
        general(RATED_POWER, 5);
        specific(POWER, 2);
        general(RISE, 5);
        assertThat(merged().rise()).hasValue(20);
    }
}
