package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.quantity.Text;
import dev.reliabilitygate.internal.results.Changes;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Drift;
import dev.reliabilitygate.internal.results.Explanation;
import dev.reliabilitygate.internal.results.FitBreakdown;
import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.UnitResult;
import dev.reliabilitygate.internal.results.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.maven.plugin.logging.Log;

/** The results as lines for Maven's log and for the exception that fails the build. */
public final class Console {
    private static final List<String> HEADER =
            List.of("Unit", "Requirement", "Required", "Actual", "Margin", "Verdict");
    private static final int ASSUMPTIONS = 3;
    private static final int CHANGES = 20;
    private static final int MOST_LINES = 400;

    private Console() {}

    public static void log(Results results, Log log) {
        results.warnings().forEach(warning -> log.warn(Text.oneLine(warning)));
        for (SpecResult spec : results.specs()) {
            List<String> lines = new ArrayList<>(List.of(spec.title()));
            lines.addAll(table(spec.checks()));
            lines.addAll(remarks(spec));
            lines.forEach(line -> log.info(Text.oneLine(line)));
            for (Check check : spec.checks()) {
                if (check.verdict() == Verdict.WAIVED) {
                    log.warn(Text.oneLine(check.requirement().at().fileAndLine() + ": " + check.headline() + "; "
                            + check.notes().get(0)));
                }
            }
            spec.warnings().forEach(warning -> log.warn(Text.oneLine(warning.toString())));
        }
        Changes changes = results.changes();
        if (changes != null) {
            log.info(Text.oneLine(
                    "Against " + changes.against() + (changes.specs().isEmpty() ? " nothing has changed." : ":")));
            for (Changes.Spec spec : changes.specs()) {
                log.info(Text.oneLine("  " + spec.file()));
                spec.lines(CHANGES).forEach(line -> log.info(Text.oneLine("    " + line)));
            }
        }
    }

    /** Every reason for the failure with its place, since under -q this is all that shows. */
    public static List<String> failure(String opening, Results results) {
        List<String> lines = new ArrayList<>(List.of(opening + ": " + results.tally() + "."));
        lines.addAll(results.problems());
        for (SpecResult spec : results.specs()) {
            spec.errors().forEach(error -> lines.add(error.toString()));
            Set<List<String>> shownGaps = new HashSet<>();
            for (Check check : spec.checks()) {
                if (!check.verdict().passes()) {
                    lines.add(check.requirement().at().fileAndLine() + ": " + check.headline());
                    if (!check.gaps().isEmpty() && !shownGaps.add(check.gaps())) {
                        lines.add("    for the same reasons as above");
                    } else if (lines.size() < MOST_LINES) {
                        check.notes().forEach(note -> lines.add("    " + note));
                    }
                }
            }
        }
        lines.replaceAll(Text::oneLine);
        return lines;
    }

    public static List<String> tree(Explanation explanation) {
        List<String> lines = new ArrayList<>();
        branch(explanation, "", lines);
        return lines;
    }

    private static void branch(Explanation node, String indent, List<String> lines) {
        lines.add(Text.oneLine(indent
                + node.label()
                + (node.value().isEmpty() ? "" : ": " + node.value())
                + (node.origin().isEmpty() ? "" : "  [" + node.origin() + "]")));
        node.parts().forEach(part -> branch(part, indent + "  ", lines));
    }

    static List<String> row(Check check) {
        String verdict = check.verdict().toString();
        return List.of(
                check.unit(),
                check.requirement().title(),
                check.requiredText(),
                check.actualText(),
                check.marginText(),
                check.verdict().passes() ? verdict : verdict.toUpperCase(Locale.ROOT));
    }

    private static List<String> table(List<Check> checks) {
        List<List<String>> rows = new ArrayList<>(checks.isEmpty() ? List.of() : List.of(HEADER));
        int[] widths = new int[HEADER.size()];
        for (Check check : checks) {
            rows.add(row(check));
        }
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                line.append("  ")
                        .append(row.get(i))
                        .append(" ".repeat(widths[i] - row.get(i).length()));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    /** What a reader of a passing table should know too. */
    private static Set<String> remarks(SpecResult spec) {
        Set<String> remarks = new LinkedHashSet<>();
        for (UnitResult unit : spec.units()) {
            if (unit.bom() != null) {
                remarks.add("  " + unit.name() + ": " + unit.bom());
            }
            for (Check check : unit.checks()) {
                for (String note : check.verdict() == Verdict.PASS ? check.notes() : List.<String>of()) {
                    remarks.add("  " + unit.name() + ": " + note);
                }
            }
            UnitResult.Details details = unit.details();
            List<FitBreakdown.Assumed> assumed =
                    details == null ? List.of() : details.fit().assumptions();
            if (details != null && details.cutSets().redundant()) {
                remarks.add("  " + unit.name() + ", single points of failure: "
                        + details.cutSets().singlePointsText());
            }
            if (!assumed.isEmpty()) {
                remarks.add("  " + unit.name() + " assumes: "
                        + Text.some(
                                assumed.stream()
                                        .map(FitBreakdown.Assumed::toString)
                                        .toList(),
                                ASSUMPTIONS));
            }
            if (details != null && !details.fit().disputes().isEmpty()) {
                details.fit().disputes().stream()
                        .filter(FitBreakdown.Disputed::large)
                        .forEach(dispute ->
                                remarks.add("  " + unit.name() + " rests on a disputed figure, the " + dispute));
            }
        }
        Drift drift = spec.drift();
        if (drift != null) {
            remarks.add("  Since the freeze" + (drift.moves().isEmpty() ? " nothing has moved." : ":"));
            drift.moves().forEach(move -> remarks.add("    " + move));
        }
        return remarks;
    }
}
