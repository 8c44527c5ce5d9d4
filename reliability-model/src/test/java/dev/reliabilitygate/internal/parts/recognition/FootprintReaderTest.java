package dev.reliabilitygate.internal.parts.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FootprintReaderTest {
    private static List<Claim> claims(String footprint) {
        return new FootprintReader().read(footprint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DFN2020-430176638822", "SO-PowerPAD-430176638822", "HDRV430176638822W64"})
    void anOrderNumberAfterAPackageIsNoCountOfPins(String footprint) {
        assertThat(claims(footprint)).allMatch(claim -> claim.text(Fact.PINS).isEmpty());
    }
}
