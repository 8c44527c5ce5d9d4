package dev.reliabilitygate.internal.draft;

import dev.reliabilitygate.internal.analysis.RuleStubs;
import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.bom.BomFile;
import dev.reliabilitygate.internal.bom.Listing;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.results.FitBreakdown;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Drafts the unit of one board. */
record BoardDraft(String name, String file, Optional<String> layout) {
    private static final double HEADROOM = 1.2;
    private static final int ASSUMPTIONS = 5;

    static BoardDraft of(String name, Path bom, Path folder, Workspace workspace) {
        Listing listing = Layouts.peek(bom, workspace, BomFile::listing);
        Optional<Path> layout = listing == null || listing.layout() != null
                ? Optional.empty()
                : Layouts.find(bom, listing.entries(), workspace);
        return new BoardDraft(
                name, Workspace.relative(folder, bom), layout.map(path -> Workspace.relative(folder, path)));
    }

    /** As much as is needed to rate it. {@code own} is a line on the printed board, or empty. */
    String head(String own) {
        return "  " + name + ":\n" + own + "    bom:\n      file: " + Words.yaml(file) + "\n"
                + layout.map(path -> "      layout: " + Words.yaml(path) + "\n").orElse("");
    }

    String text(Board board, FitBreakdown fit, String moreRules) {
        StringBuilder text = new StringBuilder(
                        head(
                                board.printed() != null
                                        ? ""
                                        : "    # fides: {family: pcb, layers: ___, joints: ___}     # the printed board is not counted until this is filled in\n"))
                .append(NetStubs.of(board))
                .append(
                        "      rules:                  # they apply in order; fill in each ___ and remove the # before it\n");
        List<RuleStubs.Stub> unrated = RuleStubs.forUnrated(board);
        if (!unrated.isEmpty()) {
            text.append(
                            "        ## These parts have no rate, so the budget is incomplete until they get one, or 'ignore: REASON'.\n")
                    .append(
                            "        ## Until their makers answer, 'allowance: ___ FIT' beside 'file' stands for each of them.\n");
        }
        unrated.forEach(stub -> text.append("        ## ")
                .append(stub.comment())
                .append("\n        # ")
                .append(stub.rule())
                .append('\n'));
        text.append(moreRules)
                .append(
                        fit.assumptions().isEmpty()
                                ? ""
                                : "        ## The assumptions that cost most. Narrow a rule to the parts that share the value.\n");
        fit.assumptions().stream()
                .filter(assumed -> !assumed.family().equals("pcb")
                        && Arrays.stream(Key.values())
                                .anyMatch(key -> key.toString().equals(assumed.key())))
                .limit(ASSUMPTIONS)
                .forEach(assumed -> text.append("        ## ")
                        .append(Words.oneLine(assumed.toString()))
                        .append("\n        # - {match: ")
                        .append(match(board, assumed))
                        .append(", fides: {")
                        .append(assumed.key())
                        .append(": ___}}\n"));
        return text.append(budget(fit.fit())).toString();
    }

    static String budget(double fit) {
        return "    require:\n      fit: "
                + Figures.plain(Figures.round(Math.max(fit, 1) * HEADROOM, 3, RoundingMode.UP))
                + " FIT     # 20 % above the " + Figures.fit(fit) + " of the rated parts when this was written\n";
    }

    private static String match(Board board, FitBreakdown.Assumed assumed) {
        Set<String> names = assumed.groups().stream()
                .flatMap(group -> group.designators().stream())
                .collect(Collectors.toSet());
        List<BomEntry> entries = board.groups().stream()
                .flatMap(group -> group.entries().stream())
                .filter(entry -> names.contains(entry.designator()))
                .toList();
        if (entries.size() <= 16) {
            return RuleStubs.match(entries);
        }
        List<String> globs = entries.stream()
                .map(entry -> Words.yaml(entry.prefix() + "[0-9]*"))
                .distinct()
                .toList();
        return "{designator: " + (globs.size() == 1 ? globs.get(0) : "[" + String.join(", ", globs) + "]") + "}";
    }
}
