package dev.reliabilitygate.internal.draft;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.analysis.FitSurvey;
import dev.reliabilitygate.internal.analysis.LifeModel;
import dev.reliabilitygate.internal.analysis.Published;
import dev.reliabilitygate.internal.analysis.RuleStubs;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.bom.BomFile;
import dev.reliabilitygate.internal.bom.Listing;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.results.Draft;
import dev.reliabilitygate.internal.results.FitBreakdown;
import dev.reliabilitygate.internal.spec.SpecReader;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Drafts the spec that {@code reliability:init} writes. */
public final class FirstSpec {
    private static final double HEADROOM = 1.2;
    private static final int ASSUMPTIONS = 5;
    private static final String MINIMAL = """
            # Replace these figures with your own. `mvn verify` fails when a requirement is missed.
            format: 1
            name: My design

            mission:
              duration: 10 y

            units:
              controller:
                rate: 300 FIT             # from the datasheet; or describe the part with `fides`
                standby-factor: 0.012     # how fast it ages as a waiting spare
              computer:
                redundant: {of: controller, count: 2, standby: warm}
                require:
                  life: {at-least: 10 y, gamma: 99.9 %}
                  fit: 700 FIT
            """;
    private static final String HEAD = """
            format: 1

            mission:
              duration: 10 y
              profile: indoor             # or a built-in one: geo, leo, car

            profiles:
              indoor:                     # a placeholder: every rate depends on it, so describe your own year
                - phase: running
                  duration: 8760 h
                  powered: true
                  temperature: 45 C       # of the board
                  humidity: 40 %
                  cycles: {count: 365, swing: 15 C, length: 24 h, peak: 50 C}
                  vibration: 0.01 grms
                  application: 3.2        # 1 for trained hands and a clean supply, up to 10

            units:
              board:
                # fides: {family: pcb, layers: ___, joints: ___}     # the printed board is not counted until this is filled in
                bom:
                  file:\s""";

    private FirstSpec() {}

    public static Draft minimal() {
        return new Draft(MINIMAL, List.of(), List.of());
    }

    /** A spec for the BOM, to be written at {@code target}. */
    public static Draft forBom(Path bom, Path target, Workspace workspace) {
        Path folder = requireNonNull(target.toAbsolutePath().getParent());
        Diagnostics unheard = new Diagnostics();
        Listing listing = unheard.attempt(() -> new BomFile(
                        workspace.peek(bom, Limits.LAYOUT_BYTES),
                        Location.of(""),
                        null,
                        null,
                        Map.of(),
                        workspace,
                        unheard)
                .listing());
        Optional<Path> layout = listing == null || listing.layout() != null
                ? Optional.empty()
                : Layouts.find(bom, listing.entries(), workspace);
        String head = HEAD + Words.yaml(Workspace.relative(folder, bom)) + "\n"
                + layout.map(path -> "      layout: " + Words.yaml(Workspace.relative(folder, path)) + "\n")
                        .orElse("");
        Diagnostics diagnostics = new Diagnostics();
        Design design =
                diagnostics.attempt(() -> SpecReader.read(workspace.draft(target, head), workspace, diagnostics));
        if (design == null) {
            return new Draft("", List.of(), Published.notices(diagnostics));
        }
        Unit unit = design.unit("board");
        Board board = requireNonNull(unit.structure().board());
        FitBreakdown fit = new FitSurvey().of(new UnitAnalysis(design, unit, LifeModel.of(design)));
        StringBuilder text = new StringBuilder(
                        board.printed() == null ? head : head.replaceFirst("(?m)^ +# fides: .*\n", ""))
                .append(NetStubs.of(board))
                .append(
                        "      rules:                  # they apply in order; fill in each ___ and remove the # before it\n");
        List<RuleStubs.Stub> unrated = RuleStubs.forUnrated(board);
        if (!unrated.isEmpty()) {
            text.append("""
                            ## These parts have no rate, so the budget is incomplete until they get one, or 'ignore: REASON'.
                            ## Until their makers answer, 'allowance: ___ FIT' beside 'file' stands for each of them.
                    """);
        }
        unrated.forEach(stub -> text.append("        ## ")
                .append(stub.comment())
                .append("\n        # ")
                .append(stub.rule())
                .append('\n'));
        text.append(
                fit.assumptions().isEmpty()
                        ? ""
                        : "        ## The assumptions that cost most. Narrow a rule to the parts that share the value.\n");
        fit.assumptions().stream()
                .filter(assumed -> Arrays.stream(Key.values())
                        .anyMatch(key -> key.toString().equals(assumed.key())))
                .limit(ASSUMPTIONS)
                .forEach(assumed -> text.append("        ## ")
                        .append(Words.oneLine(assumed.toString()))
                        .append("\n        # - {match: ")
                        .append(match(board, assumed))
                        .append(", fides: {")
                        .append(assumed.key())
                        .append(": ___}}\n"));
        double budget = Figures.round(Math.max(fit.fit(), 1) * HEADROOM, 3, RoundingMode.UP);
        text.append("    require:\n      fit: ")
                .append(Figures.plain(budget))
                .append(" FIT     # 20 % above the ")
                .append(Figures.fit(fit.fit()))
                .append(" of the rated parts when this was written\n");
        List<String> notes = new ArrayList<>(List.of(board.file() + ": " + Published.counts(board)));
        Published.notices(diagnostics).forEach(warning -> notes.add(warning.toString()));
        return new Draft(text.toString(), notes, List.of());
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
