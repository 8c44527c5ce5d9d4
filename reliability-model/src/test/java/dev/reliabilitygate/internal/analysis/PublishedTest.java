package dev.reliabilitygate.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.results.BomCounts;
import dev.reliabilitygate.internal.results.Notice;
import dev.reliabilitygate.internal.results.Place;
import dev.reliabilitygate.internal.results.Required;
import dev.reliabilitygate.internal.results.SpecResult;
import org.junit.jupiter.api.Test;

class PublishedTest extends WithAnalysis {
    private static final Location AT = new Location("spec.yaml", 3, 7);
    private static final Place PLACE = new Place("spec.yaml", 3, 7);
    private static final Probability NINETY = new Probability(0.9, 0.1);

    @Test
    void anErrorStaysAnErrorAndComesBeforeAWarning() {
        Diagnostics diagnostics = new Diagnostics();
        diagnostics.warn(AT, "odd");
        diagnostics.error(AT, "wrong");
        assertThat(Published.notices(diagnostics))
                .containsExactly(Notice.error(PLACE, "wrong"), Notice.warning(PLACE, "odd"));
    }

    @Test
    void aLifeKeepsItsGamma() {
        assertThat(Published.required(new Requirement.Life(1000, NINETY, AT)))
                .isEqualTo(
                        new Required(Metric.LIFE, "life at 90 %", 1000, 0.9, NINETY, null, Basis.NOMINAL, null, PLACE));
    }

    @Test
    void aReliabilityKeepsItsTime() {
        assertThat(Published.required(new Requirement.Reliability(NINETY, new Time(500), AT)))
                .extracting(Required::probability, Required::time)
                .containsExactly(NINETY, new Time(500));
    }

    @Test
    void anOperatingTimeKeepsItsMaxRateAndHasTheUsualGamma() {
        assertThat(Published.required(new Requirement.MinOperatingTime(1000, new Rate(5), AT)))
                .extracting(required -> required.probability().value(), Required::maxRate)
                .containsExactly(0.999, new Rate(5));
    }

    @Test
    void aBomIsCountedByWhatBecameOfItsParts() {
        repository.write(
                "b.csv",
                "Ref,Value,Footprint,DNP\nR1,10k,R_0603,yes\nR2-R3,10k,R_0603,\nU1-U3,Memory,,\nZZ1-ZZ4,Widget,,\n");
        Board board = analysis(TEN_YEARS, "u: {" + bomWith(rule("U*", "ignore: elsewhere")) + "}")
                .unit
                .structure()
                .board();
        assertThat(Published.counts(board)).isEqualTo(new BomCounts("b.csv", 1, 2, 3, 4));
    }

    @Test
    void eachTableRowOfTheUsersIsListedWithItsPlace() {
        UnitAnalysis analysis =
                analysis(Bench.mission(40, "fides: {tables: {ic_die: my-dies.csv}}"), "u: {rate: 1 FIT}");
        assertThat(Published.overrides(analysis.design.mission().tables()))
                .extracting(
                        SpecResult.TableOverride::table,
                        SpecResult.TableOverride::row,
                        row -> row.at().fileAndLine())
                .containsExactlyInAnyOrder(
                        tuple("ic_die", "processor", "my-dies.csv:2"), tuple("ic_die", "imager", "my-dies.csv:3"));
    }
}
