package dev.reliabilitygate.maven.mojos;

import static dev.reliabilitygate.maven.mojos.Builds.project;
import static dev.reliabilitygate.maven.mojos.Builds.withPlugin;
import static dev.reliabilitygate.maven.mojos.Builds.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.check.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModulesTest {
    @TempDir
    Path top;

    private final List<String> problems = new ArrayList<>();
    private final List<Request.Stray> strays = new ArrayList<>();

    /** The first project accounts for its modules. */
    private void account(boolean onEveryModule, MavenProject... build) throws IOException {
        new Modules(build[0], List.of(build), onEveryModule).account(top, new SpecNames(null, null), problems, strays);
    }

    private MavenProject moduleWithASpec(String folder) throws IOException {
        write(top.resolve(folder).resolve("reliability.yaml"), Builds.PASSES);
        return project(top.resolve(folder));
    }

    @Test
    void aModuleThatRunsTheCheckLooksAfterItself() throws Exception {
        account(false, project(top, "obc"), withPlugin(moduleWithASpec("obc"), "gate"));
        assertThat(problems).isEmpty();
        assertThat(strays).isEmpty();
    }

    @Test
    void aModuleThatHasSpecsAndDoesNotRunTheCheckIsAProblem() throws Exception {
        account(false, project(top, "obc", "firmware"), moduleWithASpec("obc"), project(top.resolve("firmware")));
        assertThat(problems)
                .singleElement()
                .asString()
                .startsWith("the module obc does not run reliability:check, so nobody checks obc/reliability.yaml");
    }

    @Test
    void itIsNoProblemWhereTheGoalIsHandedOnToEveryModule() throws Exception {
        account(true, project(top, "obc"), moduleWithASpec("obc"));
        assertThat(problems).isEmpty();
    }

    @Test
    void theModulesOfAModuleThatDoesNotRunTheCheckAreAccountedForToo() throws Exception {
        MavenProject boards = project(top.resolve("boards"), "obc", "psu");
        account(
                false,
                project(top, "boards"),
                boards,
                moduleWithASpec("boards/obc"),
                withPlugin(moduleWithASpec("boards/psu"), "gate"));
        assertThat(problems).singleElement().asString().startsWith("the module obc ");
    }

    @Test
    void aModuleOutsideThisBuildIsAStrayIfItHasSpecs() throws Exception {
        moduleWithASpec("obc");
        project(top.resolve("firmware"));
        account(false, project(top, "obc", "firmware", "missing"), new MavenProject());
        assertThat(strays).extracting(Request.Stray::path).containsExactly(top.resolve("obc"));
        assertThat(problems).isEmpty();
    }

    @Test
    void aModuleInItsParentsFolderIsNotBelowIt() throws Exception {
        write(top.resolve("reliability.yaml"), Builds.PASSES);
        MavenProject parent = project(top, "second-pom.xml");
        MavenProject module = new MavenProject();
        module.setFile(write(top.resolve("second-pom.xml"), "").toFile());
        account(false, parent, module);
        assertThat(Modules.isModuleOf(parent, module)).isFalse();
        assertThat(problems).isEmpty();
    }

    @Test
    void aModuleMayBeNamedByItsPom() throws Exception {
        MavenProject module = project(top.resolve("obc"));
        assertThat(Modules.isModuleOf(project(top, "obc/pom.xml"), module)).isTrue();
        assertThat(Modules.isModuleOf(project(top, "psu"), module)).isFalse();
    }

    @Test
    void anExecutionThatIsUnboundOrOfAnotherGoalDoesNotRunTheCheck() throws Exception {
        MavenProject project = withPlugin(project(top), "unbound", "freezing");
        List<PluginExecution> executions = project.getPlugin(Modules.PLUGIN).getExecutions();
        executions.get(0).setPhase("none");
        executions.get(1).setGoals(List.of("freeze"));
        assertThat(Modules.runsCheck(project)).isFalse();
    }

    @Test
    void theCheckOfAnotherPluginDoesNotCount() throws Exception {
        MavenProject project = withPlugin(project(top), "gate");
        project.getBuildPlugins().get(0).setArtifactId("spotless-maven-plugin");
        assertThat(Modules.runsCheck(project)).isFalse();
    }
}
