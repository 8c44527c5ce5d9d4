package dev.reliabilitygate.internal.parts.recognition;

import static dev.reliabilitygate.internal.parts.recognition.TestRow.row;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ContradictionsTest {
    private static final String TEN_KILOHM_0603 = "RC0603FR-0710KL";

    private static Reading resistor(String value) {
        return row("R1").value(value).reading();
    }

    @Test
    void aValueThatDiffersFromThePartNumberIsNamedWithBothCells() {
        assertThat(Contradictions.withItsNumber(
                        row("R1").mpn(TEN_KILOHM_0603).value("4k7").reading()))
                .get()
                .asString()
                .contains(TEN_KILOHM_0603, "4k7");
    }

    @Test
    void aCellThatAlsoGivesTheDecodedValueDoesNotContradictIt() {
        Reading row = row("R1")
                .mpn(TEN_KILOHM_0603)
                .description("RES 47 OHM or 10K OHM 1%")
                .reading();
        assertThat(Contradictions.withItsNumber(row)).isEmpty();
    }

    @Test
    void valuesWithinOnePerCentOfTheLargerAreTheSame() {
        assertThat(Contradictions.between(resistor("100R"), resistor("99R"))).isEmpty();
        assertThat(Contradictions.between(resistor("100R"), resistor("98R"))).isPresent();
    }

    @Test
    void aBomAndALayoutAgreeIfTheyShareOneValue() {
        assertThat(Contradictions.between(resistor("10k or 47k ohm"), resistor("47k or 100k ohm")))
                .isEmpty();
    }

    @Test
    void aDifferenceIsShownByTheMostTrustedCellOfEachSide() {
        Reading bom = row("R1").description("RES 10K OHM").value("22k").reading();
        Reading layout = row("R1").description("RES 47K OHM").value("68k").reading();
        assertThat(Contradictions.between(bom, layout))
                .hasValue("the BOM has description 'RES 10K OHM', and the layout description 'RES 47K OHM'");
    }
}
