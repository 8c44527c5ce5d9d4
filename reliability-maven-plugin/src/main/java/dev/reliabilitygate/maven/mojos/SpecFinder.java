package dev.reliabilitygate.maven.mojos;

import dev.reliabilitygate.internal.check.Request;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the specs and locks under a folder, in the order of their paths, and what looks like a spec but would not be checked. */
final class SpecFinder extends SimpleFileVisitor<Path> {
    private static final Pattern NEAR_NAME = Pattern.compile("(?i).*r[a-z]{3,8}l?[iy]?ty.*\\.ya?ml(\\.txt)?");
    private static final Pattern UNITS = Pattern.compile("(?im)^\\W{0,3}units\\s*:");
    private static final Pattern SUBMODULE = Pattern.compile("(?m)^\\s*path\\s*=\\s*\"?(.+?)\"?\\s*$");
    private static final int SNIFFED = 1 << 20;

    private final Path directory;
    private final Path root;
    private final SpecNames names;
    private final Set<Path> leftOut;
    private final Path build;
    private final SortedMap<String, Path> specs = new TreeMap<>();
    private final SortedMap<String, Path> locks = new TreeMap<>();
    private final SortedMap<String, Request.Stray> strays = new TreeMap<>();
    private final SortedMap<String, Path> excluded = new TreeMap<>();

    SpecFinder(Path directory, Path root, SpecNames names, Set<Path> leftOut, Path build) {
        this.directory = directory;
        this.root = root;
        this.names = names;
        this.leftOut = leftOut;
        this.build = build;
    }

    /** In a {@code release}, a spec that has a lock is taken even if it is excluded. */
    void search(boolean release) throws IOException {
        if (!Files.isDirectory(directory)) {
            throw new BadParameter("directory", directory + " is not a folder");
        }
        Files.walkFileTree(directory, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, this);
        if (release) {
            addFrozenSpecsThatAreExcluded();
        }
        findEmptySubmodules();
    }

    private void addFrozenSpecsThatAreExcluded() {
        for (Map.Entry<String, Path> spec : excluded.entrySet()) {
            String path = spec.getKey();
            String withoutExtension = path.substring(0, Math.max(0, path.lastIndexOf('.')));
            if (locks.containsKey(withoutExtension + ".lock")) {
                specs.put(path, spec.getValue());
            }
        }
    }

    List<Path> specs() {
        return List.copyOf(specs.values());
    }

    List<Path> locks() {
        return List.copyOf(locks.values());
    }

    List<Request.Stray> strays() {
        return List.copyOf(strays.values());
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
        if (folder.equals(directory)) {
            return FileVisitResult.CONTINUE;
        }
        if (isLeftOut(folder)) {
            return FileVisitResult.SKIP_SUBTREE;
        }
        if (Files.isSymbolicLink(folder) && !folder.toRealPath().startsWith(root.toRealPath())) {
            stray(
                    folder,
                    "links to a folder outside reliability.root, and is not searched for specs; exclude it, or widen the root");
            return FileVisitResult.SKIP_SUBTREE;
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
        String path = FolderMojo.relative(directory, file);
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        // macOS writes ._NAME beside each file on a foreign disk.
        if (name.startsWith("._")) {
            return FileVisitResult.CONTINUE;
        }
        if (names.includes(path)) {
            addSpec(path, file);
        } else if (!isUnderTarget(path) && isALock(name, file, attributes)) {
            locks.put(path, file);
        } else if (isYaml(name) && !names.excludes(path) && looksLikeASpec(name, start(file, attributes))) {
            stray(
                    file,
                    "looks like a spec, but no spec includes it and its name is not a spec's, so it is not checked; call it NAME.reliability.yaml, or exclude it");
        }
        return FileVisitResult.CONTINUE;
    }

    private void addSpec(String path, Path file) {
        if (isUnderTarget(path)) {
            stray(
                    file,
                    "lies under a folder named target, which is never searched, so it is not checked; rename the folder, or exclude it");
        } else if (names.excludes(path)) {
            excluded.put(path, file);
        } else {
            specs.put(path, file);
        }
    }

    private static boolean isUnderTarget(String path) {
        return path.startsWith("target/") || path.contains("/target/");
    }

    /** Other tools have locks too. Ours is known by its name or, for a spec of an unusual name, by its heading. */
    private boolean isALock(String name, Path file, BasicFileAttributes attributes) throws IOException {
        if (!name.endsWith(".lock")) {
            return false;
        }
        return name.equals("reliability.lock")
                || name.endsWith(".reliability.lock")
                || start(file, attributes).contains("reliability:freeze");
    }

    /** An editor may have added .txt to the name. */
    private static boolean isYaml(String name) {
        return name.endsWith(".yaml")
                || name.endsWith(".yml")
                || name.endsWith(".yaml.txt")
                || name.endsWith(".yml.txt");
    }

    private static boolean looksLikeASpec(String name, String text) {
        return UNITS.matcher(text).find() && (NEAR_NAME.matcher(name).matches() || text.contains("require:"));
    }

    /** Enough of a file to tell what it is, in any encoding. Nothing outside the root is read. */
    private String start(Path file, BasicFileAttributes attributes) throws IOException {
        if (!attributes.isRegularFile()
                || !Files.isReadable(file)
                || !file.toRealPath().startsWith(root.toRealPath())) {
            return "";
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return new String(stream.readNBytes(SNIFFED), StandardCharsets.ISO_8859_1).replace("\0", "");
        }
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
        if (failure instanceof FileSystemLoopException
                || isLeftOut(file)
                || names.excludes(FolderMojo.relative(directory, file))) {
            return FileVisitResult.CONTINUE;
        }
        throw failure;
    }

    private void findEmptySubmodules() throws IOException {
        Path list = root.resolve(".gitmodules");
        if (!Files.isRegularFile(list)) {
            return;
        }
        Matcher submodule = SUBMODULE.matcher(new String(Files.readAllBytes(list), StandardCharsets.UTF_8));
        while (submodule.find()) {
            Path folder = root.resolve(submodule.group(1)).normalize();
            if (wouldBeSearched(folder) && isEmpty(folder)) {
                stray(
                        folder,
                        "is a git submodule that is not checked out, so its specs are not checked; run 'git submodule update --init', or exclude it");
            }
        }
    }

    private boolean wouldBeSearched(Path folder) {
        if (!folder.startsWith(directory)) {
            return false;
        }
        boolean hidden = ("/" + FolderMojo.relative(directory, folder)).contains("/.");
        boolean inAnotherModule =
                leftOut.stream().anyMatch(other -> !directory.startsWith(other) && folder.startsWith(other));
        return !hidden && !inAnotherModule;
    }

    private static boolean isEmpty(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return true;
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.allMatch(file -> file.endsWith(".git"));
        }
    }

    private void stray(Path file, String reason) {
        String path = FolderMojo.relative(directory, file);
        if (!names.excludes(path) && !names.excludes(path + "/any")) {
            strays.put(path, new Request.Stray(file, reason));
        }
    }

    private boolean isLeftOut(Path folder) {
        String name = folder.getFileName().toString();
        return name.startsWith(".")
                || leftOut.contains(folder)
                || folder.equals(build)
                || (name.equals("target")
                        && (Files.exists(folder.resolveSibling("pom.xml"))
                                || Files.exists(folder.resolveSibling("Cargo.toml"))));
    }
}
