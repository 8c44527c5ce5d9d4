package dev.reliabilitygate.maven.report;

import static dev.reliabilitygate.maven.report.Samples.addedParts;
import static dev.reliabilitygate.maven.report.Samples.check;
import static dev.reliabilitygate.maven.report.Samples.met;
import static dev.reliabilitygate.maven.report.Samples.missed;
import static dev.reliabilitygate.maven.report.Samples.required;
import static dev.reliabilitygate.maven.report.Samples.results;
import static dev.reliabilitygate.maven.report.Samples.run;
import static dev.reliabilitygate.maven.report.Samples.spec;
import static dev.reliabilitygate.maven.report.Samples.waived;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Measure;
import dev.reliabilitygate.internal.results.Notice;
import dev.reliabilitygate.internal.results.Place;
import dev.reliabilitygate.internal.results.Required;
import dev.reliabilitygate.internal.results.UnitResult;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class JsonReportTest {
    private static final String UNIT = "/specs/0/units/0";
    private static final String CHECK = UNIT + "/checks/0";
    private static final Check.Met MET = new Check.Met(List.of());

    private static Map<String, String> json(Samples.Spec spec) {
        return Written.by(JsonReport::write, results(spec)).json();
    }

    private static Map<String, String> json(Required required, Measure measure) {
        return json(spec(check("u", required, measure, MET)));
    }

    @Test
    void aCheckHasItsFigureItsLimitAndItsMargin() {
        assertThat(json(spec(missed("cpu"))))
                .containsEntry("/verdict", "fail")
                .containsEntry(CHECK + "/actual", "20.0")
                .containsEntry(CHECK + "/required", "10.0")
                .containsEntry(CHECK + "/margin", "0.5")
                .containsEntry(CHECK + "/basis", "nominal");
    }

    @Test
    void whatDoesNotApplyIsLeftOut() {
        assertThat(Written.by(JsonReport::write, results(spec(met("cpu")))).text())
                .doesNotContain(
                        "revision",
                        "changes",
                        "sinceFreeze",
                        "overrides",
                        "bom",
                        "unbounded",
                        "lowerBound",
                        "waiver",
                        "remedies");
    }

    @Test
    void aWaiverHasItsReasonItsDayAndItsBound() {
        assertThat(json(spec(waived("cpu"))))
                .containsEntry(CHECK + "/waiver/reason", "Replaced in service")
                .containsEntry(CHECK + "/waiver/until", "2030-01-01")
                .containsEntry(CHECK + "/waiver/upTo", "30.0");
    }

    @Test
    void aReliabilityHasItsTimeAndAnUnreliabilityThatKeepsItsDigits() {
        Required required = required(Metric.RELIABILITY, 0.999);
        assertThat(json(required, Measure.reliability(1e-20, required.probability())))
                .containsEntry(CHECK + "/at", "1000.0")
                .containsEntry(CHECK + "/unreliability", "1.0E-20");
    }

    @Test
    void aMinimumOperatingTimeHasItsRateOrNull() {
        Metric kind = Metric.MIN_OPERATING_TIME;
        Required withARate = new Required(
                kind, "time", 1, 0, new Probability(0.999, 0.001), null, Basis.NOMINAL, new Rate(3), Samples.LINE_7);
        assertThat(json(withARate, Measure.of(kind, 2, 1))).containsEntry(CHECK + "/maxRateFit", "3.0");
        assertThat(json(required(kind, 1), Measure.of(kind, 2, 1))).containsEntry(CHECK + "/maxRateFit", "null");
    }

    @Test
    void aDoseMarginWithNoWorstPartIsImmuneOnlyIfItHasAFigure() {
        Required required = required(Metric.DOSE_MARGIN, 2);
        assertThat(json(required, Measure.of(Metric.DOSE_MARGIN, Double.POSITIVE_INFINITY, 2)))
                .containsEntry(CHECK + "/zone", "immune");
        assertThat(json(required, Measure.NONE)).containsEntry(CHECK + "/zone", "unknown");
    }

    @Test
    void deratingSaysHowManyPartsWereJudged() {
        Check check = new Check(
                "u",
                required(Metric.DERATING, 0),
                Measure.of(Metric.DERATING, 0, 0),
                null,
                null,
                new Check.Coverage(3, 1),
                List.of(),
                MET);
        assertThat(json(spec(check))).containsEntry(CHECK + "/judged", "3.0").containsEntry(CHECK + "/unjudged", "1.0");
    }

    @Test
    void aPartInARedundantModuleHasThePairsReliabilityToo() {
        Probability certain = new Probability(1, 0);
        Check.Factors factors = new Check.Factors(
                new Time(1000), certain, certain, certain, List.of(), "random failures", new Probability(0.75, 0.25));
        Check check = new Check(
                "u",
                required(Metric.LIFE, 1000),
                Measure.of(Metric.LIFE, 2000, 1000),
                factors,
                null,
                null,
                List.of(),
                MET);
        assertThat(json(spec(check)))
                .containsEntry(CHECK + "/factors/modulePair", "0.75")
                .containsEntry(CHECK + "/gamma", "0.999");
    }

    @Test
    void aUnitHasItsHazardAndItsFieldRecord() {
        UnitResult.Hazard hazard = new UnitResult.Hazard(1, OptionalDouble.of(2), 3);
        UnitResult.Field field = new UnitResult.Field(new Rate(5), new Rate(4), new Rate(6), new Rate(7));
        assertThat(json(spec().unit(new UnitResult("u", "", Samples.LINE_7, List.of(), null, hazard, field, null))))
                .containsEntry(UNIT + "/hazard/startFit", "1.0")
                .containsEntry(UNIT + "/hazard/endFit", "2.0")
                .containsEntry(UNIT + "/hazard/constantRateHorizon", "3.0")
                .containsEntry(UNIT + "/fieldRecord/lowerFit", "4.0")
                .containsEntry(UNIT + "/fieldRecord/observedFit", "5.0")
                .containsEntry(UNIT + "/fieldRecord/upperFit", "6.0")
                .containsEntry(UNIT + "/fieldRecord/predictedFit", "7.0");
    }

    @Test
    void errorsComeBeforeWarningsAndEveryPlaceCountsFromOne() {
        Samples.Spec spec = spec().warnings(1).notice(Notice.error(Place.of("bom.csv"), "unreadable"));
        Written json = Written.by(JsonReport::write, results(spec));
        assertThat(json.json("/severity")).containsExactly("error", "warning");
        assertThat(json.json("/line")).containsExactly("1", "7");
        assertThat(json.json("/column")).containsExactly("1", "3");
    }

    @Test
    void anAddedPartHasNoStateBefore() {
        assertThat(Written.by(JsonReport::write, run().against(addedParts(1)).build())
                        .json())
                .containsEntry("/changes/specs/0/parts/0/kind", "added")
                .containsEntry("/changes/specs/0/parts/0/after/value", "10k")
                .containsEntry("/changes/specs/0/parts/0/fitChange", "1.0")
                .doesNotContainKey("/changes/specs/0/parts/0/before/value");
    }
}
