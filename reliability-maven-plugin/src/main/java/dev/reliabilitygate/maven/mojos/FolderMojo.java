package dev.reliabilitygate.maven.mojos;

import dev.reliabilitygate.internal.check.Gate;
import dev.reliabilitygate.internal.quantity.Text;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What every goal needs: where to work, with or without a POM. */
abstract class FolderMojo extends AbstractMojo {
    /** The folder that holds the specs, at any depth. By default the module's folder, or the current one if there is no POM. */
    @Parameter(property = "reliability.directory")
    private @Nullable File directory;

    /** No file outside this folder is read, through links either. By default the enclosing git work tree, else the top of the Maven build. */
    @Parameter(property = "reliability.root")
    private @Nullable File root;

    @Parameter(defaultValue = "${project}", readonly = true)
    private MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true)
    private MavenSession session;

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    private @Nullable String version;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true)
    private @Nullable MojoExecution execution;

    /** What the command line says of a parameter, whatever the POM does; null if nothing. */
    final @Nullable String commandLine(String parameter) {
        return session.getUserProperties().getProperty("reliability." + parameter);
    }

    /** Null if a phase of the lifecycle runs the goal. */
    final @Nullable NamedGoal namedGoal() {
        return execution != null && isNamedOnCommandLine() ? new NamedGoal(session, execution, getLog()) : null;
    }

    private boolean isNamedOnCommandLine() {
        return execution != null && execution.getSource() == MojoExecution.Source.CLI;
    }

    final Modules modules() {
        return new Modules(project, allProjects(), isNamedOnCommandLine() && !Modules.runsCheck(project));
    }

    private List<MavenProject> allProjects() {
        return session.getAllProjects() == null ? List.of() : session.getAllProjects();
    }

    final String version() {
        return version == null ? "unknown" : version;
    }

    final Path moduleFolder() {
        return absolute(project.getBasedir() == null ? new File("") : project.getBasedir());
    }

    final Path buildFolder() {
        return project.getFile() == null || project.getBuild().getDirectory() == null
                ? moduleFolder().resolve("target")
                : absolute(new File(project.getBuild().getDirectory()));
    }

    final Path directory() {
        return directory == null ? moduleFolder() : absolute(directory);
    }

    /** Whether finding no spec is an error by default. */
    final boolean expectsSpecs() {
        return project.getModules().isEmpty() && !isBystander();
    }

    /** Whether this is a module that the command line reaches although it takes no part in the gate, such as firmware. */
    private boolean isBystander() {
        if (!isNamedOnCommandLine() || allProjects().size() < 2 || Modules.runsCheck(project)) {
            return false;
        }
        // Where no module runs the check in its lifecycle, it is enough to declare the plugin.
        return project.getPlugin(Modules.PLUGIN) == null
                || allProjects().stream().anyMatch(Modules::runsCheck);
    }

    final Path root() {
        if (root != null) {
            return absolute(root);
        }
        Optional<Git> git = Git.around(moduleFolder());
        return git.isPresent() ? git.get().top() : topOfTheBuild();
    }

    /** The highest folder that holds this module and belongs to its build, also when Maven was started in the module. */
    private Path topOfTheBuild() {
        List<Path> folders = new ArrayList<>(reactorFolders());
        for (MavenProject parent = project.getParent();
                parent != null && parent.getBasedir() != null;
                parent = parent.getParent()) {
            folders.add(absolute(parent.getBasedir()));
        }
        Path top = moduleFolder();
        for (Path folder : folders) {
            if (top.startsWith(folder)) {
                top = folder;
            }
        }
        return top;
    }

    /** The folders of this build's other modules, which check their own specs. */
    final Set<Path> otherModules() {
        Set<Path> folders = reactorFolders();
        folders.addAll(Modules.foldersOf(project));
        folders.remove(moduleFolder());
        return folders;
    }

    private Set<Path> reactorFolders() {
        Set<Path> folders = new HashSet<>();
        for (MavenProject module : allProjects()) {
            if (module.getBasedir() != null) {
                folders.add(absolute(module.getBasedir()));
            }
        }
        return folders;
    }

    static Path absolute(File file) {
        return file.toPath().toAbsolutePath().normalize();
    }

    static MojoExecutionException cannot(String action, IOException cause) {
        return new MojoExecutionException(Text.oneLine("Cannot " + action + ": " + cause.getMessage() + " ("
                + cause.getClass().getSimpleName() + ")"));
    }

    /** Puts the JSON Schema of this version where an editor can find it. */
    static Path writeSchema(Path folder) throws IOException {
        return Files.writeString(Files.createDirectories(folder).resolve("reliability.schema.json"), Gate.schema());
    }

    /** The way from one absolute path to another, with forward slashes. */
    static String relative(Path from, Path to) {
        return from.relativize(to).toString().replace(File.separatorChar, '/');
    }
}
