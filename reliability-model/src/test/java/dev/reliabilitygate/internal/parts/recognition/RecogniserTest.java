package dev.reliabilitygate.internal.parts.recognition;

import static dev.reliabilitygate.internal.parts.recognition.TestRow.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.kinds.Kind;
import org.junit.jupiter.api.Test;

class RecogniserTest {
    @Test
    void oneStrongClaimOutweighsSeveralWeakerOnes() {
        Reading row = row("K1")
                .description("Thermistor")
                .value("Relay")
                .footprint("Relay")
                .reading();
        assertThat(row.kind()).isEqualTo(Kind.THERMISTOR);
    }

    @Test
    void aCellCountsWithItsStrongestClaim() {
        assertThat(row("ZZ1")
                        .description("Accelerometer, a sensor with display")
                        .reading()
                        .kind())
                .isEqualTo(Kind.SENSOR);
    }

    @Test
    void amongEqualsTheKindThatMoreCellsSupportWins() {
        Reading row = row("K1").description("Fuse or relay").reading();
        assertThat(row.kind()).isEqualTo(Kind.RELAY);
        assertThat(row.inDoubt()).isFalse();
    }

    @Test
    void equalsThatStillDisagreeAreEachAReadingInDoubt() {
        assertThat(row("ZZ1").description("Fuse or relay").readings())
                .allMatch(Reading::inDoubt)
                .extracting(Reading::kind)
                .containsExactlyInAnyOrder(Kind.FUSE, Kind.RELAY);
    }

    @Test
    void aDesignatorAloneGivesItsFirstKindInDoubt() {
        Reading row = row("Q1").value("XYZ").reading();
        assertThat(row.kind()).isEqualTo(Kind.TRANSISTOR);
        assertThat(row.inDoubt()).isTrue();
    }

    @Test
    void aPrefixThatTheOtherCellsDoNotBearOutIsInDoubt() {
        assertThat(row("U1").mpn("SS14").readings())
                .allMatch(Reading::inDoubt)
                .extracting(Reading::kind)
                .containsExactly(Kind.DIODE, Kind.IC);
    }

    @Test
    void aWordWeighsOneLessInAValueThanInADescription() {
        assertThat(row("ZZ1").value("Fuse").description("Relay").reading().kind())
                .isEqualTo(Kind.RELAY);
        assertThat(row("K1").value("Fuse").reading().kind()).isEqualTo(Kind.FUSE);
    }

    @Test
    void theValueOfAJumperIsOnlyALabel() {
        assertThat(row("JP1").value("Battery").reading().kind()).isEqualTo(Kind.CONNECTOR);
    }

    @Test
    void aResistorWithAValueIsNotWhatItsDescriptionSaysThatItFeeds() {
        assertThat(row("R1")
                        .value("330")
                        .description("Feeds the relay")
                        .reading()
                        .kind())
                .isEqualTo(Kind.RESISTOR);
    }

    @Test
    void aRowWithAPartNumberIsNeverCopper() {
        assertThat(row("TP1").footprint("TestPoint_Pad").reading().kind()).isEqualTo(Kind.COPPER);
        assertThat(row("TP1")
                        .footprint("TestPoint_Pad")
                        .mpn("S1751-46R")
                        .reading()
                        .kind())
                .isEqualTo(Kind.CONNECTOR);
    }

    @Test
    void aValueDoesNotMakeCopperOfAPartsFootprint() {
        assertThat(row("U1").value("Logo").footprint("SOIC-8").reading().kind()).isEqualTo(Kind.IC);
    }
}
