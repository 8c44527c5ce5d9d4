package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.quantity.Text;
import dev.reliabilitygate.internal.results.Changes;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Drift;
import dev.reliabilitygate.internal.results.Notice;
import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.UnitResult;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** summary.md, for a job summary or a pull request. Specs that do not pass come first. */
final class MarkdownReport {
    /** Hosts refuse a summary over 1 MiB. */
    private static final int MOST_BYTES = 1_000_000;

    private static final int CHANGES = 50;

    private static final int WARNINGS = 20;

    private final StringBuilder text = new StringBuilder();

    private MarkdownReport() {}

    static void write(Results results, Writer out) throws IOException {
        MarkdownReport report = new MarkdownReport();
        report.text
                .append("## Reliability: ")
                .append(results.verdict().toString().toUpperCase(Locale.ROOT))
                .append("\n\n")
                .append(results.tally())
                .append(".\n");
        report.list(results.problems());
        report.list(results.warnings());
        if (results.changes() != null) {
            report.changes(results.changes());
        }
        for (SpecResult spec : HtmlReport.failingFirst(results)) {
            report.spec(spec);
        }
        byte[] bytes = report.text.toString().getBytes(StandardCharsets.UTF_8);
        int cut = Math.min(bytes.length, MOST_BYTES);
        while (cut < bytes.length && bytes[cut] != '\n') {
            cut--;
        }
        out.append(new String(bytes, 0, cut, StandardCharsets.UTF_8))
                .append(cut < bytes.length ? "\n\nThe rest is in index.html.\n" : "");
    }

    private void spec(SpecResult spec) {
        text.append("\n### ")
                .append(escape(spec.title()))
                .append(": ")
                .append(spec.verdict())
                .append('\n');
        list(spec.errors());
        List<Check> checks = spec.checks();
        if (!checks.isEmpty()) {
            text.append("\n| Unit | Requirement | Required | Actual | Margin | Verdict |\n|---|---|--:|--:|--:|---|\n");
        }
        for (Check check : checks) {
            for (String cell : Console.row(check)) {
                text.append("| ").append(escape(cell)).append(' ');
            }
            text.append("|\n");
        }
        for (Check check : checks) {
            if (!check.notes().isEmpty()) {
                text.append("\n**")
                        .append(escape(check.headline()))
                        .append("** (")
                        .append(escape(check.requirement().at().fileAndLine()))
                        .append(")\n");
                list(check.notes());
            }
        }
        Drift drift = spec.drift();
        if (drift != null) {
            text.append("\n**Since the freeze**").append(drift.moves().isEmpty() ? " nothing has moved.\n" : "\n");
            list(drift.moves());
        }
        List<Notice> warnings = spec.warnings();
        if (!warnings.isEmpty()) {
            text.append("\n**")
                    .append(Text.count(warnings.size(), "warning"))
                    .append(warnings.size() > WARNINGS ? "**, the first of which are:\n" : "**\n");
            list(warnings.subList(0, Math.min(WARNINGS, warnings.size())));
        }
        for (UnitResult unit : spec.units()) {
            if (unit.details() != null && !unit.details().fit().provenance().isEmpty()) {
                text.append('\n')
                        .append(escape(unit.details().fit().provenance()))
                        .append(" index.html lists the assumptions and the disputed figures.\n");
                break;
            }
        }
    }

    private void list(List<?> items) {
        text.append(items.isEmpty() ? "" : "\n");
        for (Object item : items) {
            text.append("- ").append(escape(item.toString().strip())).append('\n');
        }
    }

    /** Also keeps text from becoming a list, a mention or a link. */
    private static String escape(String words) {
        String line = Text.oneLine(words);
        StringBuilder out = new StringBuilder(line.length());
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '<' || c == '>' || c == '&') {
                out.append(c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;");
            } else if (c == '@') {
                out.append("@&#8203;");
            } else {
                boolean opensList = i == 0 && line.length() > 1 && (c == '-' || c == '+');
                boolean link = line.startsWith("://", i) || (c == '.' && line.regionMatches(true, i - 3, "www", 0, 3));
                out.append(opensList || link || "\\`*_[]|~#$!".indexOf(c) >= 0 ? "\\" : "")
                        .append(c);
            }
        }
        return out.toString();
    }

    private void changes(Changes changes) {
        text.append("\n### Against ")
                .append(escape(changes.against()))
                .append(changes.specs().isEmpty() ? "\n\nNothing has changed.\n" : "\n");
        for (Changes.Spec spec : changes.specs()) {
            text.append("\n**").append(escape(spec.file())).append("**\n");
            list(Stream.concat(spec.remarks().stream(), spec.moves().stream()).toList());
            text.append(
                    spec.parts().isEmpty()
                            ? ""
                            : "\n| Change | Parts | Before | After | In all |\n|---|---|---|---|--:|\n");
            for (Changes.PartChange part : HtmlReport.first(spec.parts(), CHANGES)) {
                Stream.of(
                                part.kind(),
                                part.label(),
                                Objects.toString(part.before(), ""),
                                Objects.toString(part.after(), ""),
                                part.fitChangeText())
                        .forEach(cell -> text.append("| ").append(escape(cell)).append(' '));
                text.append("|\n");
            }
            text.append(spec.parts().size() > CHANGES ? "\nThe smaller changes are in results.json.\n" : "");
        }
    }
}
