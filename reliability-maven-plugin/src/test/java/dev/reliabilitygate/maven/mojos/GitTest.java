package dev.reliabilitygate.maven.mojos;

import static dev.reliabilitygate.maven.mojos.Builds.commitAll;
import static dev.reliabilitygate.maven.mojos.Builds.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitTest {
    @TempDir
    Path top;

    @Test
    void theNearestWorkTreeAboveAFolderIsItsOwn() throws Exception {
        Files.createDirectory(top.resolve(".git"));
        write(top.resolve("psu/.git"), "gitdir: ../.git/modules/psu");
        assertThat(Git.around(top.resolve("obc/docs"))).contains(new Git(top));
        assertThat(Git.around(top.resolve("psu/docs"))).contains(new Git(top.resolve("psu")));
    }

    @Test
    void onlyAChangeToATrackedFileMarksTheRevision() throws Exception {
        write(top.resolve("bom.csv"), "R1");
        Git git = commitAll(top);
        String commit = git.commit("HEAD").orElseThrow().substring(0, 12);
        write(top.resolve("notes.txt"), "untracked");
        assertThat(git.revisionInTheBackground().get()).isEqualTo(commit);
        write(top.resolve("bom.csv"), "R1, R2");
        assertThat(git.revision()).isEqualTo(commit + ", with uncommitted changes");
    }

    @Test
    void aRepositoryWithoutCommitsHasNoRevision() throws Exception {
        Git git = new Git(top);
        assertThat(git.text("init", "-q")).isPresent();
        assertThat(git.revision()).isEmpty();
    }

    @Test
    void neitherAnUnknownNameNorAnOptionIsACommit() throws Exception {
        write(top.resolve("bom.csv"), "R1");
        Git git = commitAll(top);
        assertThat(git.commit("no-such-branch")).isEmpty();
        assertThat(git.commit("--all")).isEmpty();
    }
}
