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

    /** A rule for more parts than this matches them by their letters. */
    private static final int MOST_SPELT_OUT = 16;

    private static final String PRINTED_BOARD =
            "    # fides: {family: pcb, layers: ___, joints: ___}     # the printed board is not counted until this is filled in\n";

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
        return head(board.printed() == null ? PRINTED_BOARD : "") + NetStubs.of(board)
                + "      rules:                  # they apply in order; fill in each ___ and remove the # before it\n"
                + stubsForUnrated(board) + moreRules + stubsForAssumptions(board, fit) + budget(fit.fit());
    }

    private static String stubsForUnrated(Board board) {
        List<RuleStubs.Stub> unrated = RuleStubs.forUnrated(board);
        if (unrated.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder(
                        "        ## These parts have no rate, so the budget is incomplete until they get one, or 'ignore: REASON'.\n")
                .append(
                        "        ## Until their makers answer, 'allowance: ___ FIT' beside 'file' stands for each of them.\n");
        unrated.forEach(stub -> text.append(stub(stub.comment(), stub.rule())));
        return text.toString();
    }

    private static String stubsForAssumptions(Board board, FitBreakdown fit) {
        if (fit.assumptions().isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder(
                "        ## The assumptions that cost most. Narrow a rule to the parts that share the value.\n");
        fit.assumptions().stream()
                .filter(BoardDraft::aRuleCanSettle)
                .limit(ASSUMPTIONS)
                .forEach(assumed -> text.append(stub(
                        Words.oneLine(assumed.toString()),
                        "- {match: " + match(board, assumed) + ", fides: {" + assumed.key() + ": ___}}")));
        return text.toString();
    }

    /** No rule reaches the printed board, and a stand-in is no key. */
    private static boolean aRuleCanSettle(FitBreakdown.Assumed assumed) {
        return !assumed.family().equals("pcb")
                && Arrays.stream(Key.values()).anyMatch(key -> key.toString().equals(assumed.key()));
    }

    private static String stub(String comment, String rule) {
        return "        ## " + comment + "\n        # " + rule + "\n";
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
        if (entries.size() <= MOST_SPELT_OUT) {
            return RuleStubs.match(entries);
        }
        List<String> globs = entries.stream()
                .map(entry -> Words.yaml(entry.prefix() + "[0-9]*"))
                .distinct()
                .toList();
        return "{designator: " + (globs.size() == 1 ? globs.get(0) : "[" + String.join(", ", globs) + "]") + "}";
    }
}
