package dev.reliabilitygate.internal.parts.recognition;

import static dev.reliabilitygate.internal.parts.recognition.TestRow.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.kinds.Kind;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ReadingTest {
    private static Claim claim(Claim.Role role, int weight, Claim.Said... facts) {
        return new Claim(new Claim.Cell(role, "text"), weight, List.of(), Set.of(), Set.of(), List.of(facts));
    }

    private static Claim.Said volts(double volts) {
        return new Claim.Said(Fact.VOLTAGE, volts, false);
    }

    private static Reading reading(Claim... claims) {
        return new Reading(Kind.CAPACITOR, false, List.of(), List.of(claims));
    }

    private final Reading disputed = reading(
            claim(Claim.Role.DESCRIPTION, 4, volts(25)),
            claim(Claim.Role.VALUE, 4, volts(50), volts(16)),
            claim(Claim.Role.SYMBOL, 3, volts(100), volts(10)));

    @Test
    void ofEqualEvidenceTheMoreTrustedCellSpeaks() {
        assertThat(disputed.said(Fact.VOLTAGE)).isEqualTo(volts(25));
    }

    @Test
    void theLargestFigureIsThatOfTheStrongestEvidence() {
        assertThat(disputed.largest(Fact.VOLTAGE)).hasValue(50);
    }

    @Test
    void theSmallestStatedFigureIsThatOfTheStrongestEvidence() {
        assertThat(disputed.smallestStated(Fact.VOLTAGE)).isEqualTo(16);
    }

    @Test
    void theSmallestOfAllCountsWeakerCellsToo() {
        assertThat(disputed.smallestOfAll(Fact.VOLTAGE)).isEqualTo(10);
    }

    @Test
    void aGuessIsNoStatedFigure() {
        Reading guessed = reading(claim(Claim.Role.VALUE, 4, new Claim.Said(Fact.VOLTAGE, 16, true)));
        assertThat(guessed.smallestStated(Fact.VOLTAGE)).isZero();
    }

    @Test
    void aFigureThatTwoCellsGiveIsCreditedToTheMoreTrusted() {
        Reading twice = reading(claim(Claim.Role.DESCRIPTION, 4, volts(25)), claim(Claim.Role.VALUE, 4, volts(25)));
        assertThat(twice.cellOf(volts(25)).role()).isEqualTo(Claim.Role.DESCRIPTION);
    }

    @Test
    void aDecodedPartNumberOutweighsTheValueAndIsKnownAsTheSource() {
        Reading row = row("C1").mpn("GRM188R71H104KA93D").value("100nF 16V").reading();
        assertThat(row.largest(Fact.VOLTAGE)).hasValue(50);
        assertThat(row.isFromItsNumber(Fact.VOLTAGE)).isTrue();
    }

    @Test
    void theFootprintIsBelievedFirstOnThePackage() {
        Reading row = reading(
                claim(Claim.Role.MPN, 6, new Claim.Said(Fact.PACKAGE, "TSSOP", false)),
                claim(Claim.Role.FOOTPRINT, 2, new Claim.Said(Fact.PACKAGE, "SO", true)));
        assertThat(row.text(Fact.PACKAGE)).isEqualTo("SO");
    }

    @Test
    void aVagueTypeYieldsEvenToAGuess() {
        Reading row = reading(
                claim(Claim.Role.DESCRIPTION, 6, new Claim.Said(Fact.TYPE, "polarised", false)),
                claim(Claim.Role.DESIGNATOR, 1, new Claim.Said(Fact.TYPE, "aluminium-liquid", true)));
        assertThat(row.text(Fact.TYPE)).isEqualTo("aluminium-liquid");
    }

    @Test
    void aResistorIsALinkOnlyIfEveryCellSaysZeroOhm() {
        assertThat(row("R1").value("0R").reading().isALink()).isTrue();
        assertThat(row("R1").value("0R").description("RES 10 OHM").reading().isALink())
                .isFalse();
        assertThat(row("R1").description("Resistor").reading().isALink()).isFalse();
    }
}
