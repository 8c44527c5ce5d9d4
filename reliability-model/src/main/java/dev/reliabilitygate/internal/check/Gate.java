package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.input.Diagnostic;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Checks a set of specs, each on its own, and freezes them. */
public final class Gate {
    private Gate() {}

    public static Results check(Request request) {
        return run(request, Evaluation.Locks.COMPARED, evaluation -> {});
    }

    /** Writes a lock beside each spec that requires something, but only if all of them pass. Returns the locks written. */
    public static Frozen freeze(Request request) throws IOException {
        Map<Path, Baseline> baselines = new LinkedHashMap<>();
        List<String> problems = new ArrayList<>();
        Results results = run(request, Evaluation.Locks.IGNORED, evaluation -> {
            Design spec = evaluation.design();
            List<Check> checks = evaluation.result().checks();
            if (spec != null && !checks.isEmpty()) {
                Path lock = LockFile.beside(evaluation.path());
                if (baselines.put(lock, Baseline.of(spec.file(), evaluation.inputs(), checks, request.version()))
                        != null) {
                    problems.add("two specs would share the lock "
                            + request.workspace().nameOf(lock) + "; rename one");
                }
                LockFile.whyNotReplace(evaluation.path(), request.workspace()).ifPresent(problems::add);
            }
        });
        problems.addAll(results.problems());
        Results outcome = new Results(results.version(), false, results.fromRoot(), results.specs(), problems);
        if (outcome.verdict() != Verdict.PASS) {
            return new Frozen(outcome, List.of());
        }
        for (Map.Entry<Path, Baseline> baseline : baselines.entrySet()) {
            LockFile.write(baseline.getKey(), baseline.getValue());
        }
        return new Frozen(
                outcome,
                baselines.keySet().stream().map(request.workspace()::nameOf).toList());
    }

    /** The results, and the locks that were written. */
    public record Frozen(Results results, List<String> locks) {}

    private static Results run(Request request, Evaluation.Locks locks, Consumer<Evaluation> each) {
        List<SpecResult> specs = new ArrayList<>();
        Set<String> libraries = new HashSet<>();
        Set<Path> expectedLocks = new HashSet<>();
        for (Path path : request.specs()) {
            Evaluation evaluation = Evaluation.of(path, request, locks);
            each.accept(evaluation);
            specs.add(evaluation.result());
            expectedLocks.add(LockFile.beside(path));
            Design spec = evaluation.design();
            for (InputFile included : spec == null ? List.<InputFile>of() : spec.includes()) {
                libraries.add(included.name());
            }
        }
        List<String> problems = new ArrayList<>();
        boolean required = false;
        for (int i = 0; i < specs.size(); i++) {
            SpecResult spec = specs.get(i);
            boolean idle = spec.verdict() != Verdict.INVALID && spec.checks().isEmpty();
            required |= !idle;
            if (idle && !libraries.contains(spec.file())) {
                specs.set(i, requiresNothing(spec, request.failIfNoSpecs()));
                required = true;
            }
        }
        if (!required && request.failIfNoSpecs()) {
            problems.add(
                    "no reliability spec " + (specs.isEmpty() ? "was found" : "requires anything")
                            + "; add a reliability.yaml (the goal reliability:init writes one), check reliability.directory and reliability.includes, or set -Dreliability.failIfNoSpecs=false");
        }
        for (Path lock : request.release() ? request.locks() : List.<Path>of()) {
            if (!expectedLocks.contains(lock)) {
                problems.add(
                        request.workspace().nameOf(lock)
                                + " was frozen for a spec that is gone or no longer checked; restore the spec, or delete the lock");
            }
        }
        return new Results(
                request.version(),
                request.release(),
                Workspace.relative(request.root(), request.directory()),
                specs,
                problems);
    }

    private static SpecResult requiresNothing(SpecResult spec, boolean fails) {
        List<Diagnostic> diagnostics = new ArrayList<>(spec.diagnostics());
        diagnostics.add(
                0,
                new Diagnostic(
                        fails,
                        new Location(spec.file(), 1, 1),
                        "this spec requires nothing, so nothing is checked; add 'require' to a unit"
                                + (fails ? ", or set -Dreliability.failIfNoSpecs=false" : "")));
        return spec.with(fails ? Verdict.INVALID : spec.verdict(), diagnostics);
    }
}
