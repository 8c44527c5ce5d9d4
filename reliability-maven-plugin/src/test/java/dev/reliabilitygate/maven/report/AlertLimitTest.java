package dev.reliabilitygate.maven.report;

import static dev.reliabilitygate.maven.report.Samples.missed;
import static dev.reliabilitygate.maven.report.Samples.results;
import static dev.reliabilitygate.maven.report.Samples.spec;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.results.Results;
import java.util.List;
import org.junit.jupiter.api.Test;

/** GitHub rejects a SARIF run of 25,000 results or more. */
class AlertLimitTest {
    private static final int MOST = 24_999;

    /** The warnings stand in the first spec, and the one miss in the last. */
    private static Results alerts(int count) {
        return results(spec().warnings(count - 1), spec(missed("cpu")));
    }

    @Test
    void sarifKeepsTheErrorsAndCutsTheLastWarnings() {
        Written sarif = Written.by(SarifReport::write, alerts(25_010));
        assertThat(sarif.json("/ruleId")).hasSize(MOST).startsWith("fit", "warning");
    }

    @Test
    void sarifSaysThatItWasCutAndStillCountsAsASuccessfulRun() {
        assertThat(Written.by(SarifReport::write, alerts(25_000)).json())
                .containsEntry("/runs/0/invocations/0/executionSuccessful", "true")
                .containsEntry("/runs/0/invocations/0/toolExecutionNotifications/0/level", "warning")
                .containsEntry(
                        "/runs/0/invocations/0/toolExecutionNotifications/0/message/text",
                        "the list is cut to the first 24999 of 25000 alerts, errors first; results.json has them all");
    }

    @Test
    void codeQualityEndsWithAFindingThatSaysItWasCut() {
        List<String> findings =
                Written.by(CodeQualityReport::write, alerts(25_010)).json("/description");
        assertThat(findings).hasSize(MOST + 1);
        assertThat(findings.get(0)).startsWith("cpu: fit");
        assertThat(findings.get(MOST)).contains("cut to the first 24999 of 25010 alerts");
    }

    @Test
    void aListThatJustFitsIsNotCut() {
        List<Alert> all = Alert.all(alerts(MOST));
        assertThat(Alert.shown(all)).hasSize(MOST);
        assertThat(Alert.onTheRest(all)).isNull();
    }
}
