package dev.reliabilitygate.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.quantity.LoadKind;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class PartFiguresTest {
    private static final PartName RESISTORS = new PartName("u", List.of("R1", "R2"), "u/R1, R2", "10k", 2);
    private static final OptionalDouble NONE = OptionalDouble.empty();

    private static Loading load(LoadKind kind, OptionalDouble share) {
        return new Loading(kind, NONE, NONE, share, Loading.Origin.GIVEN);
    }

    @Test
    void aChartNamesLikePartsByTheFirst() {
        assertThat(RESISTORS.brief()).isEqualTo("u/R1+ 10k");
    }

    @Test
    void theHeaviestLoadIsTheLargestKnownShare() {
        Loading power = load(LoadKind.POWER, OptionalDouble.of(0.7));
        List<Loading> loads =
                List.of(load(LoadKind.CURRENT, NONE), power, load(LoadKind.VOLTAGE, OptionalDouble.of(0.2)));
        assertThat(new PartLine.Rating(NONE, "", "", "", "", NONE, NONE, loads, NONE, "", "", "").heaviest())
                .contains(power);
    }

    @Test
    void aTemperatureStandsOnItsGaugeAsAShareOfItsRating() {
        Loading junction = new Loading(
                LoadKind.JUNCTION, OptionalDouble.of(100), OptionalDouble.of(125), NONE, Loading.Origin.GIVEN);
        assertThat(new StressLine(RESISTORS, junction, NONE).height(junction.figure()))
                .isEqualTo(0.8);
    }

    @Test
    void singlePointsThatWereNotSearchedForAreNotCalledNone() {
        assertThat(new CutSets(List.of(), 0, 0, List.of(), true).singlePointsText())
                .isEqualTo("not known");
        assertThat(new CutSets(List.of(), 0, 1, List.of(), true).singlePointsText())
                .isEqualTo("none");
    }
}
