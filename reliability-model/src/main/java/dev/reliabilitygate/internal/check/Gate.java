package dev.reliabilitygate.internal.check;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.analysis.Published;
import dev.reliabilitygate.internal.baseline.Baseline;
import dev.reliabilitygate.internal.baseline.LockFile;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.draft.FirstSpec;
import dev.reliabilitygate.internal.explain.Explainer;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Draft;
import dev.reliabilitygate.internal.results.Explained;
import dev.reliabilitygate.internal.results.Explanation;
import dev.reliabilitygate.internal.results.Frozen;
import dev.reliabilitygate.internal.results.Notice;
import dev.reliabilitygate.internal.results.Place;
import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.UnitResult;
import dev.reliabilitygate.internal.results.Verdict;
import dev.reliabilitygate.internal.spec.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
                if (baselines.put(lock, Baseline.of(spec, evaluation.inputs(), checks, request.version())) != null) {
                    problems.add("two specs would share the lock "
                            + request.workspace().nameOf(lock) + "; rename one");
                }
                LockFile.whyNotReplace(evaluation.path(), request.workspace()).ifPresent(problems::add);
            }
        });
        problems.addAll(results.problems());
        Results outcome = new Results(
                results.version(),
                false,
                results.fromRoot(),
                results.specs(),
                problems,
                results.warnings(),
                results.revision(),
                null);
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

    /** Traces a unit, a designator, or {@code unit/designator} to its inputs. */
    public static Explained explain(Request request, String name) {
        List<Explanation> found = new ArrayList<>();
        List<Notice> errors = new ArrayList<>();
        Set<String> names = new LinkedHashSet<>();
        for (Path path : request.specs()) {
            Evaluation evaluation = Evaluation.of(path, request, Evaluation.Locks.IGNORED);
            errors.addAll(evaluation.result().errors());
            for (UnitResult unit : evaluation.result().units()) {
                names.add(unit.name());
                try {
                    found.addAll(Explainer.within(requireNonNull(evaluation.design()), unit, name));
                } catch (Refusal refusal) {
                    errors.add(Notice.error(Published.place(refusal.at()), refusal.reason()));
                } catch (Unsolvable e) {
                    errors.add(Notice.error(unit.at(), e.reason()));
                }
            }
        }
        return new Explained(
                found,
                errors,
                "No valid spec has a unit or designator " + Words.quote(name) + Words.suggest(name, names));
    }

    /** A first spec for the request's folder: for these BOMs, or without any a minimal one. {@code profile} is a built-in one, or empty. */
    public static Draft draft(Request request, List<Path> boms, String profile) {
        return boms.isEmpty()
                ? FirstSpec.minimal()
                : FirstSpec.forBoms(
                        boms, profile, request.directory().resolve("reliability.yaml"), request.workspace());
    }

    /** The JSON Schema of a spec. */
    public static String schema() {
        return Schema.json();
    }

    private static Results run(Request request, Evaluation.Locks locks, Consumer<Evaluation> each) {
        List<SpecResult> specs = new ArrayList<>();
        Set<String> libraries = new HashSet<>();
        Set<Path> expectedLocks = new HashSet<>();
        Comparison comparison = request.against() == null ? null : new Comparison(request, request.against());
        for (Path path : request.specs()) {
            Evaluation evaluation = Evaluation.of(path, request, locks);
            each.accept(evaluation);
            if (comparison != null) {
                comparison.add(evaluation);
            }
            specs.add(evaluation.result());
            expectedLocks.add(LockFile.beside(path));
            Design spec = evaluation.design();
            for (InputFile included : spec == null ? List.<InputFile>of() : spec.includes()) {
                libraries.add(included.name());
            }
        }
        List<String> problems = new ArrayList<>(request.problems());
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
        List<String> unchecked = new ArrayList<>();
        Workspace workspace = request.workspace();
        for (Request.Stray stray : request.strays()) {
            if (!libraries.contains(workspace.nameOf(stray.path()))) {
                unchecked.add(workspace.nameOf(stray.path()) + " " + stray.reason());
            }
        }
        for (Path lock : request.locks()) {
            if (!expectedLocks.contains(lock)) {
                unchecked.add(
                        workspace.nameOf(lock)
                                + " was frozen for a spec that is gone or no longer checked; restore the spec, or delete the lock");
            }
        }
        if (request.release()) {
            problems.addAll(unchecked);
        }
        return new Results(
                request.version(),
                request.release(),
                Workspace.relative(request.root(), request.directory()),
                specs,
                problems,
                request.release() ? List.of() : unchecked,
                request.revision().get(),
                comparison == null ? null : comparison.changes());
    }

    private static SpecResult requiresNothing(SpecResult spec, boolean fails) {
        List<Notice> diagnostics = new ArrayList<>(spec.diagnostics());
        diagnostics.add(
                0,
                new Notice(
                        fails ? Notice.Severity.ERROR : Notice.Severity.WARNING,
                        new Place(spec.file(), 1, 1),
                        "this spec requires nothing, so nothing is checked; add 'require' to a unit"
                                + (fails ? ", or set -Dreliability.failIfNoSpecs=false" : "")));
        return spec.with(fails ? Verdict.INVALID : spec.verdict(), diagnostics);
    }
}
