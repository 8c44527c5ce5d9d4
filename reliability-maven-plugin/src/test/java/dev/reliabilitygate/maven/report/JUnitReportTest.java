package dev.reliabilitygate.maven.report;

import static dev.reliabilitygate.maven.report.Samples.incomplete;
import static dev.reliabilitygate.maven.report.Samples.met;
import static dev.reliabilitygate.maven.report.Samples.missed;
import static dev.reliabilitygate.maven.report.Samples.results;
import static dev.reliabilitygate.maven.report.Samples.run;
import static dev.reliabilitygate.maven.report.Samples.spec;
import static dev.reliabilitygate.maven.report.Samples.waived;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.results.Results;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class JUnitReportTest {
    private static List<String> attributes(Results results, String element, String name) {
        NodeList all = Written.by(JUnitReport::write, results).xml().getElementsByTagName(element);
        return IntStream.range(0, all.getLength())
                .mapToObj(i -> ((Element) all.item(i)).getAttribute(name))
                .toList();
    }

    @Test
    void aMissAndAnIncompleteCheckAreFailures() {
        Results results = results(spec(met("a"), missed("b"), incomplete("c", "no rate")));
        assertThat(attributes(results, "failure", "message"))
                .containsExactly("b: fit is 20 FIT, required at most 10 FIT", "c: fit is incomplete");
        assertThat(attributes(results, "testsuite", "failures")).containsExactly("2");
        assertThat(attributes(results, "testsuite", "tests")).containsExactly("3");
    }

    @Test
    void aWaivedMissIsSkippedWithItsReason() {
        assertThat(attributes(results(spec(waived("a"))), "skipped", "message"))
                .singleElement()
                .asString()
                .contains("is 20 FIT", "waived until 2030-01-01: Replaced in service");
    }

    @Test
    void anInvalidSpecAndAReasonAgainstAReleaseAreErrors() {
        Results results = results(spec().error("unknown key"), spec().blocker("no lock"));
        assertThat(attributes(results, "testcase", "name"))
                .containsExactly("the spec is valid", "the design can be released");
        assertThat(attributes(results, "error", "message")).containsExactly("unknown key", "no lock");
    }

    @Test
    void aProblemOfTheRunIsAnErrorInASuiteOfItsOwn() {
        Results results = run(spec(met("a"))).problem("no spec").build();
        assertThat(attributes(results, "testsuite", "name")).containsExactly("reliability.yaml", "reliability");
        assertThat(attributes(results, "testsuite", "errors")).containsExactly("0", "1");
    }

    @Test
    void aSpecThatRequiresNothingHasNoSuite() {
        assertThat(attributes(results(spec().warnings(1)), "testsuite", "name")).isEmpty();
    }

    @Test
    void casesOfOneNameAreNumberedSoThatNoPassHidesAMiss() {
        assertThat(attributes(results(spec(met("a"), missed("a"), met("a"))), "testcase", "name"))
                .containsExactly("a: fit", "a: fit (2)", "a: fit (3)");
    }
}
