package dev.reliabilitygate.internal.parts.nets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetRangeTest {
    private static NetRange stated(double min, double max) {
        return new NetRange(min, max, NetRange.Origin.STATED);
    }

    @ParameterizedTest
    @CsvSource({"5,0,5", "-12,-12,0"})
    void aRailMayBeOffSoItsRangeRunsFromZero(double volts, double min, double max) {
        assertThat(NetRange.rail(volts, NetRange.Origin.STATED)).isEqualTo(stated(min, max));
    }

    @Test
    void eachEndOfAWidenedRangeTakesTheWiderValue() {
        assertThat(stated(-1, 12).widened(stated(-5, 3))).isEqualTo(stated(-5, 12));
        assertThat(stated(-5, 3).widened(stated(-1, 12))).isEqualTo(stated(-5, 12));
    }

    @ParameterizedTest
    @CsvSource({"0,0,true", "0,5,false", "-5,0,false"})
    void onlyANetThatStaysAtZeroIsAGround(double min, double max, boolean ground) {
        assertThat(stated(min, max).isGround()).isEqualTo(ground);
    }
}
