package dev.reliabilitygate.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.results.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitAnalysisTest extends WithAnalysis {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rate: 1 FIT                                              | false
            rate: 1 FIT, radiation: immune                           | false
            rate: 1 FIT, radiation: {rating: 10 krad}                | true
            rate: 1 FIT, radiation: {dose: 40 krad}                  | true
            rate: 1 FIT, radiation: {rating: 10 krad, dose: 40 krad} | true
            """)
    void oneRatingOrDoseOnAUnitOrARowGivesDoseASay(String keys, boolean exposed) {
        bom("R1,10k,R_0603", "U1,Memory");
        assertThat(analysis(TEN_YEARS, "u: {" + bomWith(rule("U1", keys)) + "}").isExposed())
                .as("a row")
                .isEqualTo(exposed);
        assertThat(analysis(TEN_YEARS, "plain: {rate: 1 FIT}", "chip: {" + keys + "}", "u: {parts: [plain, chip]}")
                        .isExposed())
                .as("a unit")
                .isEqualTo(exposed);
    }

    @Test
    void aMissionWithRadiationExposesEveryUnit() {
        assertThat(analysis(TEN_KRAD, "u: {rate: 1 FIT}").isExposed()).isTrue();
    }

    @Test
    void dosesThatAreNotKnownComeFirstAndThenTheSmallestMargin() {
        assertThat(analysis(
                                TEN_KRAD,
                                "inert: {radiation: immune}",
                                "hard: {radiation: {rating: 90 krad}}",
                                "soft: {radiation: {rating: 1 krad}}",
                                "blank: {rate: 1 FIT}",
                                "u: {parts: [inert, hard, soft, blank]}")
                        .doses())
                .extracting(line -> line.item().label())
                .containsExactly("blank", "soft", "hard", "inert");
    }

    @Test
    void eachViewOfTheLifeHasItsOwnCauses() {
        // The part is worn out after 8000 h, and has taken a third of its rating after a tenth of the mission, or 8760
        // h.
        UnitAnalysis part =
                analysis(TEN_KRAD, "u: {rate: 1000 FIT, endurance: 2000 h at 85 C, radiation: {rating: 3 krad}}");
        assertThat(part.random().hazard(9000)).isCloseTo(0.009, relative(1e-12));
        assertThat(part.dose().hazard(8500)).isZero();
        assertThat(part.dose().hazard(9000)).isInfinite();
        assertThat(part.worn().hazard(8500)).isInfinite();
        assertThat(part.whole().hazard(7000)).isCloseTo(0.007, relative(1e-12));
        assertThat(part.whole().hazard(8500)).isInfinite();
    }

    @Test
    void theFitIsThatOfEveryCopySparesIncluded() {
        assertThat(analysis(
                                TEN_YEARS,
                                "chip: {rate: 10 FIT}",
                                "u: {rate: 5 FIT, redundant: {of: chip, count: 3, standby: cold}}")
                        .fit(Basis.NOMINAL))
                .isEqualTo(35);
    }

    @Test
    void eachBasisHasItsOwnFit() {
        UnitAnalysis part = analysis(Bench.mission(List.of(25, 85)), "u: {fides: {family: resistor, type: chip}}");
        assertThat(part.fit(Basis.NOMINAL))
                .isCloseTo(part.unit.own().fides().nominal().fit(), relative(1e-12));
        assertThat(part.fit(Basis.WORST_CASE))
                .isCloseTo(part.unit.own().fides().worstCase().fit(), relative(1e-12))
                .isGreaterThan(part.fit(Basis.NOMINAL));
    }

    @Test
    void smallRatesAreNotLostBesideALargeOne() {
        // Each 0.05 is less than half the gap between doubles near 1e15, which is 0.125.
        List<String> names = IntStream.range(0, 200).mapToObj(i -> "p" + i).toList();
        List<String> units = new ArrayList<>(
                List.of("large: {rate: 1e15 FIT}", "u: {parts: [large, " + String.join(", ", names) + "]}"));
        names.forEach(name -> units.add(name + ": {rate: 0.05 FIT}"));
        assertThat(analysis(NO_MISSION, units.toArray(String[]::new)).fit(Basis.NOMINAL))
                .isEqualTo(1e15 + 10);
    }

    @Test
    void onlyThePartsAboveTheirRatingAreOverstressed() {
        assertThat(analysis(
                                TEN_YEARS,
                                "full: {rate: 1 FIT, kind: resistor, fides: {stress: 100 %}}",
                                "over: {rate: 1 FIT, kind: resistor, fides: {stress: 101 %}}",
                                "u: {parts: [full, over]}")
                        .overstressed())
                .extracting(PartGroup::label)
                .containsExactly("over");
    }

    @Test
    void whatSeveralDeratingsAssumeOfAPartIsListedOnce() {
        bom("R1,10k,R_0603");
        String limits = "[{limits: {resistor: {power: 50 %}}}, {limits: {resistor: {voltage: 50 %}}}]";
        UnitAnalysis board = analysis(
                TEN_YEARS,
                "u: {" + bomWith(rule("R1", "fides: {voltage: 5 V}")) + ", require: {derating: " + limits + "}}");
        assertThat(board.assumedInDerating())
                .singleElement()
                .satisfies(part -> assertThat(part.assumptions()).asString().contains("rated-power", "rated-voltage"));
    }

    @Test
    void aChangedDesignIsAnalysedAnew() {
        UnitAnalysis changed =
                analysis(TEN_YEARS, "u: {rate: 1 FIT}").after(analysis(TEN_YEARS, "u: {rate: 7 FIT}").design);
        assertThat(changed.fit(Basis.NOMINAL)).isEqualTo(7);
        assertThat(changed.random().hazard(1e9)).isCloseTo(7, relative(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"hot, false", "warm, true"})
    void aFigureIsMarkedIfItsGroupHasNoExactSolution(String standby, boolean bound) {
        UnitAnalysis group = analysis(
                TEN_YEARS,
                "wheel: {weibull: {shape: 2, scale: 50 y}, standby-factor: 0.5}",
                "u: {redundant: {of: wheel, count: 3, need: 2, standby: " + standby + "}}");
        assertThat(group.marked(Measure.of(Metric.LIFE, 2, 1)).bound()).isEqualTo(bound);
    }
}
