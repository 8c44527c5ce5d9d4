package dev.reliabilitygate.maven.mojos;

import static org.apache.maven.api.plugin.testing.MojoExtension.setVariableValueToObject;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@MojoTest
class AgainstTest {
    private static final String BOM =
            "Ref,Value,Footprint\nC1-C9,1uF 25V X7R,C_0603\nR1,1k,R_0603\nU1,STM32F103,LQFP-48\n";
    private static final String SPEC = """
    mission: {profile: geo, radiation: {dose: 5 krad}}
    units:
      board:
        bom:
          file: ../bom.csv
          rules: [{match: {designator: "C*"}, fides: {voltage: 9 V}}, {match: {value: "STM*"}, radiation: {rating: 30 krad}}]
        require: {fit: 5000, derating: {limits: {capacitor: {voltage: 60 %}}}}
    """;

    @TempDir
    Path folder;

    private void design(Path top, String bom, String spec) throws IOException {
        Files.writeString(Files.createDirectories(top.resolve("obc")).resolve("reliability.yaml"), spec);
        Files.writeString(top.resolve("bom.csv"), bom);
    }

    private String git(String... arguments) throws IOException {
        return new Git(folder).text(arguments).orElseThrow();
    }

    @BeforeEach
    void commitADesignAndChangeIt() throws IOException {
        design(folder, BOM, SPEC);
        git("init", "-q");
        git("add", ".");
        git(
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@example.org",
                "-c",
                "commit.gpgsign=false",
                "commit",
                "-q",
                "-m",
                "First");
        design(
                folder,
                BOM.replace("25V", "16V").replace("R1,", "R2,").replace("F103", "F405"),
                SPEC.replace("5000", "6000").replace("60 %", "70 %"));
    }

    private String summary(CheckMojo mojo, String against) throws Exception {
        setVariableValueToObject(mojo, "directory", folder.toFile());
        setVariableValueToObject(mojo, "root", folder.toFile());
        setVariableValueToObject(
                mojo, "outputDirectory", folder.resolve(".git/out").toFile());
        setVariableValueToObject(mojo, "against", against);
        mojo.setLog(new RecordedLog());
        mojo.execute();
        return Files.readString(folder.resolve(".git/out/summary.md"));
    }

    @Test
    @InjectMojo(goal = "check")
    void partsAreListedLargestFirstAndTheWorkTreeIsUntouched(CheckMojo mojo) throws Exception {
        String status = git("status", "--porcelain");
        assertThat(summary(mojo, "HEAD"))
                .containsSubsequence(
                        "the new part 'STM32F405' (board/U1) takes its dose rating from the wildcard rule",
                        "requirement loosened: board: derating of capacitor voltage",
                        "requirement loosened: board: fit",
                        "| changed | board/C1, C2",
                        "1uF 25V X7R",
                        "1uF 16V X7R",
                        "| added | board/R2",
                        "| removed | board/R1",
                        "dose margin 6");
        assertThat(git("status", "--porcelain")).isEqualTo(status);
        assertThat(folder.resolve(".git/out/index.html"))
                .content()
                .contains("Against HEAD", git("rev-parse", "HEAD").substring(0, 12) + ", with uncommitted changes");
        assertThat(folder.resolve(".git/out/results.json")).content().contains("\"changes\"", "\"fitChange\"");
    }

    @Test
    @InjectMojo(goal = "check")
    void aFolderServesTooAndASpecThatIsGoneIsNamed(CheckMojo mojo, @TempDir Path copy) throws Exception {
        design(copy, BOM, SPEC);
        Files.writeString(copy.resolve("old.reliability.yaml"), "units: {fan: {rate: 1 FIT, require: {fit: 2}}}");
        assertThat(summary(mojo, copy.toString()))
                .contains("| changed | board/C1", "this spec is gone", "requirement removed: fan: fit");
    }

    @Test
    @InjectMojo(goal = "check")
    void anUnknownRevisionIsRefusedAndAShallowCloneIsNamed(CheckMojo mojo) throws Exception {
        assertThatThrownBy(() -> summary(mojo, "--output=x")).hasMessageContaining("git knows no such revision");
        Files.writeString(folder.resolve(".git/shallow"), git("rev-parse", "HEAD"));
        assertThatThrownBy(() -> summary(mojo, "HEAD~1")).hasMessageContaining("shallow clone");
    }
}
