package dev.reliabilitygate.internal.input;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The one door to the file system for one spec: it keeps reads inside the root, and remembers what was read. */
public final class Workspace {
    private final Path root;
    private final Path base;
    private final Map<Path, InputFile> read = new LinkedHashMap<>();
    private final Consumer<Path> fetch;
    private long bytesRead;

    /** Files are named relative to {@code base}, and none outside {@code root} is read. */
    public Workspace(Path root, Path base) {
        this(root, base, path -> {});
    }

    /** {@code fetch} is told each file before it is read. */
    public Workspace(Path root, Path base, Consumer<Path> fetch) {
        this.fetch = fetch;
        this.root = root.toAbsolutePath().normalize();
        this.base = base.toAbsolutePath().normalize();
    }

    public static String relative(Path from, Path to) {
        return from.toAbsolutePath()
                .normalize()
                .relativize(to.toAbsolutePath().normalize())
                .toString()
                .replace(File.separatorChar, '/');
    }

    public String nameOf(Path path) {
        return relative(base, path);
    }

    /** Opens the file that {@code naming} calls {@code written}. */
    public InputFile open(InputFile naming, String written, Location at, int limit) {
        try {
            return open(naming.path().resolveSibling(written.replace('\\', '/')), written, at, limit);
        } catch (InvalidPathException e) {
            throw new Refusal(at, Words.quote(written) + " is not a usable file name here: " + e.getReason());
        }
    }

    public InputFile open(Path path, int limit) {
        return open(path, nameOf(path), Location.of(nameOf(path)), limit);
    }

    private InputFile open(Path given, String written, Location at, int limit) {
        Path path = given.toAbsolutePath().normalize();
        fetch.accept(path);
        String shown = "'" + written + "'";
        try {
            Path real = realFileWithinRoot(path, shown, at);
            InputFile known = read.get(real);
            if (known != null) {
                return known;
            }
            requireRoom(Files.size(real), limit, shown, at);
            InputFile file = new InputFile(path, nameOf(path), Files.readAllBytes(real));
            read.put(real, file);
            return file;
        } catch (IOException e) {
            throw new Refusal(
                    at,
                    shown + " cannot be read (" + e.getClass().getSimpleName()
                            + "); check its permissions and reliability.root");
        }
    }

    /** The path with its links followed. */
    private Path realFileWithinRoot(Path path, String shown, Location at) throws IOException {
        Path realRoot = root.toRealPath();
        boolean exists = Files.exists(path);
        Path real = exists ? path.toRealPath() : path;
        if (!real.startsWith(realRoot) && (exists || !path.startsWith(root))) {
            throw new Refusal(
                    at,
                    shown
                            + " lies outside reliability.root (links are followed); move it inside, or set -Dreliability.root to a folder that holds it");
        }
        if (!Files.isRegularFile(real)) {
            throw new Refusal(
                    at,
                    shown + (exists ? " is not a file" : " does not exist")
                            + "; a path is relative to the file that names it");
        }
        return real;
    }

    /** Holds a file to its own limit, and counts it against that of the spec. */
    private void requireRoom(long size, int limit, String shown, Location at) {
        if (size > limit) {
            throw new Refusal(at, shown + " is larger than the limit of " + limit / Limits.MEGABYTE + " MB; split it");
        }
        bytesRead += size;
        if (bytesRead > Limits.BYTES_PER_SPEC) {
            throw new Refusal(
                    at,
                    "with " + shown + ", this spec's files pass the limit of " + Limits.BYTES_PER_SPEC / Limits.MEGABYTE
                            + " MB; split the spec");
        }
    }

    /** The files beside this one whose names end so, in any letter case, in the order of their names. */
    public List<Path> beside(Path file, String ending) {
        try (Stream<Path> files =
                Files.list(requireNonNull(file.toAbsolutePath().getParent()))) {
            return files.filter(
                            other -> other.toString().toLowerCase(Locale.ROOT).endsWith(ending)
                                    && !other.getFileName().toString().startsWith(".")
                                    && Files.isRegularFile(other))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new Refusal(
                    Location.of(nameOf(file)),
                    "its folder cannot be listed (" + e.getClass().getSimpleName() + "); check its permissions");
        }
    }

    /** Opens a file without making it an input, to see whether it is one. */
    public InputFile peek(Path path, int limit) {
        return new Workspace(root, base, fetch).open(path, limit);
    }

    /** A file that is not on disk yet. */
    public InputFile draft(Path path, String text) {
        return new InputFile(path.toAbsolutePath().normalize(), nameOf(path), text.getBytes(StandardCharsets.UTF_8));
    }

    /** Every file read so far, in the order of reading. */
    public List<InputFile> files() {
        return List.copyOf(read.values());
    }
}
