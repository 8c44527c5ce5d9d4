package dev.reliabilitygate.maven.mojos;

import dev.reliabilitygate.internal.quantity.Text;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.PatternSyntaxException;
import org.apache.maven.plugin.logging.Log;
import org.jspecify.annotations.Nullable;

/** Finds the specs and locks under a folder, in the order of their paths. */
final class SpecFinder extends SimpleFileVisitor<Path> {
    private static final List<String> USUAL = List.of("**/reliability.{yaml,yml}", "**/*.reliability.{yaml,yml}");

    private final Path directory;
    private final Path root;
    private final List<PathMatcher> includes;
    private final List<PathMatcher> excludes;
    private final Set<Path> leftOut;
    private final Log log;
    private final SortedMap<String, Path> specs = new TreeMap<>();
    private final SortedMap<String, Path> locks = new TreeMap<>();

    SpecFinder(
            Path directory,
            Path root,
            @Nullable List<String> includes,
            @Nullable List<String> excludes,
            Set<Path> leftOut,
            Log log) {
        this.directory = directory;
        this.root = root;
        this.includes = matchers(includes == null || includes.isEmpty() ? USUAL : includes, "includes");
        this.excludes = matchers(excludes == null ? List.of() : excludes, "excludes");
        this.leftOut = leftOut;
        this.log = log;
    }

    void search() throws IOException {
        if (!Files.isDirectory(directory)) {
            throw new BadParameter("directory", directory + " is not a folder");
        }
        Files.walkFileTree(directory, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, this);
    }

    List<Path> specs() {
        return List.copyOf(specs.values());
    }

    List<Path> locks() {
        return List.copyOf(locks.values());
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
            log.warn(Text.oneLine(FolderMojo.relative(directory, folder)
                    + " links to a folder outside reliability.root, and is not searched for specs"));
            return FileVisitResult.SKIP_SUBTREE;
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        String path = FolderMojo.relative(directory, file);
        // macOS writes ._NAME beside each file on a foreign disk.
        if (isSpec(path) && !file.getFileName().toString().startsWith("._")) {
            specs.put(path, file);
        } else if (path.endsWith(".lock") && path.toLowerCase(Locale.ROOT).matches("(.*[/.])?reliability\\.lock")) {
            locks.put(path, file);
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
        if (failure instanceof FileSystemLoopException || isLeftOut(file)) {
            return FileVisitResult.CONTINUE;
        }
        throw failure;
    }

    private boolean isLeftOut(Path folder) {
        String name = folder.getFileName().toString();
        return name.startsWith(".")
                || name.equals("target")
                || leftOut.contains(folder)
                || matches(excludes, FolderMojo.relative(directory, folder));
    }

    private boolean isSpec(String path) {
        return matches(includes, path) && !matches(excludes, path);
    }

    private boolean matches(List<PathMatcher> matchers, String path) {
        for (PathMatcher matcher : matchers) {
            if (matcher.matches(directory.getFileSystem().getPath(path.toLowerCase(Locale.ROOT)))) {
                return true;
            }
        }
        return false;
    }

    /** Maven splits a property at every comma, those within braces too. */
    private List<PathMatcher> matchers(List<String> globs, String parameter) {
        List<PathMatcher> matchers = new ArrayList<>();
        for (String glob : String.join(",", globs).split(",(?![^{]*})")) {
            String pattern =
                    glob.strip().toLowerCase(Locale.ROOT).replace('\\', '/').replaceFirst("^\\./", "");
            try {
                matchers.add(directory
                        .getFileSystem()
                        .getPathMatcher("glob:"
                                + (pattern.endsWith("/") ? pattern + "**" : pattern)
                                        .replaceAll("\\*\\*/(?![^{]*})", "{**/,}")));
            } catch (PatternSyntaxException e) {
                throw new BadParameter(parameter, "'" + glob + "' is not a glob: " + e.getDescription());
            }
        }
        return matchers;
    }
}
