package dev.reliabilitygate.internal.parts.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a cell gives several figures, the reading that is kept must not flatter the part. */
class QuantitiesTest {
    private static List<Claim.Said> said(String description, Fact fact) {
        List<Claim> claims = new ArrayList<>();
        Quantities.read(new Claim.Cell(Claim.Role.DESCRIPTION, description), TableText.of(description), claims);
        return claims.stream()
                .flatMap(claim -> claim.facts().stream())
                .filter(said -> said.fact() == fact)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"16V 50V", "50V 16V"})
    void ofSeveralVoltagesTheLowestIsTheRatingAndIsAGuess(String cell) {
        assertThat(said(cell, Fact.VOLTAGE)).containsExactly(new Claim.Said(Fact.VOLTAGE, 16, true));
    }

    @Test
    void oneVoltageIsNoGuess() {
        assertThat(said("16V", Fact.VOLTAGE)).containsExactly(new Claim.Said(Fact.VOLTAGE, 16, false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2W 6W", "6W 2W"})
    void ofSeveralPowersTheHighestCountsSinceAPowerPartHasTheHigherRate(String cell) {
        assertThat(said(cell, Fact.POWER)).extracting(Claim.Said::number).containsExactly(6.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2A 3A", "3A 2A"})
    void ofLikeCurrentsTheHighestCountsSinceAPowerDiodeHasTheHigherRate(String cell) {
        assertThat(said(cell, Fact.CURRENT)).extracting(Claim.Said::number).containsExactly(3.0);
    }

    @Test
    void aCurrentOfThreeTimesTheNextIsASurgeAndNoRating() {
        assertThat(said("1A 2A 6A", Fact.CURRENT))
                .extracting(Claim.Said::number)
                .containsExactly(2.0);
    }

    @Test
    void theFiguresOfATestAreNoRatings() {
        assertThat(said("1.1V@2A 40V 1A", Fact.VOLTAGE))
                .extracting(Claim.Said::number)
                .containsExactly(40.0);
        assertThat(said("1.1V@2A 40V 1A", Fact.CURRENT))
                .extracting(Claim.Said::number)
                .containsExactly(1.0);
    }

    @Test
    void aCommaBeforeThreeDigitsMarksThousands() {
        assertThat(said("1,500uF", Fact.CAPACITANCE))
                .extracting(Claim.Said::number)
                .containsExactly(1500e-6);
        assertThat(said("1,5uF", Fact.CAPACITANCE))
                .extracting(Claim.Said::number)
                .containsExactly(1.5e-6);
    }
}
