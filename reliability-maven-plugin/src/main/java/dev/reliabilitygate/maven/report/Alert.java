package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.quantity.Text;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Place;
import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.SpecResult;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Something to show at a line of a file, in a code host. {@code path} is from the repository's root. */
record Alert(String rule, boolean error, String path, Place at, String message) {
    /** GitHub rejects a run of more. */
    private static final int MOST = 24_999;

    /** Errors first. A waived miss is no alert. */
    static List<Alert> all(Results results) {
        List<Alert> alerts = new ArrayList<>();
        for (SpecResult spec : results.specs()) {
            spec.diagnostics()
                    .forEach(notice -> alerts.add(of(
                            results,
                            notice.isError() ? "invalid-spec" : "warning",
                            notice.at(),
                            Text.oneLine(notice.message()))));
            spec.blockers()
                    .forEach(notice -> alerts.add(of(results, "release", notice.at(), Text.oneLine(notice.message()))));
            for (Check check : spec.checks()) {
                if (!check.verdict().passes()) {
                    alerts.add(of(
                            results,
                            check.requirement().kind().toString(),
                            check.requirement().at(),
                            JUnitReport.account(check)));
                }
            }
        }
        alerts.sort((a, b) -> Boolean.compare(b.error, a.error));
        return HtmlReport.first(alerts, MOST);
    }

    private static Alert of(Results results, String rule, Place at, String message) {
        Deque<String> segments = new ArrayDeque<>();
        for (String segment : (results.fromRoot() + "/" + at.file()).split("/", -1)) {
            if (segment.equals("..")
                    && !segments.isEmpty()
                    && !segments.getLast().equals("..")) {
                segments.removeLast();
            } else if (!segment.isEmpty()) {
                segments.add(segment);
            }
        }
        return new Alert(rule, !rule.equals("warning"), String.join("/", segments), at, message);
    }

    int line() {
        return Math.max(1, at.line());
    }

    String summary() {
        return switch (rule) {
            case "invalid-spec" -> "The spec cannot be evaluated";
            case "warning" -> "Something is doubtful or left out";
            case "release" -> "The design cannot be released";
            default -> "A " + rule + " requirement is missed or lacks data";
        };
    }

    String help() {
        return switch (rule) {
            case "invalid-spec" ->
                "Mend the line as the message says. Until then, none of this spec's requirements is checked.";
            case "warning" -> "It changes no verdict, but a figure may rest on it. The message says what to write.";
            case "release" -> "Review what moved or is assumed, accept it in the spec, and run reliability:freeze.";
            default ->
                "Apply a remedy from the message, give the data that it asks for, or waive the miss. reliability:explain shows how the figure arises.";
        };
    }
}
