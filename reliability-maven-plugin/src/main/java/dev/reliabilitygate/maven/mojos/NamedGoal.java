package dev.reliabilitygate.maven.mojos;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.maven.execution.BuildFailure;
import org.apache.maven.execution.BuildSuccess;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.repository.exception.ComponentLookupException;

/**
 * A goal that is named on the command line. Maven runs a goal that needs no POM only once, on the top project, so that run
 * has to hand the goal on: to each module, with the configuration that the module has under {@code verify}.
 */
final class NamedGoal {
    private record Failure(MavenProject module, Exception reason) {}

    private final MavenSession session;
    private final MojoExecution named;
    private final Log log;

    NamedGoal(MavenSession session, MojoExecution named, Log log) {
        this.session = session;
        this.named = named;
        this.log = log;
    }

    /** False if the run that Maven started is all there is to do. That holds for each run that this class starts, too. */
    boolean mustBeHandedOn() {
        return session.getProjects().size() > 1
                || !executionIds(session.getCurrentProject()).equals(List.of(named.getExecutionId()));
    }

    /** Goes on after a failure, so that no module keeps the reports of an earlier run. */
    void runOnEveryModule() throws MojoFailureException {
        List<Failure> failures = new ArrayList<>();
        for (MavenProject module : session.getProjects()) {
            long start = System.currentTimeMillis();
            List<Failure> own = runOn(module);
            summarise(module, System.currentTimeMillis() - start, own);
            failures.addAll(own);
        }
        if (!failures.isEmpty()) {
            throw together(failures);
        }
    }

    private List<Failure> runOn(MavenProject module) {
        if (isLeftToParent(module) && !hasNamedExecution(module)) {
            log.info("");
            log.info("The module " + module.getArtifactId()
                    + " does not run reliability:check, so its parent's check fails if it has specs.");
            return List.of();
        }
        List<Failure> failures = new ArrayList<>();
        for (String id : executionIds(module)) {
            log.info("");
            log.info("--- " + goal() + " (" + id + ") in " + module.getArtifactId() + " ---");
            try {
                execute(module, id);
            } catch (Exception e) {
                failures.add(new Failure(module, e));
            }
        }
        return failures;
    }

    /** Lets Maven configure and run the goal, in a session in which the module is the only one to build. */
    private void execute(MavenProject module, String id) throws Exception {
        MavenSession alone = session.clone();
        alone.setProjects(List.of(module));
        String task = Modules.PLUGIN + ":" + versionFor(module) + ":" + named.getGoal() + "@" + id;
        List<MojoExecution> plan = component(LifecycleExecutor.class)
                .calculateExecutionPlan(alone, task)
                .getMojoExecutions();
        for (MojoExecution execution : plan) {
            component(BuildPluginManager.class).executeMojo(alone, execution);
        }
    }

    /** The named execution if the module has it; else those of {@code verify}, if they are configured in their own way. */
    private List<String> executionIds(MavenProject module) {
        Plugin plugin = module.getPlugin(Modules.PLUGIN);
        if (plugin == null || hasNamedExecution(module)) {
            return List.of(named.getExecutionId());
        }
        List<PluginExecution> checks = Modules.checksOf(module);
        if (checks.stream().allMatch(check -> Objects.equals(check.getConfiguration(), plugin.getConfiguration()))) {
            return List.of(named.getExecutionId());
        }
        return checks.stream().map(PluginExecution::getId).toList();
    }

    private boolean hasNamedExecution(MavenProject module) {
        Plugin plugin = module.getPlugin(Modules.PLUGIN);
        return plugin != null
                && plugin.getExecutions().stream()
                        .anyMatch(execution -> named.getExecutionId().equals(execution.getId()));
    }

    /** Whether the module does not run the check, and a project above it that does will look for specs in it. */
    private boolean isLeftToParent(MavenProject module) {
        if (Modules.runsCheck(module)) {
            return false;
        }
        for (MavenProject parent : session.getAllProjects()) {
            if (!Modules.isModuleOf(parent, module)) {
                continue;
            }
            boolean runsNow = Modules.runsCheck(parent) && session.getProjects().contains(parent);
            if (runsNow || isLeftToParent(parent)) {
                return true;
            }
        }
        return false;
    }

    /** A version on the command line wins over the module's own. */
    private String versionFor(MavenProject module) {
        String running = named.getVersion();
        String inFull = Modules.PLUGIN + ":" + running + ":";
        boolean asked = session.getGoals().stream().anyMatch(task -> task.startsWith(inFull));
        Plugin plugin = module.getPlugin(Modules.PLUGIN);
        if (asked || plugin == null || plugin.getVersion() == null) {
            return running;
        }
        return plugin.getVersion();
    }

    /** Without this, Maven's summary would list the module as skipped. */
    private void summarise(MavenProject module, long millis, List<Failure> failures) {
        if (failures.isEmpty()) {
            session.getResult().addBuildSummary(new BuildSuccess(module, millis));
        } else {
            session.getResult().addBuildSummary(new BuildFailure(module, millis, together(failures)));
        }
    }

    private MojoFailureException together(List<Failure> failures) {
        String modules = failures.stream()
                .map(failure -> failure.module().getArtifactId())
                .distinct()
                .collect(Collectors.joining(", "));
        StringBuilder message = new StringBuilder(goal() + " failed in " + modules + ".\n");
        for (Failure failure : failures) {
            String reason = String.valueOf(failure.reason().getMessage()).strip();
            message.append("In " + failure.module().getArtifactId() + ": " + reason + "\n");
        }
        MojoFailureException all = new MojoFailureException(message.toString());
        failures.forEach(failure -> all.addSuppressed(failure.reason()));
        return all;
    }

    private String goal() {
        return "reliability:" + named.getGoal();
    }

    /** Looked up on demand, because injecting it would add to the start of every run. */
    @SuppressWarnings("deprecation")
    private <T> T component(Class<T> role) throws ComponentLookupException {
        return session.getContainer().lookup(role);
    }
}
