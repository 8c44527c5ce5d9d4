package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.results.Results;
import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** results.sarif: SARIF 2.1.0, with paths from the repository's root. */
final class SarifReport {
    private SarifReport() {}

    static void write(Results results, Writer out) throws IOException {
        Json.document(
                out,
                results,
                (json, all) -> json.text("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
                        .text("version", "2.1.0")
                        .objects("runs", List.of(all), SarifReport::run));
    }

    private static void run(Json json, Results results) throws IOException {
        List<Alert> alerts = Alert.all(results);
        Map<String, Alert> rules = new TreeMap<>();
        alerts.forEach(alert -> rules.putIfAbsent(alert.rule(), alert));
        json.object(
                "tool",
                results,
                (tool, all) -> tool.object(
                        "driver",
                        all,
                        (driver, same) -> driver.text("name", "reliability-maven-plugin")
                                .text("version", all.version())
                                .objects("rules", rules.values(), SarifReport::rule)));
        json.objects(
                "invocations",
                List.of(results),
                (invocation, all) -> invocation
                        .flag("executionSuccessful", all.problems().isEmpty())
                        .objects(
                                "toolExecutionNotifications",
                                Stream.concat(all.problems().stream(), all.warnings().stream())
                                        .toList(),
                                (note, text) -> note.text(
                                                "level", all.problems().contains(text) ? "error" : "warning")
                                        .object("message", text, SarifReport::message)));
        json.objects("results", alerts, SarifReport::result);
    }

    private static void rule(Json json, Alert alert) throws IOException {
        json.text("id", alert.rule())
                .object("shortDescription", alert.summary(), SarifReport::message)
                .object(
                        "fullDescription",
                        alert.summary()
                                + (alert.error()
                                        ? ", which fails the reliability gate."
                                        : " in a reliability spec or its files."),
                        SarifReport::message)
                .object("help", alert.help(), SarifReport::message);
    }

    private static void result(Json json, Alert alert) throws IOException {
        String uri = URLEncoder.encode(alert.path(), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        json.text("ruleId", alert.rule())
                .text("level", alert.error() ? "error" : "warning")
                .object("message", alert.message(), SarifReport::message);
        json.objects(
                "locations",
                List.of(alert),
                (location, same) -> location.object(
                        "physicalLocation",
                        alert.at(),
                        (physical, at) -> physical.object(
                                        "artifactLocation", uri, (artifact, text) -> artifact.text("uri", text))
                                .object(
                                        "region",
                                        at,
                                        (region, place) -> region.whole("startLine", alert.line())
                                                .whole("startColumn", Math.max(1, place.column())))));
    }

    /** In SARIF, [text](target) is a link, and braces hold placeholders unless they are doubled. */
    private static void message(Json json, String text) throws IOException {
        String plain = text.contains("](")
                ? text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
                : text;
        json.text("text", plain.replace("{", "{{").replace("}", "}}"));
    }
}
