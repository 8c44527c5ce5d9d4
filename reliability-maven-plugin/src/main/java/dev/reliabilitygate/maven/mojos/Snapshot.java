package dev.reliabilitygate.maven.mojos;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A git revision in a temporary folder. Specs are there from the start, and other files come when they are asked for. */
final class Snapshot implements AutoCloseable {
    private static final Pattern NEEDED_AT_ONCE = Pattern.compile("(?i).*\\.(?:ya?ml|kicad_pro)|(?:.*/)?pom\\.xml");
    private static final int MOST_LINKS = 8;

    /** A file in a commit of the repository or of one of its submodules. */
    private record Blob(Git git, String commit, String path, boolean link) {}

    private final Path folder;
    private final Map<Path, Blob> blobs = new HashMap<>();

    private Snapshot(Path folder) {
        this.folder = folder;
    }

    static Snapshot of(Git git, String revision) throws IOException {
        Optional<String> commit = git.commit(revision);
        if (commit.isEmpty()) {
            boolean shallow =
                    git.text("rev-parse", "--is-shallow-repository").orElse("").startsWith("true");
            throw new BadParameter(
                    "against",
                    "'" + revision + "' is no folder, and git knows no such revision"
                            + (shallow
                                    ? " in this shallow clone; fetch the history, as with 'git fetch --unshallow' or 'fetch-depth: 0'"
                                    : "; check its spelling, or fetch it"));
        }
        Snapshot snapshot = new Snapshot(Files.createTempDirectory("reliability-against"));
        try {
            snapshot.list(git, commit.get(), snapshot.folder);
            snapshot.blobs.keySet().stream()
                    .filter(path -> NEEDED_AT_ONCE
                            .matcher(FolderMojo.relative(snapshot.folder, path))
                            .matches())
                    .forEach(snapshot::fetch);
        } catch (IOException | UncheckedIOException e) {
            snapshot.close();
            throw e;
        }
        return snapshot;
    }

    Path folder() {
        return folder;
    }

    /** A submodule that lacks its commit lists nothing, and a spec that needs its files says so. */
    private void list(Git git, String commit, Path under) throws IOException {
        for (String entry : git.text("ls-tree", "-r", "-z", "--full-tree", commit)
                .orElse("")
                .split("\0", -1)) {
            String[] fields = entry.split("[ \t]", 4);
            Path path = fields.length < 4 ? null : within(under, fields[3]);
            if (path != null && !fields[1].equals("commit")) {
                blobs.put(path, new Blob(git, commit, fields[3], fields[0].equals("120000")));
            } else if (path != null && Files.exists(git.top().resolve(fields[3]).resolve(".git"))) {
                list(new Git(git.top().resolve(fields[3])), fields[2], path);
            }
        }
    }

    /** Null for a name that leaves the folder, or that this system cannot have. */
    private @Nullable Path within(Path base, String name) {
        try {
            Path path = base.resolve(name).normalize();
            return path.startsWith(folder) ? path : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** Puts the file in place, if the revision has it. A link gives what it leads to. */
    void fetch(Path path) {
        try {
            Path source = Files.exists(path) ? null : path;
            for (int links = 0; source != null && links < MOST_LINKS; links++) {
                Blob blob = blobs.get(source);
                // The filters give a file that Git LFS keeps, and not its pointer.
                byte[] content = blob == null
                        ? null
                        : blob.git()
                                .bytes(
                                        "cat-file",
                                        blob.link() ? "blob" : "--filters",
                                        blob.commit() + ":" + blob.path())
                                .orElse(null);
                if (blob == null || content == null) {
                    return;
                }
                if (!blob.link()) {
                    Files.createDirectories(requireNonNull(path.getParent()));
                    Files.write(path, content);
                    return;
                }
                source = within(requireNonNull(source.getParent()), new String(content, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
