package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.analysis.Published;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.lifetime.LifeModel;
import dev.reliabilitygate.internal.baseline.Baseline;
import dev.reliabilitygate.internal.baseline.Drifts;
import dev.reliabilitygate.internal.baseline.LockFile;
import dev.reliabilitygate.internal.baseline.Release;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Drift;
import dev.reliabilitygate.internal.results.Notice;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.UnitResult;
import dev.reliabilitygate.internal.results.Verdict;
import dev.reliabilitygate.internal.spec.SpecReader;
import dev.reliabilitygate.internal.survey.ConditionsSurvey;
import dev.reliabilitygate.internal.survey.DesignReview;
import dev.reliabilitygate.internal.survey.PartsList;
import dev.reliabilitygate.internal.survey.UnitSurvey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One spec file, read and evaluated. {@code design} is null if it is invalid. */
record Evaluation(Path path, @Nullable Design design, List<InputFile> inputs, SpecResult result) {
    /** Whatever goes wrong stays with this spec, and makes it invalid. */
    static Evaluation of(Path path, Request request, Locks locks) {
        Workspace workspace = request.workspace();
        Diagnostics diagnostics = new Diagnostics();
        String file = workspace.nameOf(path);
        request.progress().accept(file);
        try {
            Design design = SpecReader.read(path, workspace, diagnostics);
            SpecResult result = design == null ? null : evaluate(design, workspace, request, locks, diagnostics);
            if (result != null) {
                return new Evaluation(path, design, workspace.files(), result);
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
        return new Evaluation(path, null, List.of(), SpecResult.invalid(file, Published.notices(diagnostics)));
    }

    private static @Nullable SpecResult evaluate(
            Design design, Workspace workspace, Request request, Locks locks, Diagnostics diagnostics) {
        LifeModel life = LifeModel.of(design);
        for (Unit unit : design.units().values()) {
            diagnostics.attempt(
                    () -> unit.requirements().isEmpty() ? life.mention(unit.name()) : life.standalone(unit));
        }
        if (diagnostics.errorCount() > 0) {
            return null;
        }
        Judge judge = new Judge(design, request.today(), diagnostics);
        UnitSurvey survey = new UnitSurvey(design, diagnostics);
        List<UnitResult> units = new ArrayList<>();
        List<Check> checks = new ArrayList<>();
        List<UnitAnalysis> judged = new ArrayList<>();
        new DesignReview(design, life, diagnostics).warn();
        for (String name : design.order()) {
            UnitAnalysis analysis = new UnitAnalysis(design, design.unit(name), life);
            UnitResult unit = survey.of(
                    analysis,
                    analysis.unit.requirements().isEmpty()
                                    && analysis.unit.waivers().isEmpty()
                            ? List.of()
                            : judge.checks(analysis));
            units.add(unit);
            if (!unit.checks().isEmpty()) {
                judged.add(analysis);
            }
            checks.addAll(unit.checks());
        }
        Baseline frozen = locks == Locks.COMPARED
                ? diagnostics.attempt(() -> LockFile.read(design.file().path(), request.workspace()))
                : null;
        Drift drift = frozen == null
                ? null
                : Drifts.between(frozen, Baseline.of(design, workspace.files(), checks, request.version()));
        List<Notice> blockers =
                request.release() && diagnostics.errorCount() == 0 && (drift != null || !checks.isEmpty())
                        ? Release.blockers(design, units, drift)
                        : List.of();
        boolean passes = blockers.isEmpty()
                && checks.stream().allMatch(check -> check.verdict().passes());
        Verdict verdict = diagnostics.errorCount() > 0 ? Verdict.INVALID : passes ? Verdict.PASS : Verdict.FAIL;
        return new SpecResult(
                design.file().name(),
                design.name(),
                design.description(),
                verdict,
                Published.notices(diagnostics),
                units,
                PartsList.of(design, life, judged),
                ConditionsSurvey.of(design, units),
                Published.overrides(design.mission().tables()),
                drift,
                blockers);
    }

    /** Whether a spec is held against its lock. */
    enum Locks {
        COMPARED,
        IGNORED
    }
}
