package dev.reliabilitygate.maven.mojos;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks git about one repository, without a shell and without changing anything. */
record Git(Path top) {
    /** Empty if the folder is in no work tree. */
    static Optional<Git> around(Path folder) {
        for (Path above = folder; above != null; above = above.getParent()) {
            if (Files.exists(above.resolve(".git"))) {
                return Optional.of(new Git(above));
            }
        }
        return Optional.empty();
    }

    /** Starts to ask for the {@link #revision}, which in a large work tree takes a while. */
    Supplier<String> revisionInTheBackground() {
        FutureTask<String> revision = new FutureTask<>(this::revision);
        new Thread(revision, "reliability-git").start();
        return () -> await(revision);
    }

    private static String await(Future<String> revision) {
        try {
            return revision.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "";
        }
    }

    /** The commit, and whether tracked files differ from it; empty if git cannot say. */
    String revision() {
        try {
            return revisionIn(text("status", "--porcelain=v2", "--branch", "--untracked-files=no")
                    .orElse(""));
        } catch (IOException notInstalled) {
            return "";
        }
    }

    /** Lines that begin with # are git's headers, and each other line is a changed file. */
    private static String revisionIn(String status) {
        Matcher commit = Pattern.compile("# branch.oid (\\p{XDigit}{12})").matcher(status);
        if (!commit.find()) {
            return "";
        }
        for (String line : status.split("\n")) {
            if (!line.startsWith("#")) {
                return commit.group(1) + ", with uncommitted changes";
            }
        }
        return commit.group(1);
    }

    Optional<String> text(String... arguments) throws IOException {
        return bytes(arguments).map(output -> new String(output, StandardCharsets.UTF_8));
    }

    /** Empty if git fails. */
    Optional<byte[]> bytes(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of("git", "--no-optional-locks", "-c", "core.fsmonitor=false", "-C", top.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        // A git hook sets these for its own repository, which a submodule is not.
        builder.environment().keySet().removeAll(Set.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
        builder.environment().put("GIT_TERMINAL_PROMPT", "0");
        Process git = builder.start();
        git.getOutputStream().close();
        try (InputStream output = git.getInputStream()) {
            byte[] bytes = output.readAllBytes();
            return git.waitFor() == 0 ? Optional.of(bytes) : Optional.empty();
        } catch (InterruptedException e) {
            git.destroy();
            Thread.currentThread().interrupt();
            throw new IOException("git was interrupted", e);
        }
    }

    /** The commit that a revision names; empty if there is none. An option is no revision. */
    Optional<String> commit(String revision) throws IOException {
        return revision.startsWith("-")
                ? Optional.empty()
                : text("rev-parse", "--verify", "--quiet", revision + "^{commit}")
                        .map(String::strip);
    }
}
