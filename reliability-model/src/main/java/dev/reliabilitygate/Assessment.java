package dev.reliabilitygate;

import dev.reliabilitygate.internal.results.Notice;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.Verdict;
import java.util.List;

/** The outcome of one spec. */
public final class Assessment {
    private final SpecResult result;

    Assessment(SpecResult result) {
        this.result = result;
    }

    /** Whether the spec is valid and every requirement is met or waived. */
    public boolean passed() {
        return result.verdict() == Verdict.PASS;
    }

    /** One for each requirement, in the order of the spec. */
    public List<Finding> findings() {
        return result.checks().stream().map(Finding::new).toList();
    }

    /** What makes the spec invalid, each as {@code path:line:column: message}. */
    public List<String> errors() {
        return result.errors().stream().map(Notice::toString).toList();
    }

    /** What was doubtful or left out, in the form of {@link #errors}. */
    public List<String> warnings() {
        return result.warnings().stream().map(Notice::toString).toList();
    }
}
