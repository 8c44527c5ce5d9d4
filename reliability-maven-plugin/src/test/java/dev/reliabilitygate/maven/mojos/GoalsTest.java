package dev.reliabilitygate.maven.mojos;

import static org.apache.maven.api.plugin.testing.MojoExtension.setVariableValueToObject;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoParameter;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@MojoTest
class GoalsTest {
    private static final String PASSES = "units:\n  cpu:\n    rate: 5 FIT\n    require: {life: 100000 h}\n";
    private static final String MISSES = PASSES.replace("5 FIT", "30 FIT");

    @TempDir
    Path folder;

    private final RecordedLog log = new RecordedLog();

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private void run(FolderMojo mojo) throws Exception {
        setVariableValueToObject(mojo, "directory", folder.toFile());
        setVariableValueToObject(mojo, "root", folder.toFile());
        if (mojo instanceof CheckMojo) {
            setVariableValueToObject(
                    mojo,
                    "outputDirectory",
                    folder.resolve("target/reliability").toFile());
        }
        mojo.setLog(log);
        mojo.execute();
    }

    @Test
    @InjectMojo(goal = "check")
    void aPassLogsOneAlignedTable(CheckMojo mojo) throws Exception {
        write("reliability.yaml", PASSES);
        run(mojo);
        assertThat(log.lines)
                .containsSequence(
                        "  Unit  Requirement     Required            Actual              Margin  Verdict",
                        "  cpu   life at 99.9 %  100,000 h (11.4 y)  200,100 h (22.8 y)  2x      pass");
    }

    @Test
    @InjectMojo(goal = "check")
    void aMissIsInTheExceptionWithItsLineAndTheReportsAreWrittenFirst(CheckMojo mojo) throws Exception {
        write("obc/reliability.yaml", MISSES);
        assertThatThrownBy(() -> run(mojo))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll("obc/reliability.yaml:4: cpu: life at 99.9 % is 33,350 h", "remedy:");
        assertThat(folder.resolve("target/reliability/results.json")).content().contains("\"verdict\": \"fail\"");
    }

    @Test
    @InjectMojo(goal = "check")
    @MojoParameter(name = "failOnViolation", value = "false")
    void warnOnlyLetsAMissThroughButNeverAnInvalidSpec(CheckMojo mojo) throws Exception {
        write("reliability.yaml", MISSES);
        run(mojo);
        assertThat(log.lines).anyMatch(line -> line.startsWith("WARN reliability.yaml:4: cpu"));
        write("other.reliability.yml", "units: {u: {rate: 5}}");
        assertThatThrownBy(() -> run(mojo)).hasMessageContaining("other.reliability.yml:1:19");
    }

    @Test
    @InjectMojo(goal = "check")
    @MojoParameter(name = "failOnViolation", value = "false")
    @MojoParameter(name = "release", value = "true")
    void aReleaseCannotBeSoftened(CheckMojo mojo) throws Exception {
        write("reliability.yaml", PASSES);
        assertThatThrownBy(() -> run(mojo)).hasMessageContaining("needs the lock");
    }

    @Test
    @InjectMojo(goal = "check")
    @MojoParameter(name = "failOnViolation", value = "ture")
    void aMistypedSwitchDoesNotOpenTheGate(CheckMojo mojo) throws Exception {
        write("reliability.yaml", MISSES);
        assertThatThrownBy(() -> run(mojo)).hasMessageContaining("'ture' must be true or false");
    }

    @Test
    @InjectMojo(goal = "check")
    void noSpecIsAFailureUnlessThatIsAllowed(CheckMojo mojo) throws Exception {
        assertThatThrownBy(() -> run(mojo)).hasMessageContaining("no reliability spec was found");
        setVariableValueToObject(mojo, "failIfNoSpecs", "false");
        run(mojo);
        assertThat(log.lines).anyMatch(line -> line.contains("nothing was checked"));
    }

    @Test
    @InjectMojo(goal = "check")
    @MojoParameter(name = "skip", value = "true")
    void skippingIsSaidAloud(CheckMojo mojo) throws Exception {
        run(mojo);
        assertThat(log.lines).singleElement().asString().startsWith("WARN").contains("not checked");
    }

    @Test
    @InjectMojo(goal = "check")
    void specsAreFoundInAnyLetterCaseButNotInBuildOrHiddenFolders(CheckMojo mojo) throws Exception {
        for (String name : List.of(
                "Reliability.YML",
                "a/b/psu.reliability.yaml",
                "target/reliability.yaml",
                ".old/reliability.yaml",
                "unreliability.yaml",
                "drafts/reliability.yaml")) {
            write(name, PASSES);
        }
        setVariableValueToObject(mojo, "excludes", List.of("drafts/**"));
        run(mojo);
        assertThat(log.lines)
                .filteredOn(line -> line.toLowerCase(Locale.ROOT).matches(".*\\.ya?ml"))
                .containsExactly("Reliability.YML", "a/b/psu.reliability.yaml");
    }

    @Test
    @InjectMojo(goal = "check")
    void aGlobThatMavenSplitAtItsCommaIsPutTogetherAgain(CheckMojo mojo) throws Exception {
        write("design.yml", PASSES);
        setVariableValueToObject(mojo, "includes", List.of("**/*.{yaml", "yml}"));
        run(mojo);
        assertThat(log.lines).contains("design.yml");
    }

    @Test
    @InjectMojo(goal = "check")
    void aNameCannotForgeALogLine(CheckMojo mojo) throws Exception {
        write("reliability.yaml", MISSES.replace("cpu", "\"a\\n[INFO] BUILD SUCCESS\\e[2J\""));
        assertThatThrownBy(() -> run(mojo)).hasMessageContaining("a [INFO] BUILD SUCCESS [2J");
        assertThat(log.lines).noneMatch(line -> line.contains("\n") || line.contains("\u001b"));
    }

    @Test
    @InjectMojo(goal = "explain")
    @MojoParameter(name = "unit", value = "cpu")
    void explainLogsATreeOrSaysWhatItLacks(ExplainMojo mojo) throws Exception {
        write("reliability.yaml", PASSES);
        run(mojo);
        assertThat(log.lines).contains("  rate: 5 FIT = 5 FIT  [reliability.yaml:3]");
        setVariableValueToObject(mojo, "unit", "cpuu");
        assertThatThrownBy(() -> run(mojo)).hasMessageContaining("did you mean 'cpu'");
    }

    @Test
    @InjectMojo(goal = "init")
    void initNeverOverwrites(InitMojo mojo) throws Exception {
        write("reliability.yaml", PASSES);
        assertThatThrownBy(() -> run(mojo)).hasMessageContaining("already exists");
        assertThat(folder.resolve("reliability.yaml")).hasContent(PASSES);
    }

    @Test
    @InjectMojo(goal = "freeze")
    void freezeRefusesAFailingDesign(FreezeMojo mojo) throws Exception {
        write("reliability.yaml", MISSES);
        assertThatThrownBy(() -> run(mojo)).hasMessageContainingAll("Nothing was frozen", "reliability.yaml:4");
        assertThat(folder.resolve("reliability.lock")).doesNotExist();
    }
}
