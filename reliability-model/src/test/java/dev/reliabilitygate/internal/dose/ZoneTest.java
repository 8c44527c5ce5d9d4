package dev.reliabilitygate.internal.dose;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZoneTest {
    @ParameterizedTest
    @CsvSource({"0.5,failed", "1,failed", "1.01,test needed", "2.99,test needed", "3,safe", "10,safe"})
    void aMarginOfOneHasFailedAndTheSafeMarginIsSafe(double margin, String zone) {
        assertThat(Zone.of(margin, 3)).hasToString(zone);
    }

    @Test
    void aMarginOfOneHasFailedEvenWhereThatIsTheSafeMargin() {
        assertThat(Zone.of(1, 1)).isEqualTo(Zone.FAILED);
    }
}
