package dev.reliabilitygate.internal.analysis.stress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.quantity.LoadKind;
import dev.reliabilitygate.internal.results.Loading;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** Which of two rulings on one quantity counts, and what a miss tells the user. */
class RulingTest {
    private static final Ruling NOT_CHECKED = new Ruling.Unknown(LoadKind.VOLTAGE, "", false);
    private static final Ruling INCOMPLETE = new Ruling.Unknown(LoadKind.VOLTAGE, "", true);

    private static Loading volts(double applied, double rating) {
        return new Loading(
                LoadKind.VOLTAGE,
                OptionalDouble.of(applied),
                OptionalDouble.of(rating),
                OptionalDouble.of(applied / rating),
                Loading.Origin.GIVEN);
    }

    private static Ruling.Within heldTo(double limit, Loading load) {
        return new Ruling.Within(load, limit, List.of());
    }

    private static Ruling.Over over(double limit, Loading load) {
        return new Ruling.Over(load, limit, "your limit", List.of());
    }

    private static void assertGraver(Ruling graver, Ruling other) {
        assertThat(Ruling.graver(graver, other)).isSameAs(graver);
        assertThat(Ruling.graver(other, graver)).isSameAs(graver);
    }

    @Test
    void aMissCountsBeforeAGapAndAnyGapBeforeAPass() {
        assertGraver(over(0.5, volts(12, 16)), INCOMPLETE);
        assertGraver(INCOMPLETE, NOT_CHECKED);
        assertGraver(NOT_CHECKED, heldTo(0.5, volts(1, 16)));
    }

    @Test
    void ofTwoPassesTheOneWithLessRoomCounts() {
        assertGraver(heldTo(0.8, volts(12, 16)), heldTo(0.5, volts(4, 16)));
    }

    @Test
    void withNoLoadTheLowerLimitCounts() {
        assertGraver(heldTo(0.5, volts(0, 16)), heldTo(0.8, volts(0, 16)));
    }

    @Test
    void aMissNamesTheRatingThatWouldPassRoundedUp() {
        // 10 V at 60 % need 16.67 V.
        assertThat(over(0.6, volts(10, 16)))
                .hasToString(
                        "voltage 10 V of 16 V (62.5 %), given, is over 60 % (your limit); a rating of 16.7 V would pass");
    }

    @Test
    void noRatingPassesALimitOfZero() {
        assertThat(over(0, volts(10, 16)).passingRating()).isEmpty();
    }
}
