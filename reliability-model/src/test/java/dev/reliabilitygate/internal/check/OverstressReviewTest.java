package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.analysis.WithAnalysis;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Location;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverstressReviewTest extends WithAnalysis {
    private static final String OVER = "over: {kind: resistor, fides: {stress: 120 %}}";
    private static final String WAIVER = "{requirement: derating, reason: Pulsed, until: 2099-01-01}";

    private OverstressReview review(String... units) {
        return new OverstressReview(analysis(TEN_YEARS, units), Repository.TODAY);
    }

    private static String upTo(int parts) {
        return "waive: [{requirement: derating, reason: Pulsed, until: 2099-01-01, up-to: " + parts + "}]";
    }

    private List<String> gapsOfUnlikeParts(int count) {
        bom(IntStream.rangeClosed(1, count)
                .mapToObj(i -> "C" + i + ",100nF " + (i + 10) + "V X7R,C_0603")
                .toArray(String[]::new));
        return review("u: {" + bomWith(rule("C*", "fides: {voltage: 100 V}")) + "}")
                .gaps();
    }

    @Test
    void anOverstressIsAGapThatEndsWithTheWayOut() {
        OverstressReview review = review(OVER, "u: {parts: [over]}");
        assertThat(review.gaps()).hasSize(2);
        assertThat(review.gaps().get(0)).startsWith("over is overstressed: its stress of 120 %");
        assertThat(review.gaps().get(1)).endsWith("accept it by a waiver of 'derating'");
        assertThat(review.findings()).isEmpty();
    }

    @Test
    void aPartThatIsOverTwoRatingsIsNamedOnceForItsElectricalLoad() {
        assertThat(review("u: {kind: resistor, fides: {stress: 120 %, rated-temperature: 60 C}}")
                        .gaps())
                .hasSize(2)
                .first()
                .asString()
                .contains("its stress");
    }

    @Test
    void eightPartsAreNamedAndTheRestCounted() {
        assertThat(gapsOfUnlikeParts(8)).hasSize(8 + 1);
        assertThat(gapsOfUnlikeParts(11)).hasSize(8 + 2).element(8).asString().startsWith("and 3 more like them");
    }

    @Test
    void aWaiverOfDeratingAmongOthersTurnsTheGapIntoANote() {
        OverstressReview review = review(
                OVER,
                "u: {parts: [over], waive: [{requirement: fit, reason: Agreed, until: 2099-01-01}, " + WAIVER + "]}");
        Diagnostics diagnostics = new Diagnostics();
        review.warn(Location.of("spec"), diagnostics);
        assertThat(review.gaps()).isEmpty();
        assertThat(review.findings())
                .containsExactly("a waiver of derating accepts the overstress of over, so this is judged at full load");
        assertThat(messages(diagnostics)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"card, true", "'card, over', false"})
    void aWaiverWithinTheUnitAcceptsOnlyTheCopiesThatItsOwnUnitHolds(String parts, boolean accepted) {
        assertThat(review(OVER, "card: {parts: [over], waive: [" + WAIVER + "]}", "u: {parts: [" + parts + "]}")
                        .gaps()
                        .isEmpty())
                .isEqualTo(accepted);
    }

    @ParameterizedTest
    @CsvSource({"2, false", "3, true"})
    void aWaiverMustAlsoCoverThePartsThatAreOnlyOverALimit(int upTo, boolean accepted) {
        OverstressReview review = review(
                OVER,
                "warm: {kind: resistor, fides: {stress: 60 %}}",
                "u: {parts: [over, over, warm], require: {derating: {limits: {resistor: {power: 50 %}}}}, " + upTo(upTo)
                        + "}");
        assertThat(review.gaps().isEmpty()).isEqualTo(accepted);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, true"})
    void withNoDeratingAWaiverMustCoverEveryOverstressedCopy(int upTo, boolean accepted) {
        assertThat(review(OVER, "u: {parts: [over, over], " + upTo(upTo) + "}")
                        .gaps()
                        .isEmpty())
                .isEqualTo(accepted);
    }
}
