package dev.reliabilitygate.internal.draft;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.analysis.Published;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.lifetime.LifeModel;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.results.Draft;
import dev.reliabilitygate.internal.results.FitBreakdown;
import dev.reliabilitygate.internal.spec.SpecReader;
import dev.reliabilitygate.internal.survey.FitSurvey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Drafts the spec that {@code reliability:init} writes. */
public final class FirstSpec {
    private static final String LIBRARY = "parts-library.csv";

    /** The built-in profiles, with the lives that they span. */
    private static final Map<String, String> DURATIONS = Map.of("car", "10 y", "geo", "15 y", "leo", "5.5 y");

    private static final Set<String> IN_SPACE = Set.of("leo", "geo");
    private static final String DOSE_KEYS =
            "  library: [" + LIBRARY + "]     # fill in each part's dose-rating there, or write immune\n"
                    + "  # radiation: {dose: ___ krad}     # over the mission; or {curve: spenvis_s2o.txt, shielding: ___ mm}\n";
    private static final String DOSE_MARGIN =
            "      dose-margin: 3     # incomplete until the mission has its dose, and each active part its rating\n";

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
    private static final String INDOORS = """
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

            """;

    private FirstSpec() {}

    public static Draft minimal() {
        return new Draft(MINIMAL, Map.of(), List.of(), List.of());
    }

    /** A spec with a unit for each BOM, and for several one more for the product, to be written at {@code target}. */
    public static Draft forBoms(List<Path> boms, String profile, Path target, Workspace workspace) {
        Diagnostics diagnostics = new Diagnostics();
        String builtIn = Words.key(profile);
        if (!builtIn.isEmpty() && !DURATIONS.containsKey(builtIn)) {
            diagnostics.error(
                    Location.of(workspace.nameOf(target)),
                    "unknown profile " + Words.quote(profile)
                            + "; use leo, geo or car, or leave it out for a placeholder of your own");
            return refused(diagnostics);
        }
        List<BoardDraft> boards =
                boards(boms, requireNonNull(target.toAbsolutePath().getParent()), workspace);
        String heads = boards.stream().map(board -> board.head("")).collect(Collectors.joining());
        Design design = diagnostics.attempt(() -> SpecReader.read(
                workspace.draft(target, mission(builtIn) + "units:\n" + heads), workspace, diagnostics));
        if (design == null) {
            return refused(diagnostics);
        }
        List<String> notes = notes(boards, design, diagnostics);
        if (!IN_SPACE.contains(builtIn)) {
            return new Draft(mission(builtIn) + units(boards, design, false), Map.of(), notes, List.of());
        }
        String text = mission(builtIn) + DOSE_KEYS + units(boards, design, true) + DOSE_MARGIN;
        return new Draft(text, Map.of(LIBRARY, LibraryDraft.of(design)), notes, List.of());
    }

    private static Draft refused(Diagnostics diagnostics) {
        return new Draft("", Map.of(), List.of(), Published.notices(diagnostics));
    }

    private static String mission(String builtIn) {
        if (builtIn.isEmpty()) {
            return INDOORS;
        }
        return "format: 1\nmission:\n  duration: " + DURATIONS.get(builtIn) + "\n  profile: " + builtIn + "\n";
    }

    /** The text ends within the last unit's {@code require}, so that a further requirement can follow. */
    private static String units(List<BoardDraft> boards, Design design, boolean inSpace) {
        StringBuilder text = new StringBuilder("units:\n");
        double total = 0;
        for (BoardDraft draft : boards) {
            Unit unit = design.unit(draft.name());
            FitBreakdown fit = new FitSurvey().of(new UnitAnalysis(design, unit, LifeModel.of(design)));
            text.append(
                    draft.text(requireNonNull(unit.structure().board()), fit, inSpace ? LibraryDraft.stubs(unit) : ""));
            total += fit.fit();
        }
        if (boards.size() > 1) {
            text.append("  product:\n    parts: ")
                    .append(boards.stream().map(BoardDraft::name).toList())
                    .append('\n')
                    .append(BoardDraft.budget(total));
        }
        return text.toString();
    }

    /** What each board has, and then the warnings. */
    private static List<String> notes(List<BoardDraft> boards, Design design, Diagnostics diagnostics) {
        List<String> notes = new ArrayList<>();
        for (BoardDraft draft : boards) {
            Board board = requireNonNull(design.unit(draft.name()).structure().board());
            notes.add(board.file() + ": " + Published.counts(board));
        }
        Published.notices(diagnostics).forEach(warning -> notes.add(warning.toString()));
        return notes;
    }

    /** Each is called after its file. */
    private static List<BoardDraft> boards(List<Path> boms, Path folder, Workspace workspace) {
        Set<String> taken = new HashSet<>(Set.of("product"));
        List<BoardDraft> boards = new ArrayList<>();
        for (Path bom : boms) {
            String stem = String.valueOf(bom.getFileName())
                    .toLowerCase(Locale.ROOT)
                    .replaceFirst("\\.[^.]*$", "")
                    .replaceAll("[^\\p{L}\\d]+", "-")
                    .replaceAll("^(bom)?-|-bom$|-$", "");
            String name = boms.size() == 1 || stem.isEmpty() || stem.equals("bom") ? "board" : stem;
            String unique = name;
            for (int copy = 2; !taken.add(unique); copy++) {
                unique = name + "-" + copy;
            }
            boards.add(BoardDraft.of(unique, bom, folder, workspace));
        }
        return boards;
    }
}
