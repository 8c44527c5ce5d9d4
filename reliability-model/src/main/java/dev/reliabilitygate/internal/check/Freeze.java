package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.baseline.Baseline;
import dev.reliabilitygate.internal.baseline.LockFile;
import dev.reliabilitygate.internal.results.Frozen;
import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the baselines of a request's specs, and writes the locks of all or of none. */
final class Freeze {
    private final Request request;
    private final Map<Path, Baseline> byLock = new LinkedHashMap<>();
    private final List<String> problems = new ArrayList<>();

    Freeze(Request request) {
        this.request = request;
    }

    /** A spec with no checks gets no lock. */
    void add(Evaluation evaluation) {
        if (evaluation.result().checks().isEmpty()) {
            return;
        }
        Path lock = LockFile.beside(evaluation.path());
        if (byLock.put(lock, evaluation.baseline(request.version())) != null) {
            problems.add("two specs would share the lock " + request.workspace().nameOf(lock) + "; rename one");
        }
        LockFile.whyNotReplace(evaluation.path(), request.workspace()).ifPresent(problems::add);
    }

    Frozen writeIfAllPass(Results ofTheSpecs) throws IOException {
        Results results = withOwnProblems(ofTheSpecs);
        List<String> written = new ArrayList<>();
        if (results.verdict() == Verdict.PASS) {
            for (Map.Entry<Path, Baseline> lock : byLock.entrySet()) {
                LockFile.write(lock.getKey(), lock.getValue());
                written.add(request.workspace().nameOf(lock.getKey()));
            }
        }
        return new Frozen(results, List.copyOf(written));
    }

    /** A freeze is no release, and compares nothing. */
    private Results withOwnProblems(Results results) {
        List<String> all = new ArrayList<>(problems);
        all.addAll(results.problems());
        return new Results(
                results.version(),
                false,
                results.fromRoot(),
                results.specs(),
                all,
                results.warnings(),
                results.revision(),
                null);
    }
}
