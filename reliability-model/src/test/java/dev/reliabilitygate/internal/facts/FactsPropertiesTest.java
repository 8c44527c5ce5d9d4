package dev.reliabilitygate.internal.facts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Loading;
import dev.reliabilitygate.internal.results.PartLine;
import dev.reliabilitygate.internal.results.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for any board, tried on generated ones. */
class FactsPropertiesTest extends InRepository {
    private static final int DERATING = 0;
    private static final int DOSE = 1;

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @Test
    void theBoardsComeOutInEveryWay() {
        assertThat(seeds().mapToObj(seed ->
                        RandomBoard.of(seed).in(repository).check().verdict()))
                .contains(Verdict.PASS, Verdict.FAIL, Verdict.INCOMPLETE);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void howAPartGetsItsRateChangesNothingInItsDeratingEnduranceOrDoseMargin(int seed) {
        RandomBoard board = RandomBoard.of(seed);
        List<Object> byFides = withoutRates(board, board.in(repository).check());
        Random random = new Random(seed);
        TestBoard otherwise = board.in(repository).unit("plain: {rate: 1 FIT}");
        List<String> library = new ArrayList<>(List.of("mpn,rate"));
        for (RandomBoard.Row row : board.rows()) {
            String way = RandomBoard.pick(random, "rate: 3 FIT", "unit: plain", "mil-217: {type: relay-general}", "");
            if (way.isEmpty()) {
                library.add(row.mpn() + ",2 FIT");
            } else {
                otherwise.rule(row.designator(), way);
            }
        }
        assertThat(withoutRates(
                        board, otherwise.library(library.toArray(String[]::new)).check()))
                .isEqualTo(byFides);
    }

    private static List<Object> withoutRates(RandomBoard board, TestBoard.Checked checked) {
        List<Object> figures = new ArrayList<>();
        for (Check check : checked.result().checks().subList(DERATING, DOSE + 1)) {
            figures.add(Arrays.asList(check.verdict(), check.measure().actual(), check.coverage()));
        }
        board.rows().forEach(row -> figures.add(checked.part(row.designator()).endurance()));
        figures.add(Repository.unit(checked.result(), "u").details().fit().endurance());
        return figures;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aHigherLoadOrTemperatureOrALowerRatingNeverTurnsAMissIntoAPass(int seed) {
        RandomBoard board = RandomBoard.of(seed);
        List<Check> before = board.in(repository).check().result().checks();
        List<RandomBoard> harsher = List.of(
                board.with(board.rows().stream().map(row -> row.scaled(1.5, 1)).toList(), board.celsius()),
                board.with(board.rows().stream().map(row -> row.scaled(1, 0.5)).toList(), board.celsius()),
                board.with(board.rows(), board.celsius() + 15));
        for (RandomBoard changed : harsher) {
            List<Check> after = changed.in(repository).check().result().checks();
            for (int i = 0; i < before.size(); i++) {
                assertThat(after.get(i).verdict().passes()
                                && !before.get(i).verdict().passes())
                        .as("%s", after.get(i).headline())
                        .isFalse();
            }
            assertThat(after.get(DERATING).measure().actual().orElseThrow())
                    .isGreaterThanOrEqualTo(
                            before.get(DERATING).measure().actual().orElseThrow());
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aGeneralRuleOrLibraryLineNeverImprovesOnASpecificFigure(int seed) {
        RandomBoard board = RandomBoard.of(seed);
        Random random = new Random(seed);
        String stated = board.rows().get(0).designator();
        TestBoard.Checked before =
                board.in(repository).rule(stated, "rate: 50 FIT").check();
        TestBoard general = board.in(repository)
                .rule(stated, "rate: 50 FIT")
                .library(
                        "mpn,rated-voltage,dose-rating",
                        "ACME*," + RandomBoard.pick(random, "100 V,immune", "6 V,50 krad"));
        for (int i = 0; i < 4; i++) {
            general.rule(
                    "*",
                    RandomBoard.pick(
                            random,
                            "fides: {stress: 10 %}",
                            "fides: {voltage: 2 V}",
                            "fides: {rise: 1 C}",
                            "fides: {rated-power: 1 W}",
                            "fides: {rated-current: 9 A}",
                            "fides: {rated-temperature: 150 C}",
                            "endurance: 9000 h at 125 C",
                            "radiation: {rating: 60 krad}",
                            "rate: 1 FIT"));
        }
        TestBoard.Checked after = general.check();
        assertThat(after.part(stated).fit().orElseThrow()).isGreaterThanOrEqualTo(50);
        board.rows().forEach(row -> assertNoBetter(before.line(row.designator()), after.line(row.designator())));
    }

    private static void assertNoBetter(PartLine before, PartLine after) {
        for (Loading load : before.rating().loads()) {
            if (load.figure().isPresent()
                    && (load.origin() == Loading.Origin.GIVEN || load.origin() == Loading.Origin.NETS)) {
                assertThat(after.rating().loads())
                        .as("%s", load)
                        .anyMatch(now -> now.kind() == load.kind()
                                && now.figure().orElse(0) >= load.figure().getAsDouble());
            }
        }
        before.rating()
                .endurance()
                .ifPresent(hours ->
                        assertThat(after.rating().endurance().orElseThrow()).isLessThanOrEqualTo(hours));
        if (before.dose().hasMargin()) {
            assertThat(after.dose().margin().orElseThrow())
                    .isLessThanOrEqualTo(before.dose().margin().orElseThrow());
        }
        if (!before.rating().overstress().isEmpty()) {
            assertThat(after.rating().overstress()).isNotEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOrderOfRowsChangesNoVerdict(int seed) {
        RandomBoard board = RandomBoard.of(seed);
        List<RandomBoard.Row> rows = new ArrayList<>(board.rows());
        // Twins that only a rule tells apart are where an order could show.
        RandomBoard.Row first = rows.get(0);
        rows.add(new RandomBoard.Row(
                first.designator() + "9",
                first.footprint(),
                first.description(),
                first.rating(),
                first.rail(),
                "",
                0,
                0));
        List<Object> before = verdicts(board.with(List.copyOf(rows), board.celsius()));
        Collections.reverse(rows);
        assertThat(verdicts(board.with(rows, board.celsius()))).isEqualTo(before);
    }

    private List<Object> verdicts(RandomBoard board) {
        return board.in(repository).rule("*", "fides: {stress: 30 %, rise: 2 C}").check().result().checks().stream()
                .map(check -> (Object) List.of(
                        check.verdict(), (float) check.measure().actual().orElse(-1)))
                .toList();
    }
}
