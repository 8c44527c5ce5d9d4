package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.baseline.LockFile;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.results.Notice;
import dev.reliabilitygate.internal.results.Place;
import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the results of a request's specs, and finds what is wrong with them as a set. It keeps no design, since one may be large. */
final class Run {
    private static final String HOW_TO_GET_A_SPEC =
            "; add a reliability.yaml (the goal reliability:init writes one), check reliability.directory and reliability.includes, or set -Dreliability.failIfNoSpecs=false";

    private final Request request;
    private final @Nullable Comparison comparison;
    private final List<SpecResult> specs = new ArrayList<>();
    private final Set<String> included = new HashSet<>();
    private final Set<Path> expectedLocks = new HashSet<>();

    Run(Request request) {
        this.request = request;
        this.comparison = request.against() == null ? null : new Comparison(request, request.against());
    }

    void add(Evaluation evaluation) {
        if (comparison != null) {
            comparison.add(evaluation);
        }
        specs.add(evaluation.result());
        expectedLocks.add(LockFile.beside(evaluation.path()));
        Design design = evaluation.design();
        if (design != null) {
            for (InputFile file : design.includes()) {
                included.add(file.name());
            }
        }
    }

    /** What escaped the check is a warning, and in a release a problem. */
    Results results() {
        List<String> problems = new ArrayList<>(request.problems());
        if (request.failIfNoSpecs() && hasOnlyLibraries()) {
            problems.add(
                    "no reliability spec " + (specs.isEmpty() ? "was found" : "requires anything") + HOW_TO_GET_A_SPEC);
        }
        List<String> warnings = new ArrayList<>();
        if (request.release()) {
            problems.addAll(escaped());
        } else {
            warnings.addAll(escaped());
        }
        return new Results(
                request.version(),
                request.release(),
                Workspace.relative(request.root(), request.directory()),
                withIdleSpecsMarked(),
                problems,
                warnings,
                request.revision().get(),
                comparison == null ? null : comparison.changes());
    }

    private static boolean requiresNothing(SpecResult spec) {
        return spec.verdict() != Verdict.INVALID && spec.checks().isEmpty();
    }

    /** A library is there to be included, and so need not require anything. */
    private boolean isALibrary(SpecResult spec) {
        return requiresNothing(spec) && included.contains(spec.file());
    }

    private boolean hasOnlyLibraries() {
        for (SpecResult spec : specs) {
            if (!isALibrary(spec)) {
                return false;
            }
        }
        return true;
    }

    private List<SpecResult> withIdleSpecsMarked() {
        List<SpecResult> marked = new ArrayList<>();
        for (SpecResult spec : specs) {
            marked.add(requiresNothing(spec) && !isALibrary(spec) ? markedAsIdle(spec) : spec);
        }
        return marked;
    }

    private SpecResult markedAsIdle(SpecResult spec) {
        Place top = new Place(spec.file(), 1, 1);
        String message = "this spec requires nothing, so nothing is checked; add 'require' to a unit";
        List<Notice> notices = new ArrayList<>(spec.diagnostics());
        if (request.failIfNoSpecs()) {
            notices.add(0, Notice.error(top, message + ", or set -Dreliability.failIfNoSpecs=false"));
            return spec.with(Verdict.INVALID, notices);
        }
        notices.add(0, Notice.warning(top, message));
        return spec.with(spec.verdict(), notices);
    }

    /** What looks as if it should have been checked, and was not. */
    private List<String> escaped() {
        List<String> escaped = new ArrayList<>();
        Workspace workspace = request.workspace();
        for (Request.Stray stray : request.strays()) {
            String name = workspace.nameOf(stray.path());
            if (!included.contains(name)) {
                escaped.add(name + " " + stray.reason());
            }
        }
        for (Path lock : request.locks()) {
            if (!expectedLocks.contains(lock)) {
                escaped.add(
                        workspace.nameOf(lock)
                                + " was frozen for a spec that is gone or no longer checked; restore the spec, or delete the lock");
            }
        }
        return escaped;
    }
}
