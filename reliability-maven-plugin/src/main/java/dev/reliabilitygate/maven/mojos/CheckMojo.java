package dev.reliabilitygate.maven.mojos;

import dev.reliabilitygate.internal.check.Gate;
import dev.reliabilitygate.internal.quantity.Text;
import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.Verdict;
import dev.reliabilitygate.maven.report.Console;
import dev.reliabilitygate.maven.report.Reports;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Evaluates every spec, writes the reports, and fails the build when a requirement is missed. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, requiresProject = false, threadSafe = true)
public final class CheckMojo extends SpecsMojo {
    /** Where the reports go. By default target/reliability. */
    @Parameter(property = "reliability.outputDirectory")
    private @Nullable File outputDirectory;

    /** Whether a missed or incomplete requirement fails the build. An invalid spec always does, and so does any failure in a release build. */
    @Parameter(property = "reliability.failOnViolation", defaultValue = "true")
    private String failOnViolation;

    /** Whether this is a release build, which also fails on a missing lock, on any change since the freeze, and on assumptions that are not accepted. */
    @Parameter(property = "reliability.release", defaultValue = "false")
    private String release;

    private Path output() {
        return outputDirectory == null ? buildFolder().resolve("reliability") : absolute(outputDirectory);
    }

    @Override
    void prepare() throws MojoExecutionException {
        try {
            Reports.clear(output());
        } catch (IOException e) {
            throw cannot("remove the last run's reports", e);
        }
    }

    /** Maven lets a POM's configuration win over the command line, which must not turn a release off. */
    @Override
    boolean isRelease() {
        String asked = commandLine("release");
        return flag("release", release) || (asked != null && flag("release", asked));
    }

    @Override
    void run(Progress progress) throws MojoExecutionException, MojoFailureException {
        boolean strict = flag("failOnViolation", failOnViolation);
        Results results = Gate.check(
                request(otherModules(), progress).release(isRelease()).build());
        Path output = output();
        Console.log(results, getLog());
        progress.now("Writing the reports");
        try {
            writeSchema(output);
            Reports.write(results, output);
        } catch (IOException e) {
            throw cannot("write the reports", e);
        }
        getLog().info(Text.oneLine("Reliability: " + results.tally() + "."
                + (results.isEmpty() ? "" : " Report: " + output.resolve("index.html"))));
        if (results.verdict() == Verdict.PASS) {
            return;
        }
        List<String> failure = Console.failure("The reliability gate failed", results);
        if (strict || results.mustFail()) {
            throw new MojoFailureException(String.join("\n", failure) + "\n");
        }
        failure.forEach(getLog()::warn);
        getLog().warn("The build goes on because reliability.failOnViolation is false.");
    }
}
