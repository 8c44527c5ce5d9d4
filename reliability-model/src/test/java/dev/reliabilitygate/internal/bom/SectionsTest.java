package dev.reliabilitygate.internal.bom;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionsTest extends ReadsATable {
    private static final String HEADER = "Reference,Value,DNP";

    @Test
    void aSecondListingOfSomeOfThePartsAddsNone() {
        assertThat(designators(HEADER, "R1,1k,", "R2,1k,", "R3,1k,", "Collated", HEADER, "R1,1k,", "R2,1k,"))
                .containsExactly("R1", "R2", "R3");
        assertThat(warnings()).contains("bom:7: from here the file lists 2 parts a second time");
    }

    @Test
    void aSecondListingOfAllThePartsAddsThoseThatAreNew() {
        assertThat(designators(HEADER, "R1,1k,", "Collated", HEADER, "R1,1k,", "R2,1k,"))
                .containsExactly("R1", "R2");
    }

    @Test
    void listingsThatOnlyOverlapAreBothCountedInFull() {
        assertThat(designators(HEADER, "R1,1k,", "R2,1k,", "Collated", HEADER, "R2,1k,", "R3,1k,"))
                .hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({"yes,no", "no,yes"})
    void aPartThatEitherListingFitsCountsAsFitted(String first, String second) {
        assertThat(entries(HEADER, "R1,1k," + first, "Collated", HEADER, "R1,1k," + second))
                .extracting(BomEntry::fitted)
                .containsExactly(true);
    }

    @Test
    void theRowsOfTheFirstSectionDoNotStandAboveTheHeader() {
        assertThat(designators(HEADER, "R1,1k,", HEADER, "C1,1u,")).containsExactly("R1", "C1");
        assertThat(warnings()).isEmpty();
    }
}
