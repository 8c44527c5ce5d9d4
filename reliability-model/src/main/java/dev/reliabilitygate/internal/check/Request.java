package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.input.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;

/**
 * What to check, and how strictly.
 *
 * @param directory the folder to which reported paths are relative
 * @param root no file outside it is read
 * @param locks the lock files that were found, with or without a spec
 * @param today the day against which waivers are held
 * @param progress is told each spec's name as work on it begins
 */
public record Request(
        Path directory,
        Path root,
        List<Path> specs,
        List<Path> locks,
        boolean failIfNoSpecs,
        boolean release,
        LocalDate today,
        String version,
        Consumer<String> progress) {
    Workspace workspace() {
        return new Workspace(root, directory);
    }
}
