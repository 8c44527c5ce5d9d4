package dev.reliabilitygate.internal.analysis.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.life.structures.Block;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The block of a unit against a closed form. A rate of 1e-4 /h has a hazard of 1 after the 10,000 h of each test. */
class LifeModelTest extends LifeBench {

    @Test
    void singleEventsAddToTheRate() {
        Block unit = block("""
                u: {rate: 1e-4 /h, single-event-rate: 1e-4 /h}
                """);
        assertThat(reliability(unit, HOURS)).isCloseTo(Math.exp(-2), within(1e-9));
    }

    @Test
    void theModelWithoutSingleEventsLeavesThemOut() {
        Design design = repository.design("units: {u: {rate: 1e-4 /h, single-event-rate: 1e-4 /h}}");
        assertThat(LifeModel.withoutSingleEvents(design).mention("u").hazard(HOURS))
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void aSharedUnitCountsOnceHoweverOftenItIsMentioned() {
        Block unit = block("""
                supply: {rate: 1e-4 /h, shared: true}
                load: {parts: [supply]}
                u: {parts: [supply, load]}
                """);
        assertThat(reliability(unit, HOURS)).isCloseTo(Math.exp(-1), within(1e-9));
    }

    @Test
    void aDutyMixesTheRunningAndTheWaitingRate() {
        Block unit = block("""
                u: {rate: 1e-4 /h, duty: 50 %, standby-factor: 0.2}
                """);
        assertThat(reliability(unit, HOURS)).isCloseTo(Math.exp(-0.6), within(1e-9));
    }

    @Test
    void aColdPairSurvivesOneFailure() {
        Block unit = block("""
                a: {rate: 1e-4 /h}
                u: {redundant: {of: a, count: 2, standby: cold}}
                """);
        assertThat(reliability(unit, HOURS)).isCloseTo(2 * Math.exp(-1), within(1e-9));
    }

    @Test
    void aWarmSpareWaitsAtTheStandbyRateOfItsAssembly() {
        // R = e^-1 (1 + 2 (1 - e^-0.5)) for a spare that waits at half the rate.
        Block unit = block("""
                a: {rate: 1e-4 /h}
                b: {parts: [a], standby-rate: 5e-5 /h}
                u: {redundant: {of: b, count: 2, standby: warm}}
                """);
        assertThat(reliability(unit, HOURS)).isCloseTo(Math.exp(-1) * (1 + 2 * (1 - Math.exp(-0.5))), within(1e-9));
    }

    @Test
    void aWarmSpareWaitsAtItsOwnStandbyRate() {
        Block unit = block("""
                a: {rate: 1e-4 /h, standby-rate: 5e-5 /h}
                u: {redundant: {of: a, count: 2, standby: warm}}
                """);
        assertThat(reliability(unit, HOURS)).isCloseTo(Math.exp(-1) * (1 + 2 * (1 - Math.exp(-0.5))), within(1e-9));
    }

    @Test
    void aWarmSpareWaitsAtTheFactorOfItsAssembly() {
        Block unit = block("""
                a: {rate: 1e-4 /h}
                b: {parts: [a], standby-factor: 0.5}
                u: {redundant: {of: b, count: 2, standby: warm}}
                """);
        assertThat(reliability(unit, HOURS)).isCloseTo(Math.exp(-1) * (1 + 2 * (1 - Math.exp(-0.5))), within(1e-9));
    }

    @Test
    void aWarmSpareMustSayHowItWaitsButTheMemberThatRunsNeedNot() {
        assertThat(repository.errors("""
                units:
                  a: {rate: 1 FIT}
                  b: {rate: 1 FIT, standby-factor: 0.5}
                  u: {redundant: {of: [b, a], standby: warm}}
                """)).contains("needs to know how 'a' ages");
        Block unit = block("""
                a: {rate: 1e-4 /h}
                b: {rate: 1e-4 /h, standby-factor: 0}
                u: {redundant: {of: [a, b], standby: warm}}
                """);
        assertThat(reliability(unit, HOURS)).isCloseTo(2 * Math.exp(-1), within(1e-9));
    }

    @Test
    void aStandbyRateNeedsAConstantRate() {
        assertThat(repository.errors("""
                units:
                  a: {weibull: {shape: 2, scale: 1 y}}
                  u: {parts: [a], standby-rate: 1 FIT}
                """)).contains("needs a constant rate");
    }

    @Test
    void aCommonCauseTakesItsShareOutOfEachMember() {
        Block unit = block("""
                a: {rate: 1e-4 /h}
                u: {redundant: {of: a, count: 2, common-cause: 10 %}}
                """);
        assertThat(reliability(unit, HOURS))
                .isCloseTo(Math.exp(-0.1) * (1 - Math.pow(1 - Math.exp(-0.9), 2)), within(1e-9));
    }

    @Test
    void aHotGroupOfUnlikeMembersHasTheRateOfEach() {
        Block unit = block("""
                a: {rate: 1e-4 /h}
                b: {rate: 2e-4 /h}
                u: {redundant: {of: [a, b]}}
                """);
        assertThat(reliability(unit, HOURS)).isCloseTo(1 - (1 - Math.exp(-1)) * (1 - Math.exp(-2)), within(1e-9));
    }

    @Test
    void aChangedUnitIsBuiltAgainWithAllThatHoldsIt() {
        Design before = repository.design("units: {a: {rate: 1e-4 /h}, b: {rate: 1e-4 /h}, u: {parts: [a, b]}}");
        Design doubled = repository.design("units: {a: {rate: 2e-4 /h}}");
        LifeModel life = LifeModel.of(before);
        life.mention("u");

        Map<String, Unit> units = new LinkedHashMap<>(before.units());
        units.put("a", doubled.unit("a"));
        LifeModel after =
                life.after(new Design(before.file(), "", "", before.mission(), units, before.order(), List.of()));

        assertThat(after.mention("u").hazard(HOURS)).isCloseTo(3, within(1e-12));
        assertThat(after.mention("b")).isSameAs(life.mention("b"));
    }
}
