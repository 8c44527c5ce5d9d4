package dev.reliabilitygate.maven.mojos;

import dev.reliabilitygate.maven.report.Reports;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads the classes of the results and the reports on another core while the specs are read. A short run spends most of its time on
 * loading classes. Nothing depends on this thread: what it has not loaded is loaded when it is needed.
 */
final class Preloader implements Runnable {
    private static final List<String> FOLDERS = List.of(
            "dev/reliabilitygate/internal/survey/",
            "dev/reliabilitygate/internal/results/",
            "dev/reliabilitygate/maven/report/",
            "gg/jte/html/",
            "gg/jte/runtime/");

    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private Preloader() {}

    static void startOnce() {
        if (!STARTED.getAndSet(true)) {
            Thread thread = new Thread(new Preloader(), "reliability-preloader");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        try {
            for (String name : classNames()) {
                // Asking for its members makes the JVM verify a class, without running its static code.
                var unused = Class.forName(name, false, Preloader.class.getClassLoader())
                        .getDeclaredConstructors();
            }
            Reports.rehearse();
        } catch (IOException | URISyntaxException | ClassNotFoundException | LinkageError | RuntimeException e) {
            // The plugin is not run from a jar, or the build is over and Maven has closed it.
        }
    }

    private static List<String> classNames() throws IOException, URISyntaxException {
        CodeSource source = Preloader.class.getProtectionDomain().getCodeSource();
        List<String> names = new ArrayList<>();
        try (ZipFile jar = new ZipFile(new File(source.getLocation().toURI()))) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String path = entry.getName();
                if (isWanted(path)) {
                    names.add(path.substring(0, path.lastIndexOf('.')).replace('/', '.'));
                }
            }
        }
        return names;
    }

    private static boolean isWanted(String path) {
        for (String folder : FOLDERS) {
            if (path.startsWith(folder)) {
                return path.endsWith(".class");
            }
        }
        return false;
    }
}
