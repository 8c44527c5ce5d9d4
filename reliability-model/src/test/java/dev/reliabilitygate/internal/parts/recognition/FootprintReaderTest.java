package dev.reliabilitygate.internal.parts.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.kinds.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;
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

    @Test
    void aWordForATwoTerminalPartOnlyHintsInAFootprint() {
        assertThat(claims("Resistor")).extracting(Claim::weight).containsExactly(2);
    }

    @Test
    void theLibraryOfAFootprintOnlyHints() {
        assertThat(claims("Relay:Custom")).extracting(Claim::weight).containsExactly(2);
    }

    @Test
    void aFaintWordGainsNoWeightInAFootprint() {
        assertThat(claims("Jumper")).extracting(Claim::weight).containsExactly(1);
    }

    @Test
    void aFootprintNamedAfterAPartGivesItsTypeButNoneOfItsRatings() {
        assertThat(claims("TPSR106K006")).singleElement().satisfies(claim -> {
            assertThat(claim.kinds()).containsExactly(Kind.CAPACITOR);
            assertThat(claim.facts()).extracting(Claim.Said::text).containsExactly("tantalum-smd");
        });
    }

    @Test
    void aFootprintThatNamesAKindIsNotReadAsAPartNumber() {
        assertThat(claims("SS14_Fuse_SMD")).flatExtracting(Claim::kinds).containsExactly(Kind.FUSE);
    }
}
