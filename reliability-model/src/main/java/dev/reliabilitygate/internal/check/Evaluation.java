package dev.reliabilitygate.internal.check;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.analysis.Published;
import dev.reliabilitygate.internal.baseline.Baseline;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.spec.SpecReader;
import java.nio.file.Path;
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
            SpecResult result =
                    design == null ? null : Assessor.of(design, workspace.files(), request, locks, diagnostics);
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
            diagnostics.error(Location.of(file), "internal error, which is a fault of the plugin: " + describe(e));
        }
        return new Evaluation(path, null, List.of(), SpecResult.invalid(file, Published.notices(diagnostics)));
    }

    private static String describe(RuntimeException fault) {
        StackTraceElement[] trace = fault.getStackTrace();
        return trace.length == 0 ? fault.toString() : fault + " at " + trace[0];
    }

    /** The design as a lock would record it. The spec must have been read. */
    Baseline baseline(String version) {
        return Baseline.of(requireNonNull(design), inputs, result.checks(), version);
    }

    /** Whether a spec is held against its lock. */
    enum Locks {
        COMPARED,
        IGNORED
    }
}
