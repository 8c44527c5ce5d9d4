package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.quantity.Text;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Notice;
import dev.reliabilitygate.internal.results.Place;
import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** results.sarif: SARIF 2.1.0, with paths from the repository's root. */
final class SarifReport {
    private record Entry(String rule, String level, Place at, String message, Check.@Nullable Waived waiver) {}

    private SarifReport() {}

    static void write(Results results, Writer out) throws IOException {
        List<Entry> entries = new ArrayList<>();
        Map<String, String> rules = new TreeMap<>();
        for (SpecResult spec : results.specs()) {
            for (Notice diagnostic : spec.diagnostics()) {
                entries.add(new Entry(
                        diagnostic.isError() ? "invalid-spec" : "warning",
                        diagnostic.severity().toString(),
                        diagnostic.at(),
                        Text.oneLine(diagnostic.message()),
                        null));
                rules.put(
                        diagnostic.isError() ? "invalid-spec" : "warning",
                        diagnostic.isError() ? "The spec cannot be evaluated" : "Something is doubtful or left out");
            }
            for (Notice blocker : spec.blockers()) {
                entries.add(new Entry("release", "error", blocker.at(), Text.oneLine(blocker.message()), null));
                rules.put("release", "The design cannot be released");
            }
            for (Check check : spec.checks()) {
                if (check.verdict() != Verdict.PASS) {
                    String kind = check.requirement().kind().toString();
                    boolean waived = check.verdict() == Verdict.WAIVED;
                    entries.add(new Entry(
                            kind,
                            waived ? "note" : "error",
                            check.requirement().at(),
                            JUnitReport.account(check),
                            waived ? check.waiver() : null));
                    rules.put(kind, "A " + kind + " requirement is missed or lacks data");
                }
            }
        }
        Json.document(
                out,
                results,
                (json, all) -> json.text("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
                        .text("version", "2.1.0")
                        .objects("runs", List.of(all), (run, unused) -> {
                            run.object(
                                    "tool",
                                    all,
                                    (tool, same) ->
                                            tool.object("driver", all, (driver, again) -> driver(driver, all, rules)));
                            run.objects(
                                    "invocations",
                                    List.of(all.problems()),
                                    (invocation, problems) -> invocation
                                            .flag("executionSuccessful", problems.isEmpty())
                                            .objects(
                                                    "toolExecutionNotifications",
                                                    problems,
                                                    (note, problem) -> note.text("level", "error")
                                                            .object("message", problem, SarifReport::message)));
                            run.objects("results", entries, (result, entry) -> result(result, entry, all.fromRoot()));
                        }));
    }

    private static void driver(Json json, Results results, Map<String, String> rules) throws IOException {
        json.text("name", "reliability-maven-plugin")
                .text("version", results.version())
                .objects(
                        "rules",
                        rules.entrySet(),
                        (rule, entry) -> rule.text("id", entry.getKey())
                                .object("shortDescription", entry.getValue(), SarifReport::message));
    }

    private static void result(Json json, Entry entry, String fromRoot) throws IOException {
        json.text("ruleId", entry.rule())
                .text("level", entry.level())
                .object("message", entry.message(), SarifReport::message);
        json.objects(
                "locations",
                List.of(entry.at()),
                (location, at) -> location.object("physicalLocation", at, (physical, place) -> {
                    physical.object(
                            "artifactLocation",
                            uri(fromRoot, place.file()),
                            (artifact, uri) -> artifact.text("uri", uri));
                    physical.object(
                            "region",
                            place,
                            (region, same) -> region.whole("startLine", Math.max(1, place.line()))
                                    .whole("startColumn", Math.max(1, place.column())));
                }));
        if (entry.waiver() != null) {
            json.objects(
                    "suppressions",
                    List.of(entry.waiver()),
                    (suppression, waiver) ->
                            suppression.text("kind", "inSource").text("justification", waiver.reason()));
        }
    }

    /** In SARIF, [text](target) is a link and {0} a placeholder. */
    private static void message(Json json, String text) throws IOException {
        String plain = text.contains("](")
                ? text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
                : text;
        json.text("text", plain.replaceAll("\\{(\\d+)}", "{{$1}}"));
    }

    private static String uri(String fromRoot, String file) {
        Deque<String> segments = new ArrayDeque<>();
        for (String segment : (fromRoot + "/" + file).split("/")) {
            if (segment.equals("..")
                    && !segments.isEmpty()
                    && !segments.getLast().equals("..")) {
                segments.removeLast();
            } else if (!segment.isEmpty()) {
                segments.add(URLEncoder.encode(segment, StandardCharsets.UTF_8).replace("+", "%20"));
            }
        }
        return String.join("/", segments);
    }
}
