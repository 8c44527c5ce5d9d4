package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.results.Results;
import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** results.sarif: SARIF 2.1.0, with paths from the repository's root. */
final class SarifReport {
    private SarifReport() {}

    static void write(Results results, Writer out) throws IOException {
        Json.document(out, results, SarifReport::log);
    }

    private static void log(Json json, Results results) throws IOException {
        json.text("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
                .text("version", "2.1.0")
                .objects("runs", List.of(results), SarifReport::run);
    }

    private static void run(Json json, Results results) throws IOException {
        List<Alert> all = Alert.all(results);
        List<Alert> alerts = Alert.shown(all);
        Map<String, Alert.Rule> rules = new TreeMap<>();
        for (Alert alert : alerts) {
            rules.putIfAbsent(alert.rule().id(), alert.rule());
        }
        json.open("tool").open("driver");
        json.text("name", "reliability-maven-plugin").text("version", results.version());
        json.objects("rules", rules.values(), SarifReport::rule);
        json.close().close();
        json.objects("invocations", List.of(results), (inner, run) -> invocation(inner, run, Alert.onTheRest(all)));
        json.objects("results", alerts, SarifReport::result);
    }

    private static void invocation(Json json, Results results, @Nullable Alert rest) throws IOException {
        List<String> notes = new ArrayList<>(results.problems());
        notes.addAll(results.warnings());
        if (rest != null) {
            notes.add(rest.message());
        }
        json.flag("executionSuccessful", results.problems().isEmpty());
        json.objects("toolExecutionNotifications", notes, (note, text) -> {
            note.text("level", results.problems().contains(text) ? "error" : "warning");
            message(note, "message", text);
        });
    }

    private static void rule(Json json, Alert.Rule rule) {
        String consequence =
                rule.error() ? ", which fails the reliability gate." : " in a reliability spec or its files.";
        json.text("id", rule.id());
        message(json, "shortDescription", rule.summary());
        message(json, "fullDescription", rule.summary() + consequence);
        message(json, "help", rule.help());
    }

    private static void result(Json json, Alert alert) throws IOException {
        json.text("ruleId", alert.rule().id()).text("level", alert.error() ? "error" : "warning");
        message(json, "message", alert.message());
        json.objects("locations", List.of(alert), SarifReport::location);
    }

    private static void location(Json json, Alert alert) {
        String uri = URLEncoder.encode(alert.path(), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        json.open("physicalLocation");
        json.open("artifactLocation").text("uri", uri).close();
        json.open("region")
                .whole("startLine", alert.line())
                .whole("startColumn", Math.max(1, alert.at().column()))
                .close();
        json.close();
    }

    /** In SARIF, [text](target) is a link, and braces hold placeholders unless they are doubled. */
    private static void message(Json json, String name, String text) {
        String plain = text.contains("](")
                ? text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
                : text;
        json.open(name)
                .text("text", plain.replace("{", "{{").replace("}", "}}"))
                .close();
    }
}
