package dev.reliabilitygate.maven.mojos;

import dev.reliabilitygate.internal.check.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that works on the specs in a folder. */
abstract class SpecsMojo extends FolderMojo {
    /**
     * Globs for the specs, relative to the directory and in any letter case. By default every reliability.yaml and
     * NAME.reliability.yaml, also as .yml.
     */
    @Parameter(property = "reliability.includes")
    private @Nullable List<String> includes;

    /** Globs for files to leave out. Build folders, hidden folders and this build's other modules are always left out. In a release no glob hides a frozen spec. */
    @Parameter(property = "reliability.excludes")
    private @Nullable List<String> excludes;

    /** Whether it is an error to find no spec, or a spec that requires nothing. By default true, except for a POM that has modules, and for a module that does not use the plugin. */
    @Parameter(property = "reliability.failIfNoSpecs")
    private @Nullable String failIfNoSpecs;

    /** Skips the goal. */
    @Parameter(property = "reliability.skip", defaultValue = "false")
    private boolean skip;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        NamedGoal named = namedGoal();
        if (named != null && worksOnEachModule() && named.mustBeHandedOn()) {
            named.runOnEveryModule();
        } else {
            runOnThisModule();
        }
    }

    /** False for a goal that works on the whole build at once. */
    boolean worksOnEachModule() {
        return true;
    }

    private void runOnThisModule() throws MojoExecutionException, MojoFailureException {
        prepare();
        try (Progress progress = new Progress(getLog())) {
            // A release is skipped only by whoever asks for it, never by a POM.
            if (skip && (!isRelease() || Boolean.parseBoolean(commandLine("skip")))) {
                getLog().warn("Reliability is not checked: reliability.skip is set.");
                return;
            }
            run(progress);
        } catch (BadParameter bad) {
            throw new MojoFailureException(bad.getMessage());
        }
    }

    /** What is done even if the goal is skipped. */
    void prepare() throws MojoExecutionException {}

    boolean isRelease() {
        return false;
    }

    abstract void run(Progress progress) throws MojoExecutionException, MojoFailureException;

    final Request.Builder request(Set<Path> leftOut, Progress progress) throws MojoExecutionException {
        Path root = root();
        SpecFinder finder =
                new SpecFinder(directory(), root, new SpecNames(includes, excludes), leftOut, buildFolder());
        List<String> problems = new ArrayList<>();
        List<Request.Stray> strays = new ArrayList<>();
        try {
            finder.search(isRelease());
            strays.addAll(finder.strays());
            if (!leftOut.isEmpty()) {
                modules().account(root, new SpecNames(includes, excludes), problems, strays);
            }
        } catch (IOException e) {
            throw cannot("search reliability.directory", e);
        }
        progress.expect(finder.specs().size());
        boolean specsRequired = failIfNoSpecs == null ? expectsSpecs() : flag("failIfNoSpecs", failIfNoSpecs);
        return Request.in(directory())
                .root(root)
                .specs(finder.specs())
                .locks(finder.locks())
                .strays(strays)
                .problems(problems)
                .failIfNoSpecs(specsRequired)
                .version(version())
                .progress(progress);
    }

    /** Maven reads any word but "true" as false, so a typo in a boolean parameter would open the gate. */
    static boolean flag(String name, String value) {
        return switch (value.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new BadParameter(name, "'" + value + "' must be true or false");
        };
    }

    /** The specs of another copy of the design, in which {@code copy} stands for this run's folder. */
    final Request.Builder earlier(Path copy, Path root) throws IOException {
        SpecFinder finder = new SpecFinder(
                copy,
                root,
                new SpecNames(includes, excludes),
                otherModules().stream()
                        .map(module ->
                                copy.resolve(relative(directory(), module)).normalize())
                        .collect(Collectors.toSet()),
                copy.resolve("target"));
        if (Files.isDirectory(copy)) {
            finder.search(isRelease());
        }
        return Request.in(copy).root(root).specs(finder.specs()).version(version());
    }
}
