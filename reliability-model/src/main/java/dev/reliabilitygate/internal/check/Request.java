package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.input.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What to check, and how strictly. {@link #in} begins one.
 *
 * @param directory the folder to which reported paths are relative
 * @param root no file outside it is read
 * @param locks the lock files that were found, with or without a spec
 * @param strays what the search found and could not take as a spec
 * @param problems what fails the run whatever the specs say
 * @param today the day against which waivers are held
 * @param revision of the work tree, for the report; empty if it is not known. It is asked for last, so it may be found meanwhile
 * @param fetch is told each file before it is read, and may put it in place
 * @param progress is told each spec's name as work on it begins
 */
public record Request(
        Path directory,
        Path root,
        List<Path> specs,
        List<Path> locks,
        List<Stray> strays,
        List<String> problems,
        boolean failIfNoSpecs,
        boolean release,
        LocalDate today,
        String version,
        Supplier<String> revision,
        @Nullable Earlier against,
        Consumer<Path> fetch,
        Consumer<String> progress) {
    /** A design to compare with, under the name by which the user asked for it. */
    public record Earlier(String name, Request design) {}

    /** A request for no specs yet, in a folder that is its own root, today. */
    public static Builder in(Path directory) {
        return new Builder(directory);
    }

    Workspace workspace() {
        return new Workspace(root, directory, fetch);
    }

    /** Something that looks as if it should be checked, and is not. It is a warning, and fails a release, unless a spec includes the file. */
    public record Stray(Path path, String reason) {}

    /** Sets a request's fields by name. */
    public static final class Builder {
        private final Path directory;
        private Path root;
        private List<Path> specs = List.of();
        private List<Path> locks = List.of();
        private List<Stray> strays = List.of();
        private List<String> problems = List.of();
        private boolean failIfNoSpecs = true;
        private boolean release;
        private LocalDate today = LocalDate.now(ZoneOffset.UTC);
        private String version = "library";
        private Consumer<String> progress = name -> {};

        private Supplier<String> revision = () -> "";
        private @Nullable Earlier against;
        private Consumer<Path> fetch = path -> {};

        private Builder(Path directory) {
            this.directory = directory;
            this.root = directory;
        }

        public Builder root(Path folder) {
            root = folder;
            return this;
        }

        public Builder specs(List<Path> paths) {
            specs = List.copyOf(paths);
            return this;
        }

        public Builder locks(List<Path> paths) {
            locks = List.copyOf(paths);
            return this;
        }

        public Builder strays(List<Stray> found) {
            strays = List.copyOf(found);
            return this;
        }

        public Builder problems(List<String> found) {
            problems = List.copyOf(found);
            return this;
        }

        public Builder failIfNoSpecs(boolean fails) {
            failIfNoSpecs = fails;
            return this;
        }

        public Builder release(boolean isRelease) {
            release = isRelease;
            return this;
        }

        public Builder today(LocalDate day) {
            today = day;
            return this;
        }

        public Builder version(String name) {
            version = name;
            return this;
        }

        public Builder progress(Consumer<String> listener) {
            progress = listener;
            return this;
        }

        public Builder revision(Supplier<String> name) {
            revision = name;
            return this;
        }

        public Builder against(@Nullable Earlier earlier) {
            against = earlier;
            return this;
        }

        public Builder fetch(Consumer<Path> source) {
            fetch = source;
            return this;
        }

        public Request build() {
            return new Request(
                    directory,
                    root,
                    specs,
                    locks,
                    strays,
                    problems,
                    failIfNoSpecs,
                    release,
                    today,
                    version,
                    revision,
                    against,
                    fetch,
                    progress);
        }
    }
}
