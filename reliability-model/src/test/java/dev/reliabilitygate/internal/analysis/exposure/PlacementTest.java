package dev.reliabilitygate.internal.analysis.exposure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.results.DoseLine;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which dose a part takes, and which rating stands against it. The mission gives 10 krad unless a test says otherwise. */
class PlacementTest {
    private Craft craft;

    @BeforeEach
    void createCraft(@TempDir Path folder) {
        craft = new Craft(new Repository(folder));
    }

    /** Each item with a rating, as in "2 x chip: 50 krad at 10 krad". */
    private static List<String> rated(List<DoseLine> lines) {
        return lines.stream()
                .filter(line -> line.rating() != null)
                .map(line -> "%s x %s: %s at %s"
                        .formatted(Math.round(line.part().count()), line.part().label(), line.rating(), line.dose()))
                .toList();
    }

    /** The line of a shared supply that sits in two assemblies, each with its own radiation. */
    private static DoseLine supply(Craft craft, String own, String left, String right) {
        List<DoseLine> lines = craft.lines(
                "supply: {rate: 1 FIT, shared: true, radiation: " + own + "}",
                "left: {parts: [supply], radiation: " + left + "}",
                "right: {parts: [supply], radiation: " + right + "}",
                "craft: {parts: [left, right]}");
        return assertThat(lines)
                .filteredOn(line -> line.part().label().equals("supply"))
                .singleElement()
                .actual();
    }

    @Test
    void theNearestPlaceReachesAPartThatHasNone() {
        assertThat(rated(craft.lines(
                        "chip: {rate: 1 FIT, radiation: {rating: 50 krad}}",
                        "sensor: {rate: 1 FIT, radiation: {rating: 50 krad, dose: 30 krad}}",
                        "card: {parts: [chip, sensor]}",
                        "box: {parts: [card], radiation: {dose: 2 krad}}",
                        "craft: {parts: [box], radiation: {dose: 20 krad}}")))
                .containsExactlyInAnyOrder("1 x chip: 50 krad at 2 krad", "1 x sensor: 50 krad at 30 krad");
    }

    @Test
    void aUnitIsListedOnceForEachPlaceWithAllItsCopiesThere() {
        assertThat(rated(craft.lines(
                        "chip: {rate: 1 FIT, radiation: {rating: 50 krad}}",
                        "box: {parts: [{unit: chip, count: 2}], redundant: {of: chip, count: 5}, radiation: {dose: 2 krad}}",
                        "craft: {parts: [chip, {unit: box, count: 3}]}")))
                .containsExactlyInAnyOrder("1 x chip: 50 krad at 10 krad", "21 x chip: 50 krad at 2 krad");
    }

    @Test
    void theRadiationOfARowLiesAroundTheUnitForWhichItStands() {
        craft.repository().write("b.csv", "Ref,Value\nM1-M4,Module\n");
        assertThat(
                        rated(
                                craft.lines(
                                        "chip: {rate: 1 FIT, radiation: {rating: 50 krad}}",
                                        "craft: {bom: {file: b.csv, rules: [{match: {designator: M1-M4}, unit: chip, radiation: {dose: 40 krad}}]}}")))
                .containsExactly("4 x chip: 50 krad at 40 krad");
    }

    @Test
    void anAssemblysRatingCountsOnceForAllThatStateNone() {
        assertThat(craft.lines(
                        "chip: {rate: 1 FIT}",
                        "craft: {parts: [{unit: chip, count: 3}], radiation: {rating: 50 krad}}"))
                .extracting(line -> line.part().label())
                .containsExactly("craft");
    }

    @Test
    void aCoveredPartThatSitsElsewhereCountsBesideItsAssembly() {
        assertThat(rated(craft.lines(
                        "chip: {rate: 1 FIT, radiation: {dose: 40 krad}}",
                        "craft: {parts: [chip], radiation: {rating: 50 krad}}")))
                .containsExactlyInAnyOrder("1 x craft: 50 krad at 10 krad", "1 x chip: 50 krad at 40 krad");
    }

    @Test
    void anImmuneAssemblyCoversOnlyThePartsThatStateNoRating() {
        assertThat(craft.lines(
                        "plain: {rate: 1 FIT, radiation: {dose: 40 krad}}",
                        "weak: {rate: 1 FIT, radiation: {rating: 5 krad}}",
                        "craft: {parts: [plain, weak], radiation: immune}"))
                .extracting(line -> line.part().label(), DoseLine::zone)
                .containsExactlyInAnyOrder(tuple("craft", "immune"), tuple("weak", "failed"));
    }

    @ParameterizedTest
    @CsvSource({"{dose: 5 krad},{dose: 40 krad},40", "{dose: 40 krad},{dose: 5 krad},40", "{dose: 5 krad},immune,10"})
    void aSharedItemTakesTheHighestDoseOfItsPlaces(String left, String right, double krad) {
        assertThat(supply(craft, "{rating: 50 krad}", left, right).dose()).isEqualTo(new Dose(1000 * krad));
    }

    @ParameterizedTest
    @CsvSource({
        "{rating: 50 krad},{rating: 300 krad}",
        "{rating: 300 krad},{rating: 50 krad}",
        "immune,{rating: 50 krad}",
        "{rating: 50 krad},immune"
    })
    void aSharedItemTakesTheWeakestCoverOfItsPlaces(String left, String right) {
        assertThat(supply(craft, "{dose: 40 krad}", left, right).rating()).isEqualTo(new Dose(50_000));
    }

    @ParameterizedTest
    @CsvSource({"{rating: 50 krad},{dose: 5 krad}", "{dose: 5 krad},immune"})
    void aSharedItemThatOnePlaceLeavesUncoveredHasNoRating(String left, String right) {
        assertThat(supply(craft, "{dose: 40 krad}", left, right).zone()).isEqualTo("unknown");
    }

    @ParameterizedTest
    @CsvSource({"{dose: 5 krad},immune", "immune,{dose: 5 krad}"})
    void inAMissionWithoutRadiationAPlaceThatStatesNoDoseHasNone(String left, String right) {
        assertThat(supply(craft.withoutRadiation(), "{rating: 50 krad}", left, right)
                        .dose())
                .isEqualTo(new Dose(5000));
    }

    @ParameterizedTest
    @CsvSource({"{shielding: 2 mm},{shielding: 4 mm}", "{shielding: 4 mm},{shielding: 2 mm}"})
    void underACurveASharedItemTakesItsThinnestShielding(String left, String right) {
        assertThat(supply(craft.underACurve(), "{rating: 50 krad}", left, right).dose())
                .isEqualTo(new Dose(40_000));
    }

    @Test
    void underACurveASharedItemNeedsAShieldingInEachOfItsPlaces() {
        assertThatThrownBy(() -> supply(craft.underACurve(), "{rating: 50 krad}", "{shielding: 2 mm}", "immune"))
                .hasMessageContaining("'supply' needs a 'shielding'");
    }

    @Test
    void underACurveAnImmunePartNeedsNoShielding() {
        assertThat(craft.underACurve().lines("craft: {rate: 1 FIT, radiation: immune}"))
                .extracting(DoseLine::zone)
                .containsExactly("immune");
    }
}
