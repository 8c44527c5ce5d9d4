package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.results.Results;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** gl-code-quality-report.json: GitLab's Code Quality format. */
final class CodeQualityReport {
    private CodeQualityReport() {}

    static void write(Results results, Writer out) throws IOException {
        Map<String, Integer> seen = new HashMap<>();
        Json.list(out, Alert.all(results), (json, alert) -> {
            // GitLab matches findings across branches by this, so it leaves out the line and the figures.
            String identity = alert.path() + "\n" + alert.rule() + "\n"
                    + alert.message().lines().findFirst().orElse("").replaceAll("\\b\\d[\\d.,]*", "");
            json.text("description", alert.message())
                    .text("check_name", alert.rule())
                    .text(
                            "fingerprint",
                            java.util
                                    .UUID
                                    .nameUUIDFromBytes((identity + seen.merge(identity, 1, Integer::sum))
                                            .getBytes(StandardCharsets.UTF_8))
                                    .toString())
                    .text("severity", alert.error() ? "critical" : "minor")
                    .object(
                            "location",
                            alert,
                            (location, same) -> location.text("path", alert.path())
                                    .object("lines", alert, (lines, again) -> lines.whole("begin", alert.line())));
        });
    }
}
