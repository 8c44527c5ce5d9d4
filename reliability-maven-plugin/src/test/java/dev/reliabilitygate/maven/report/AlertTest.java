package dev.reliabilitygate.maven.report;

import static dev.reliabilitygate.maven.report.Samples.incomplete;
import static dev.reliabilitygate.maven.report.Samples.met;
import static dev.reliabilitygate.maven.report.Samples.missed;
import static dev.reliabilitygate.maven.report.Samples.results;
import static dev.reliabilitygate.maven.report.Samples.run;
import static dev.reliabilitygate.maven.report.Samples.spec;
import static dev.reliabilitygate.maven.report.Samples.waived;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reliabilitygate.internal.results.Notice;
import dev.reliabilitygate.internal.results.Place;
import dev.reliabilitygate.internal.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlertTest {
    private static String pathOf(String file, String folder) {
        Results results = run(spec().notice(Notice.warning(Place.of(file), "doubt")))
                .in(folder)
                .build();
        return Alert.all(results).get(0).path();
    }

    @Test
    void errorsOfEverySpecComeBeforeAnyWarning() {
        Results results =
                results(spec(missed("cpu")).warnings(1), spec().error("unknown key"), spec().blocker("no lock"));
        assertThat(Alert.all(results))
                .extracting(alert -> alert.rule().id(), Alert::error)
                .containsExactly(
                        tuple("fit", true),
                        tuple("invalid-spec", true),
                        tuple("release", true),
                        tuple("warning", false));
    }

    @Test
    void aPassAndAWaivedMissAreNoAlerts() {
        assertThat(Alert.all(results(spec(met("cpu"), waived("fan"))))).isEmpty();
    }

    @Test
    void anIncompleteCheckIsAnErrorThatSaysWhatItLacks() {
        Alert alert =
                Alert.all(results(spec(incomplete("cpu", "U1 has no rate")))).get(0);
        assertThat(alert.error()).isTrue();
        assertThat(alert.message()).isEqualTo("cpu: fit is incomplete\nU1 has no rate");
    }

    @ParameterizedTest
    @CsvSource({
        "bom.csv, '', bom.csv",
        "bom.csv, hw/obc, hw/obc/bom.csv",
        "../lib/a.csv, hw/obc, hw/lib/a.csv",
        "../../../a.csv, hw, ../../a.csv"
    })
    void aPathLeadsFromTheRootWithNoNeedlessStepUp(String file, String folder, String path) {
        assertThat(pathOf(file, folder)).isEqualTo(path);
    }

    @Test
    void aPlaceWithoutALineIsShownAtTheFirst() {
        Results results = results(
                spec().notice(Notice.warning(Place.of("bom.csv"), "doubt")).warnings(1));
        assertThat(Alert.all(results)).extracting(Alert::line).containsExactly(1, 7);
    }
}
