package dev.reliabilitygate.maven.mojos;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks git about one repository, without a shell and without changing anything. */
record Git(Path top) {
    /** Empty if the folder is in no work tree. */
    static Optional<Git> around(Path folder) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(above -> Files.exists(above.resolve(".git")))
                .findFirst()
                .map(Git::new);
    }

    /** Starts to ask for the {@link #revision}, which in a large work tree takes a while. */
    Supplier<String> revisionInTheBackground() {
        return CompletableFuture.supplyAsync(this::revision)::join;
    }

    /** The commit, and whether tracked files differ from it; empty if git cannot say. */
    String revision() {
        try {
            String status = text("status", "--porcelain=v2", "--branch", "--untracked-files=no")
                    .orElse("");
            Matcher commit = Pattern.compile("# branch.oid (\\p{XDigit}{12})").matcher(status);
            return !commit.find()
                    ? ""
                    : commit.group(1)
                            + (status.lines().allMatch(line -> line.startsWith("#"))
                                    ? ""
                                    : ", with uncommitted changes");
        } catch (IOException notInstalled) {
            return "";
        }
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
