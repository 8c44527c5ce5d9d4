package dev.reliabilitygate.internal.analysis.stress;

import static dev.reliabilitygate.internal.facts.Account.a;
import static dev.reliabilitygate.internal.facts.Account.phase;
import static dev.reliabilitygate.internal.facts.Account.profile;
import static dev.reliabilitygate.internal.facts.Property.RATED_VOLTAGE;
import static dev.reliabilitygate.internal.facts.Property.RISE;
import static dev.reliabilitygate.internal.facts.Property.STRESS;
import static dev.reliabilitygate.internal.facts.Property.VOLTAGE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.facts.Account;
import dev.reliabilitygate.internal.facts.Source;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.quantity.LoadKind;
import dev.reliabilitygate.internal.results.Loading;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** The loads that the facts of a part show. */
class LoadsTest {
    private static List<Loading> on(Account part) {
        return Loads.on(new Part(part.facts(), List.of(), Part.Notes.NONE));
    }

    @Test
    void ofAStressAndALoadTheHigherShareCounts() {
        Account half = a(Kind.CAPACITOR).with(VOLTAGE, 8).with(RATED_VOLTAGE, 16);
        assertThat(on(half.with(STRESS, 0.2)).get(0).share()).hasValue(0.5);
        assertThat(on(half.with(STRESS, 0.7)).get(0).share()).hasValue(0.7);
    }

    @Test
    void aStressStandsForOneLoadAlone() {
        assertThat(on(a(Kind.CAPACITOR).with(STRESS, 0.7)))
                .extracting(Loading::kind)
                .containsExactly(LoadKind.VOLTAGE);
    }

    @Test
    void aLoadSaysWhetherItsNetsGiveItOrBoundIt() {
        assertThat(on(a(Kind.CAPACITOR).with(RATED_VOLTAGE, 16).from(Source.NETS, VOLTAGE, 8)))
                .extracting(Loading::origin)
                .containsExactly(Loading.Origin.NETS);
        assertThat(on(a(Kind.CAPACITOR).with(RATED_VOLTAGE, 16).from(Source.NETS_BOUND, VOLTAGE, 8)))
                .extracting(Loading::origin)
                .containsExactly(Loading.Origin.BOUND);
    }

    @Test
    void aLoadWithNoRatingIsShownOnlyIfItWasGiven() {
        assertThat(on(a(Kind.CAPACITOR).with(VOLTAGE, 8)))
                .singleElement()
                .matches(load -> load.share().isEmpty());
        assertThat(on(a(Kind.CAPACITOR).from(Source.NETS, VOLTAGE, 8))).isEmpty();
    }

    @Test
    void aJunctionIsTheHottestPhasePlusTheRise() {
        List<Loading> loads =
                on(a(Kind.IC).in(profile(phase(85, true), phase(25, true))).with(RISE, 45));
        assertThat(loads)
                .containsExactly(new Loading(
                        LoadKind.JUNCTION,
                        OptionalDouble.of(130),
                        OptionalDouble.of(125),
                        OptionalDouble.empty(),
                        Loading.Origin.GIVEN));
    }

    @Test
    void aTemperatureNeedsABoardAndARise() {
        assertThat(on(a(Kind.IC).at(85))).isEmpty();
        assertThat(on(a(Kind.IC).with(RISE, 45))).isEmpty();
    }
}
