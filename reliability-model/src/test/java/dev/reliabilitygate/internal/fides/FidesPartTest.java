package dev.reliabilitygate.internal.fides;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.input.Location;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FidesPartTest {
    private static final Location AT = Location.of("spec");

    /** A 10 V capacitor with no load. */
    private static FidesPart capacitor() {
        Map<Key, Setting> keys = new EnumMap<>(Key.class);
        keys.put(Key.FAMILY, Setting.word("capacitor", AT));
        keys.put(Key.TYPE, Setting.word("film-pet", AT));
        keys.put(Key.RATED_VOLTAGE, Key.RATED_VOLTAGE.figure(10, AT, Setting.Source.BOM));
        return new FidesPart(keys, AT, Profile.builtIn("car", Tables.SHIPPED));
    }

    private static boolean keeps(double volts, Setting.Source source) {
        return capacitor()
                .with(Key.VOLTAGE, Key.VOLTAGE.figure(volts, AT, source))
                .withoutIdleNetLoads()
                .settings()
                .containsKey(Key.VOLTAGE);
    }

    @Test
    void anExactLoadFromTheNetsGivesTheStressUpToTheRating() {
        assertThat(keeps(10, Setting.Source.NETS)).isTrue();
        assertThat(keeps(11, Setting.Source.NETS)).isFalse();
    }

    @Test
    void aBoundFromTheNetsGivesTheStressOnlyIfItIsBelowTheAssumption() {
        assertThat(keeps(1, Setting.Source.BOUND)).isTrue();
        assertThat(keeps(10, Setting.Source.BOUND)).isFalse();
    }

    @Test
    void kindAssumptionsGiveALowerRateThanTheCautiousOnes() {
        Prediction prediction = capacitor().predict();
        assertThat(prediction.kindest()).isLessThan(prediction.nominal().fit());
    }
}
