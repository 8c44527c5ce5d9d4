package dev.reliabilitygate.maven.mojos;

import dev.reliabilitygate.internal.check.Gate;
import dev.reliabilitygate.internal.quantity.Text;
import dev.reliabilitygate.internal.results.Explained;
import dev.reliabilitygate.maven.report.Console;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Shows how the figures of one unit, or of one designator in a BOM, arise. */
@Mojo(name = "explain", requiresProject = false, threadSafe = true, aggregator = true)
public final class ExplainMojo extends SpecsMojo {
    /** The unit's name, a designator such as U1, or both, as in board/U1. */
    @Parameter(property = "unit")
    private @Nullable String unit;

    @Override
    boolean worksOnEachModule() {
        return false;
    }

    @Override
    void run(Progress progress) throws MojoExecutionException, MojoFailureException {
        if (unit == null || unit.isBlank()) {
            throw new MojoFailureException(
                    "Say what to explain: -Dunit=NAME takes a unit, a designator, or unit/designator.");
        }
        Explained answer = Gate.explain(request(Set.of(), progress).build(), unit.strip());
        List<String> errors = answer.errors().stream()
                .map(error -> Text.oneLine(error.toString()))
                .toList();
        if (answer.found().isEmpty()) {
            throw new MojoFailureException(Text.oneLine(answer.otherwise()) + "\n" + String.join("\n", errors));
        }
        answer.found().forEach(explanation -> Console.tree(explanation).forEach(getLog()::info));
        errors.forEach(getLog()::warn);
    }
}
