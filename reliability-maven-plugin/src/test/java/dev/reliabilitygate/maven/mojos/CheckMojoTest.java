package dev.reliabilitygate.maven.mojos;

import static dev.reliabilitygate.maven.mojos.Builds.commitAll;
import static dev.reliabilitygate.maven.mojos.Builds.configured;
import static dev.reliabilitygate.maven.mojos.Builds.logOf;
import static dev.reliabilitygate.maven.mojos.Builds.project;
import static dev.reliabilitygate.maven.mojos.Builds.session;
import static dev.reliabilitygate.maven.mojos.Builds.set;
import static dev.reliabilitygate.maven.mojos.Builds.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckMojoTest {
    @TempDir
    Path top;

    private MavenSession session;
    private CheckMojo mojo;

    @BeforeEach
    void configureACheckOfADesignThatPasses() throws IOException {
        write(top.resolve("reliability.yaml"), Builds.PASSES);
        MavenProject project = project(top);
        session = session(project);
        mojo = configured(new CheckMojo(), project, session);
    }

    private Path report() {
        return top.resolve("target/reliability/results.json");
    }

    private void commandLine(String parameter, String value) {
        session.getUserProperties().setProperty("reliability." + parameter, value);
    }

    private List<String> logAgainst(Object earlier) throws Exception {
        set(mojo, "against", earlier.toString());
        mojo.execute();
        return logOf(mojo);
    }

    @ParameterizedTest
    @CsvSource({"true, true", "' Yes ', true", "ON, true", "false, false", "no, false", "off, false"})
    void aSwitchTakesTheUsualWords(String word, boolean value) {
        assertThat(SpecsMojo.flag("release", word)).isEqualTo(value);
    }

    @Test
    void aSkippedRunRemovesTheLastVerdict() throws Exception {
        mojo.execute();
        assertThat(report()).exists();
        set(mojo, "skip", true);
        mojo.execute();
        assertThat(report()).doesNotExist();
    }

    @Test
    void aReleaseOnTheCommandLineWinsOverThePom() {
        commandLine("release", "true");
        assertThatThrownBy(mojo::execute).hasMessageContaining("needs the lock");
    }

    @Test
    void theCommandLineDoesNotTurnOffAReleaseThatThePomAsksFor() {
        commandLine("release", "false");
        assertThat(mojo.isRelease()).isFalse();
        set(mojo, "release", "true");
        assertThat(mojo.isRelease()).isTrue();
    }

    @Test
    void aReleaseIsSkippedOnlyFromTheCommandLine() throws Exception {
        set(mojo, "release", "true");
        set(mojo, "skip", true);
        assertThatThrownBy(mojo::execute).hasMessageContaining("needs the lock");
        commandLine("skip", "true");
        mojo.execute();
        assertThat(logOf(mojo)).last().asString().contains("not checked");
    }

    @Test
    void aModuleWhoseSpecsNobodyChecksFailsItsParentEvenIfMissesOnlyWarn() throws Exception {
        write(top.resolve("obc/reliability.yaml"), Builds.PASSES);
        MavenProject parent = project(top, "obc");
        CheckMojo inTheParent = configured(new CheckMojo(), parent, session(parent, project(top.resolve("obc"))));
        set(inTheParent, "failOnViolation", "false");
        assertThatThrownBy(inTheParent::execute).hasMessageContaining("the module obc does not run reliability:check");
    }

    @Test
    void reportsThatCannotBeWrittenFailTheBuild() throws Exception {
        write(top.resolve("target"), "a file in the way");
        assertThatThrownBy(mojo::execute)
                .isInstanceOf(MojoExecutionException.class)
                .hasMessageStartingWith("Cannot write the reports");
    }

    @Test
    void aBlankAgainstComparesNothing() throws Exception {
        assertThat(logAgainst(" ")).noneMatch(line -> line.startsWith("Against"));
    }

    @Test
    void aRevisionIsRefusedOutsideAWorkTree() {
        assertThatThrownBy(() -> logAgainst("main"))
                .hasMessage("reliability.against: 'main' is no folder, and the design is in no git work tree");
    }

    @ParameterizedTest
    @ValueSource(strings = {"reliability.yaml", "hw/reliability.yaml"})
    void anEarlierFolderMayBeACopyOfTheDirectoryOrOfTheWholeRoot(String spec, @TempDir Path copy) throws Exception {
        write(top.resolve("hw/reliability.yaml"), Builds.PASSES);
        write(copy.resolve(spec), Builds.PASSES);
        set(mojo, "directory", top.resolve("hw").toFile());
        assertThat(logAgainst(copy)).anyMatch(line -> line.endsWith("nothing has changed."));
    }

    @Test
    void anEarlierDesignThatMissedChangesNoVerdict() throws Exception {
        write(top.resolve(".old/reliability.yaml"), Builds.MISSES);
        assertThat(logAgainst(top.resolve(".old")))
                .anyMatch(line -> line.contains("was 20 FIT (fail), now 5 FIT (pass)"));
    }

    @Test
    void aDirectoryThatTheRevisionLacksHoldsOnlyNewSpecs() throws Exception {
        commitAll(top);
        write(top.resolve("psu/reliability.yaml"), Builds.PASSES);
        set(mojo, "directory", top.resolve("psu").toFile());
        assertThat(logAgainst("HEAD")).anyMatch(line -> line.contains("this spec is new"));
    }
}
