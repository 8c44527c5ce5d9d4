package dev.reliabilitygate.internal.derating;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.quantity.LoadKind;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** Which changes to a requirement make it easier to meet than the one that was frozen. */
class EasedLimitsTest {
    private static final Standard ECSS = Standard.ECSS_Q_ST_30_11;

    private static Derating derating(Standard standard, Limit... own) {
        return new Derating(standard, List.of(own), OptionalDouble.empty());
    }

    private static Derating atLeast(double celsius) {
        return new Derating(ECSS, List.of(), OptionalDouble.of(celsius));
    }

    private static Limit capacitors(double share) {
        return Limit.own(Kind.CAPACITOR, LoadKind.VOLTAGE, share);
    }

    private static Limit resistors(LoadKind quantity, double share) {
        return Limit.own(Kind.RESISTOR, quantity, share);
    }

    @Test
    void theSameLimitsAreNoEasier() {
        Derating same = derating(ECSS, capacitors(0.9), resistors(LoadKind.POWER, 0.7));
        assertThat(same.easedSince(same)).isEmpty();
        assertThat(atLeast(70).easedSince(atLeast(70))).isEmpty();
    }

    @Test
    void droppingOrChangingTheStandardIsEasier() {
        assertThat(derating(null).easedSince(derating(ECSS))).containsExactly("all that ecss-q-st-30-11 limits");
        assertThat(derating(Standard.NASA_PD_ED_1201).easedSince(derating(ECSS)))
                .hasSize(1);
        assertThat(derating(ECSS).easedSince(derating(null))).isEmpty();
    }

    @Test
    void aLowerTemperatureIsEasier() {
        assertThat(atLeast(60).easedSince(atLeast(70))).containsExactly("every part, at a lower temperature");
        assertThat(derating(ECSS).easedSince(atLeast(70))).hasSize(1);
        assertThat(atLeast(80).easedSince(atLeast(70))).isEmpty();
    }

    @Test
    void raisingOrDroppingALimitIsEasier() {
        Derating before = derating(null, capacitors(0.6));
        assertThat(derating(null, capacitors(0.7)).easedSince(before)).containsExactly("capacitor voltage");
        assertThat(derating(null, resistors(LoadKind.VOLTAGE, 0.1)).easedSince(before))
                .containsExactly("capacitor voltage");
        assertThat(derating(null, capacitors(0.5)).easedSince(before)).isEmpty();
    }

    @Test
    void aNewLimitAboveTheStandardsIsEasier() {
        // The standard allows every resistor 80 % of its voltage.
        assertThat(derating(ECSS, resistors(LoadKind.VOLTAGE, 0.81)).easedSince(derating(ECSS)))
                .containsExactly("resistor voltage");
        assertThat(derating(ECSS, resistors(LoadKind.VOLTAGE, 0.8)).easedSince(derating(ECSS)))
                .isEmpty();
    }

    @Test
    void aNewLimitIsEasierIfItIsAboveAnyPointOfASlope() {
        // The lowest point for a capacitor is 30 % at 110 C. Where a part is barred, no limit is compared.
        assertThat(derating(ECSS, capacitors(0.35)).easedSince(derating(ECSS))).containsExactly("capacitor voltage");
        assertThat(derating(ECSS, capacitors(0.3)).easedSince(derating(ECSS))).isEmpty();
    }
}
