package dev.reliabilitygate.maven.mojos;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Which paths the parameters {@code includes} and {@code excludes} take as specs. */
final class SpecNames {
    private static final List<String> USUAL = List.of("**/reliability.{yaml,yml}", "**/*.reliability.{yaml,yml}");

    private final List<PathMatcher> includes;
    private final List<PathMatcher> excludes;

    SpecNames(@Nullable List<String> includes, @Nullable List<String> excludes) {
        this.includes = matchers(includes == null || includes.isEmpty() ? USUAL : includes, "includes");
        this.excludes = matchers(excludes == null ? List.of() : excludes, "excludes");
    }

    boolean includes(String path) {
        return matches(includes, path);
    }

    /** Also if a folder above it is excluded. */
    boolean excludes(String path) {
        return matches(excludes, path) || (path.indexOf('/') > 0 && excludes(path.substring(0, path.lastIndexOf('/'))));
    }

    private static boolean matches(List<PathMatcher> matchers, String path) {
        for (PathMatcher matcher : matchers) {
            if (matcher.matches(Path.of(path.toLowerCase(Locale.ROOT)))) {
                return true;
            }
        }
        return false;
    }

    /** Maven splits a property at every comma, those within braces too. */
    private static List<PathMatcher> matchers(List<String> globs, String parameter) {
        List<PathMatcher> matchers = new ArrayList<>();
        for (String glob : String.join(",", globs).split(",(?![^{]*})")) {
            try {
                matchers.add(FileSystems.getDefault().getPathMatcher("glob:" + inJavasSyntax(glob)));
            } catch (PatternSyntaxException e) {
                throw new BadParameter(parameter, "'" + glob + "' is not a glob: " + e.getDescription());
            }
        }
        return matchers;
    }

    /** As in Ant's globs, a closing slash takes the whole folder, and two stars may also stand for no folder at all. */
    private static String inJavasSyntax(String glob) {
        String plain = glob.strip().toLowerCase(Locale.ROOT).replace('\\', '/').replaceFirst("^\\./", "");
        String whole = plain.endsWith("/") ? plain + "**" : plain;
        return whole.replaceAll("\\*\\*/(?![^{]*})", "{**/,}");
    }
}
