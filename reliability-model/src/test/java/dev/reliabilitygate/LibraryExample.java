package dev.reliabilitygate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The example in docs/library.md. */
final class LibraryExample {
    private LibraryExample() {}

    static List<String> problems(Path repository) {
        Assessment assessment = ReliabilityGate.check(repository.resolve("reliability.yaml"), repository);
        List<String> problems = new ArrayList<>(assessment.errors());
        for (Finding finding : assessment.findings()) {
            if (!finding.verdict().equals("pass")) {
                problems.add(finding.unit() + " " + finding.kind() + ": " + finding.verdict());
            }
        }
        return problems;
    }
}
