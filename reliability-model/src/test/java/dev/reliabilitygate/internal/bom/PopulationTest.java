package dev.reliabilitygate.internal.bom;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PopulationTest extends ReadsATable {
    private BomEntry part(String header, String cells) {
        return entries("Reference,Value," + header, "R1,1k," + cells).get(0);
    }

    @Test
    void aPartMarkedBothDnpAndFittedCountsAsFitted() {
        BomEntry part = part("DNP,Fitted", "yes,yes");
        assertThat(part.fitted()).isTrue();
        assertThat(part.doubt()).contains("both fitted and not fitted");
    }

    @Test
    void aPartThatANoteSinglesOutCountsAsFittedIfItsRowSaysSo() {
        assertThat(entries("Reference,Value,Notes,Fitted", "R1 R2,1k,DNP: R1,yes"))
                .hasSize(2)
                .allMatch(BomEntry::fitted);
    }

    @ParameterizedTest
    @CsvSource({"DNP,yes", "Fitted,no", "Notes,DNP", "Notes,spare; DNP"})
    void firmEvidenceLeavesAPartOff(String header, String cell) {
        assertThat(part(header, cell).fitted()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"DNP,maybe", "Fitted,N/A", "Fit,0", "Notes,DNP; for rev B", "Description,DNP resistor"})
    void aPartInDoubtCountsAsFitted(String header, String cell) {
        BomEntry part = part(header, cell);
        assertThat(part.fitted()).isTrue();
        assertThat(part.doubt()).contains("leaves in doubt");
    }

    @Test
    void aTitleLeavesOffOnlyTheUnbrokenRunOfRowsBelowIt() {
        assertThat(entries("DNP", "Reference,Value", "R1,1k", "R2,1k", "", "R3,1k"))
                .extracting(BomEntry::fitted)
                .containsExactly(false, false, true);
    }
}
