package dev.reliabilitygate.maven.report;

import static dev.reliabilitygate.maven.report.Samples.missed;
import static dev.reliabilitygate.maven.report.Samples.results;
import static dev.reliabilitygate.maven.report.Samples.run;
import static dev.reliabilitygate.maven.report.Samples.spec;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.results.Notice;
import dev.reliabilitygate.internal.results.Place;
import dev.reliabilitygate.internal.results.Results;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SarifReportTest {
    private static Map<String, String> sarif(Results results) {
        return Written.by(SarifReport::write, results).json();
    }

    private static String shown(String message) {
        return sarif(results(spec().error(message))).get("/runs/0/results/0/message/text");
    }

    @Test
    void eachRuleIsDescribedOnce() {
        Written sarif = Written.by(
                SarifReport::write, results(spec(missed("cpu"), missed("fan")).warnings(2)));
        assertThat(sarif.json("/id")).containsExactly("fit", "warning");
        assertThat(sarif.json("/level")).containsExactly("error", "error", "warning", "warning");
    }

    @Test
    void aProblemOfTheRunMakesItUnsuccessful() {
        Written sarif = Written.by(
                SarifReport::write, run().problem("no spec").warning("a stray").build());
        assertThat(sarif.json("/executionSuccessful")).containsExactly("false");
        assertThat(sarif.json("/level")).containsExactly("error", "warning");
        assertThat(sarif.json("/message/text")).containsExactly("no spec", "a stray");
    }

    @Test
    void aMissAloneLeavesTheRunSuccessful() {
        assertThat(sarif(results(spec(missed("cpu")))))
                .containsEntry("/runs/0/invocations/0/executionSuccessful", "true");
    }

    @Test
    void aPathIsARelativeUriAndAnUnknownPlaceIsTheFirstColumnOfTheFirstLine() {
        Written sarif = Written.by(
                SarifReport::write, results(spec().notice(Notice.error(Place.of("my boards/a+b#ü.csv"), "bad"))));
        assertThat(sarif.json("/uri")).containsExactly("my%20boards/a%2Bb%23%C3%BC.csv");
        assertThat(sarif.json("/startLine")).containsExactly("1");
        assertThat(sarif.json("/startColumn")).containsExactly("1");
    }

    @Test
    void aKnownPlaceKeepsItsLineAndColumn() {
        Written sarif = Written.by(SarifReport::write, results(spec(missed("cpu"))));
        assertThat(sarif.json("/startLine")).containsExactly("7");
        assertThat(sarif.json("/startColumn")).containsExactly("3");
    }

    @Test
    void bracesAreDoubledSoThatTheyAreNoPlaceholders() {
        assertThat(shown("write {0}")).isEqualTo("write {{0}}");
    }

    @Test
    void bracketsAreEscapedOnlyWhereTheyWouldMakeALink() {
        assertThat(shown("[a\\](b)")).isEqualTo("\\[a\\\\\\](b)");
        assertThat(shown("parts: [a, b]")).isEqualTo("parts: [a, b]");
    }
}
