package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.input.Diagnostic;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.life.Unsolvable;
import dev.reliabilitygate.internal.spec.Spec;
import dev.reliabilitygate.internal.spec.SpecReader;
import dev.reliabilitygate.internal.spec.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One spec file, read and evaluated. {@code spec} is null if it is invalid. */
record Evaluation(Path path, @Nullable Spec spec, List<InputFile> inputs, SpecResult result) {
    /** Whatever goes wrong stays with this spec, and makes it invalid. */
    static Evaluation of(Path path, Request request, boolean againstLock) {
        Workspace workspace = request.workspace();
        Diagnostics diagnostics = new Diagnostics();
        String file = workspace.nameOf(path);
        request.progress().accept(file);
        try {
            Spec spec = SpecReader.read(path, workspace, diagnostics);
            SpecResult result = spec == null ? null : evaluate(spec, workspace, request, againstLock, diagnostics);
            if (result != null) {
                return new Evaluation(path, spec, workspace.files(), result);
            }
        } catch (Refusal refusal) {
            diagnostics.record(refusal);
        } catch (Unsolvable e) {
            diagnostics.error(Location.of(file), e.reason());
        } catch (OutOfMemoryError | StackOverflowError e) {
            diagnostics.error(
                    Location.of(file),
                    "this spec needs more memory than Maven has; split it, or set MAVEN_OPTS to '-Xmx1g -Xss8m'");
        } catch (RuntimeException e) {
            diagnostics.error(
                    Location.of(file),
                    "internal error, which is a fault of the plugin: " + e
                            + (e.getStackTrace().length > 0 ? " at " + e.getStackTrace()[0] : ""));
        }
        return new Evaluation(path, null, List.of(), SpecResult.invalid(file, diagnostics.sorted()));
    }

    private static @Nullable SpecResult evaluate(
            Spec spec, Workspace workspace, Request request, boolean againstLock, Diagnostics diagnostics) {
        LifeModel life = new LifeModel(spec, true);
        for (Unit unit : spec.units().values()) {
            diagnostics.attempt(
                    () -> unit.requirements().isEmpty() ? life.mention(unit.name()) : life.standalone(unit));
        }
        if (diagnostics.errorCount() > 0) {
            return null;
        }
        Judge judge = new Judge(spec, request.today(), diagnostics);
        UnitSurvey survey = new UnitSurvey(diagnostics);
        List<UnitResult> units = new ArrayList<>();
        List<Check> checks = new ArrayList<>();
        for (String name : spec.order()) {
            Subject subject = new Subject(spec, spec.unit(name), life);
            UnitResult unit = survey.of(
                    subject,
                    subject.unit.requirements().isEmpty()
                                    && subject.unit.waivers().isEmpty()
                            ? List.of()
                            : judge.checks(subject));
            units.add(unit);
            checks.addAll(unit.checks());
        }
        Baseline frozen = againstLock
                ? diagnostics.attempt(() -> LockFile.read(spec.file().path(), request.workspace()))
                : null;
        Drift drift = frozen == null
                ? null
                : Drift.between(frozen, Baseline.of(spec.file(), workspace.files(), checks, request.version()));
        List<Diagnostic> blockers =
                request.release() && diagnostics.errorCount() == 0 && (drift != null || !checks.isEmpty())
                        ? Release.blockers(spec, units, drift)
                        : List.of();
        boolean passes = blockers.isEmpty()
                && checks.stream().allMatch(check -> check.verdict().passes());
        Verdict verdict = diagnostics.errorCount() > 0 ? Verdict.INVALID : passes ? Verdict.PASS : Verdict.FAIL;
        return new SpecResult(
                spec.file().name(),
                spec.name(),
                spec.description(),
                verdict,
                diagnostics.sorted(),
                units,
                PartsList.of(spec, life),
                spec.mission().tables().overrides(),
                drift,
                blockers);
    }
}
