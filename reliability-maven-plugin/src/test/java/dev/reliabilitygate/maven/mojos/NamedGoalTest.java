package dev.reliabilitygate.maven.mojos;

import static dev.reliabilitygate.maven.mojos.Builds.configured;
import static dev.reliabilitygate.maven.mojos.Builds.namedCheck;
import static dev.reliabilitygate.maven.mojos.Builds.project;
import static dev.reliabilitygate.maven.mojos.Builds.session;
import static dev.reliabilitygate.maven.mojos.Builds.set;
import static dev.reliabilitygate.maven.mojos.Builds.withPlugin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.execution.BuildFailure;
import org.apache.maven.execution.BuildSuccess;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.lifecycle.MavenExecutionPlan;
import org.apache.maven.lifecycle.internal.ExecutionPlanItem;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamedGoalTest {
    private static final String NO_ID = "default-cli";

    @TempDir
    Path folder;

    /** Each run that Maven was asked for, as the module and the task without the plugin's name. */
    private final List<String> runs = new ArrayList<>();

    private final Set<String> failing = new HashSet<>();

    private static <T> T stub(Class<T> role, InvocationHandler handler) {
        return role.cast(Proxy.newProxyInstance(role.getClassLoader(), new Class<?>[] {role}, handler));
    }

    /** A session whose Maven only records what it is asked to run. */
    private MavenSession build(MavenProject... projects) {
        LifecycleExecutor planner =
                stub(LifecycleExecutor.class, (self, method, arguments) -> plan(((String[]) arguments[1])[0]));
        BuildPluginManager runner = stub(BuildPluginManager.class, (self, method, arguments) -> {
            execute((MavenSession) arguments[0], (MojoExecution) arguments[1]);
            return null;
        });
        return session(
                stub(
                        PlexusContainer.class,
                        (self, method, arguments) -> arguments[0].equals(LifecycleExecutor.class) ? planner : runner),
                List.of(projects));
    }

    private static MavenExecutionPlan plan(String task) {
        return new MavenExecutionPlan(
                List.of(new ExecutionPlanItem(namedCheck(task.replace(Modules.PLUGIN + ":", "")))), null);
    }

    private void execute(MavenSession session, MojoExecution execution) throws MojoFailureException {
        assertThat(session.getProjects()).hasSize(1);
        String module = session.getCurrentProject().getArtifactId();
        runs.add(module + " " + execution.getExecutionId());
        if (failing.contains(module)) {
            throw new MojoFailureException("a miss");
        }
    }

    private static NamedGoal goal(MavenSession session, String id) {
        return new NamedGoal(session, namedCheck(id), new RecordedLog());
    }

    private MavenProject top(String... modules) throws IOException {
        return project(folder.resolve("top"), modules);
    }

    private MavenProject module(String path, String... modules) throws IOException {
        return project(folder.resolve("top").resolve(path), modules);
    }

    /** Of its two executions, only the second has a configuration of its own. */
    private MavenProject withTwoExecutions(MavenProject project) {
        withPlugin(project, "flight", "ground")
                .getPlugin(Modules.PLUGIN)
                .getExecutions()
                .get(1)
                .setConfiguration(new Xpp3Dom("configuration"));
        return project;
    }

    @Test
    void aLoneProjectWithOneConfigurationNeedsNoSecondRun() throws Exception {
        assertThat(goal(build(top()), NO_ID).mustBeHandedOn()).isFalse();
        assertThat(goal(build(withPlugin(top(), "gate")), NO_ID).mustBeHandedOn())
                .isFalse();
    }

    @Test
    void aBuildWithModulesOrWithConfiguredExecutionsDoes() throws Exception {
        assertThat(goal(build(top("obc"), module("obc")), NO_ID).mustBeHandedOn())
                .isTrue();
        assertThat(goal(build(withTwoExecutions(top())), NO_ID).mustBeHandedOn())
                .isTrue();
    }

    @Test
    void aRunThatWasHandedOnIsNotHandedOnAgain() throws Exception {
        assertThat(goal(build(withTwoExecutions(top())), "ground").mustBeHandedOn())
                .isFalse();
    }

    @Test
    void oneExecutionWithItsOwnConfigurationMakesEachOfThemRun() throws Exception {
        goal(build(withTwoExecutions(top())), NO_ID).runOnEveryModule();
        assertThat(runs).containsExactly("top 1.0:check@flight", "top 1.0:check@ground");
    }

    @Test
    void aNamedExecutionRunsAloneWhereAModuleHasIt() throws Exception {
        MavenProject psu = withPlugin(module("psu"), "a", "b");
        psu.getPlugin(Modules.PLUGIN).setConfiguration(new Xpp3Dom("configuration"));
        goal(build(withTwoExecutions(top("psu")), psu), "ground").runOnEveryModule();
        assertThat(runs).containsExactly("top 1.0:check@ground", "psu 1.0:check@a", "psu 1.0:check@b");
    }

    @Test
    void modulesThatDoNotRunTheCheckAreLeftToAParentThatDoes() throws Exception {
        goal(build(withPlugin(top("boards"), "gate"), module("boards", "obc"), module("boards/obc")), NO_ID)
                .runOnEveryModule();
        assertThat(runs).containsExactly("top 1.0:check@default-cli");
    }

    @Test
    void withoutSuchAParentEveryModuleIsChecked() throws Exception {
        goal(build(top("obc"), module("obc")), NO_ID).runOnEveryModule();
        assertThat(runs).containsExactly("top 1.0:check@default-cli", "obc 1.0:check@default-cli");
    }

    @Test
    void aParentThatIsNotBuiltNowCannotAnswerForItsModule() throws Exception {
        MavenProject module = module("obc");
        MavenSession session = build(withPlugin(top("obc"), "gate"), module);
        session.setProjects(List.of(module));
        goal(session, NO_ID).runOnEveryModule();
        assertThat(runs).containsExactly("obc 1.0:check@default-cli");
    }

    @Test
    void anUnboundExecutionRunsWhenItIsNamed() throws Exception {
        MavenProject module = withPlugin(module("obc"), "by-hand");
        module.getPlugin(Modules.PLUGIN).getExecutions().get(0).setPhase("none");
        goal(build(withPlugin(top("obc"), "gate"), module), "by-hand").runOnEveryModule();
        assertThat(runs).contains("obc 1.0:check@by-hand");
    }

    @Test
    void aModuleUsesItsOwnVersionUnlessTheCommandLineNamesOne() throws Exception {
        MavenProject project = withPlugin(top(), "gate");
        project.getPlugin(Modules.PLUGIN).setVersion("0.9");
        MavenSession session = build(project);
        goal(session, NO_ID).runOnEveryModule();
        session.getRequest().setGoals(List.of("clean", Modules.PLUGIN + ":1.0:check"));
        goal(session, NO_ID).runOnEveryModule();
        assertThat(runs).containsExactly("top 0.9:check@default-cli", "top 1.0:check@default-cli");
    }

    @Test
    void aFailureStopsNoOtherModuleAndEachIsNamed() throws Exception {
        failing.addAll(List.of("top", "psu"));
        MavenProject passes = module("obc");
        MavenProject fails = module("psu");
        MavenSession session = build(top("obc", "psu"), passes, fails);
        assertThatThrownBy(() -> goal(session, NO_ID).runOnEveryModule())
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll("reliability:check failed in top, psu.", "In top: a miss", "In psu: a miss");
        assertThat(session.getResult().getBuildSummary(passes)).isInstanceOf(BuildSuccess.class);
        assertThat(session.getResult().getBuildSummary(fails)).isInstanceOf(BuildFailure.class);
    }

    @Test
    void theMojoHandsItsGoalOnInsteadOfRunningIt() throws Exception {
        MavenProject top = top("obc");
        CheckMojo mojo = configured(new CheckMojo(), top, build(top, module("obc")));
        set(mojo, "execution", namedCheck(NO_ID));
        mojo.execute();
        assertThat(runs).hasSize(2);
    }
}
