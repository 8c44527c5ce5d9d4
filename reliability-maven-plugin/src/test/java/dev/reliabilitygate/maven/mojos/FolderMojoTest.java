package dev.reliabilitygate.maven.mojos;

import static dev.reliabilitygate.maven.mojos.Builds.configured;
import static dev.reliabilitygate.maven.mojos.Builds.namedCheck;
import static dev.reliabilitygate.maven.mojos.Builds.project;
import static dev.reliabilitygate.maven.mojos.Builds.session;
import static dev.reliabilitygate.maven.mojos.Builds.set;
import static dev.reliabilitygate.maven.mojos.Builds.withPlugin;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderMojoTest {
    @TempDir
    Path top;

    /** The mojo in the first of these projects. */
    private static FolderMojo mojoIn(MavenProject... build) {
        return configured(new CheckMojo(), build[0], session(build));
    }

    private static FolderMojo namedIn(MavenProject... build) {
        FolderMojo mojo = mojoIn(build);
        set(mojo, "execution", namedCheck("default-cli"));
        return mojo;
    }

    @Test
    void theRootIsTheWorkTreeUnlessOneIsSet() throws Exception {
        Files.createDirectory(top.resolve(".git"));
        FolderMojo mojo = mojoIn(project(top.resolve("hw/obc")));
        assertThat(mojo.root()).isEqualTo(top);
        set(mojo, "root", top.resolve("hw").toFile());
        assertThat(mojo.root()).isEqualTo(top.resolve("hw"));
    }

    @Test
    void withoutGitTheRootIsTheHighestFolderOfTheBuildAboveTheModule() throws Exception {
        FolderMojo mojo = mojoIn(
                project(top.resolve("hw/boards/obc")),
                project(top.resolve("hw")),
                project(top.resolve("hw/boards")),
                project(top.resolve("fw")));
        assertThat(mojo.root()).isEqualTo(top.resolve("hw"));
    }

    @Test
    void aParentOnDiskCountsAlsoWhenMavenStartsInTheModule() throws Exception {
        MavenProject parent = project(top.resolve("hw"));
        parent.setParent(new MavenProject());
        MavenProject module = project(top.resolve("hw/obc"));
        module.setParent(parent);
        assertThat(mojoIn(module).root()).isEqualTo(top.resolve("hw"));
    }

    @Test
    void withoutAPomItWorksInTheCurrentFolder() {
        MavenSession session = session(new MavenProject());
        session.setAllProjects(null);
        FolderMojo mojo = configured(new CheckMojo(), session.getCurrentProject(), session);
        assertThat(mojo.directory()).isEqualTo(Path.of("").toAbsolutePath());
        assertThat(mojo.buildFolder()).isEqualTo(Path.of("target").toAbsolutePath());
        assertThat(mojo.otherModules()).isEmpty();
    }

    @Test
    void theBuildFolderIsThePomsOwn() throws Exception {
        MavenProject project = project(top);
        project.getBuild().setDirectory(top.resolve("out").toString());
        assertThat(mojoIn(project).buildFolder()).isEqualTo(top.resolve("out"));
    }

    @Test
    void theOtherModulesAreThoseOfTheBuildAndThoseThatThePomLists() throws Exception {
        assertThat(mojoIn(project(top, "obc"), project(top.resolve("psu"))).otherModules())
                .containsOnly(top.resolve("obc"), top.resolve("psu"));
    }

    @Test
    void aProjectMustHaveSpecsUnlessItHasModules() throws Exception {
        assertThat(mojoIn(project(top)).expectsSpecs()).isTrue();
        assertThat(namedIn(project(top)).expectsSpecs()).isTrue();
        assertThat(mojoIn(project(top, "obc")).expectsSpecs()).isFalse();
    }

    @Test
    void aModuleThatOnlyTheCommandLineReachesNeedsNoSpecs() throws Exception {
        assertThat(namedIn(project(top.resolve("firmware")), project(top)).expectsSpecs())
                .isFalse();
        assertThat(namedIn(withPlugin(project(top.resolve("obc")), "gate"), project(top))
                        .expectsSpecs())
                .isTrue();
    }

    @Test
    void declaringThePluginAsksForSpecsOnlyIfNoModuleRunsTheCheck() throws Exception {
        MavenProject declares = withPlugin(project(top.resolve("obc")));
        assertThat(namedIn(declares, project(top)).expectsSpecs()).isTrue();
        assertThat(namedIn(declares, withPlugin(project(top), "gate")).expectsSpecs())
                .isFalse();
    }

    @Test
    void onlyANamedGoalInAProjectWithoutTheCheckReachesEveryModule() throws Exception {
        assertThat(namedIn(project(top)).modules().onEveryModule()).isTrue();
        assertThat(namedIn(withPlugin(project(top), "gate")).modules().onEveryModule())
                .isFalse();
        assertThat(mojoIn(project(top)).modules().onEveryModule()).isFalse();
    }
}
