package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.results.Results;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** gl-code-quality-report.json: GitLab's Code Quality format. */
final class CodeQualityReport {
    private final Map<String, Integer> seen = new HashMap<>();

    private CodeQualityReport() {}

    static void write(Results results, Writer out) throws IOException {
        List<Alert> all = Alert.all(results);
        List<Alert> findings = new ArrayList<>(Alert.shown(all));
        // The format has no other place for a remark.
        Alert rest = Alert.onTheRest(all);
        if (rest != null) {
            findings.add(rest);
        }
        Json.list(out, findings, new CodeQualityReport()::finding);
    }

    private void finding(Json json, Alert alert) {
        json.text("description", alert.message())
                .text("check_name", alert.rule().id())
                .text("fingerprint", fingerprint(alert));
        json.text("severity", alert.error() ? "critical" : "minor");
        json.open("location").text("path", alert.path());
        json.open("lines").whole("begin", alert.line()).close();
        json.close();
    }

    /** GitLab matches findings across branches by this, so it leaves out the line and the figures. */
    private String fingerprint(Alert alert) {
        String firstLine = alert.message().lines().findFirst().orElse("");
        String identity = alert.path() + "\n" + alert.rule().id() + "\n" + firstLine.replaceAll("\\b\\d[\\d.,]*", "");
        int occurrence = seen.getOrDefault(identity, 0) + 1;
        seen.put(identity, occurrence);
        return UUID.nameUUIDFromBytes((identity + occurrence).getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
