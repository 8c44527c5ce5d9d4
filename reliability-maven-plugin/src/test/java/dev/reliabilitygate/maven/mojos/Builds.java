package dev.reliabilitygate.maven.mojos;

import static org.apache.maven.api.plugin.testing.MojoExtension.setVariableValueToObject;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.PlexusContainer;

/** Maven's projects, sessions and configured mojos, made by hand. */
final class Builds {
    static final String PASSES = "units: {cpu: {rate: 5 FIT, require: {fit: 10}}}\n";
    static final String MISSES = PASSES.replace("5 FIT", "20 FIT");

    private Builds() {}

    static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** A project that is named after its folder, and does not use the plugin. */
    static MavenProject project(Path folder, String... modules) throws IOException {
        MavenProject project = new MavenProject();
        project.setArtifactId(folder.getFileName().toString());
        project.setFile(write(folder.resolve("pom.xml"), "<project/>").toFile());
        project.getModel().setModules(List.of(modules));
        return project;
    }

    /** Declares the plugin, with an execution of the check for each id. */
    static MavenProject withPlugin(MavenProject project, String... ids) {
        Plugin plugin = new Plugin();
        plugin.setGroupId("dev.reliabilitygate");
        plugin.setArtifactId("reliability-maven-plugin");
        for (String id : ids) {
            PluginExecution execution = new PluginExecution();
            execution.setId(id);
            execution.addGoal("check");
            plugin.addExecution(execution);
        }
        project.getBuild().addPlugin(plugin);
        return project;
    }

    static MavenSession session(MavenProject... projects) {
        return session(null, List.of(projects));
    }

    @SuppressWarnings("deprecation") // No other constructor takes a container without Maven's core running.
    static MavenSession session(PlexusContainer container, List<MavenProject> projects) {
        MavenSession session = new MavenSession(
                container, null, new DefaultMavenExecutionRequest(), new DefaultMavenExecutionResult());
        session.setProjects(projects);
        session.setAllProjects(projects);
        return session;
    }

    /** The check, as version 1.0 of the plugin runs it from the command line. */
    static MojoExecution namedCheck(String id) {
        PluginDescriptor plugin = new PluginDescriptor();
        plugin.setVersion("1.0");
        MojoDescriptor goal = new MojoDescriptor();
        goal.setPluginDescriptor(plugin);
        goal.setGoal("check");
        return new MojoExecution(goal, id, MojoExecution.Source.CLI);
    }

    /** Sets what Maven would set where nothing is configured. */
    static <T extends FolderMojo> T configured(T mojo, MavenProject project, MavenSession session) {
        set(mojo, "project", project);
        set(mojo, "session", session);
        if (mojo instanceof CheckMojo) {
            set(mojo, "failOnViolation", "true");
            set(mojo, "release", "false");
        }
        mojo.setLog(new RecordedLog());
        return mojo;
    }

    /** In a build of one project, which is its own root. */
    static <T extends FolderMojo> T configured(T mojo, Path folder) throws IOException {
        MavenProject project = project(folder);
        set(mojo, "root", folder.toFile());
        return configured(mojo, project, session(project));
    }

    static void set(FolderMojo mojo, String parameter, Object value) {
        try {
            setVariableValueToObject(mojo, parameter, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    static List<String> logOf(FolderMojo mojo) {
        return List.copyOf(((RecordedLog) mojo.getLog()).lines);
    }

    /** Commits all that is in the folder, which becomes a repository if it is none yet. */
    static Git commitAll(Path folder) throws IOException {
        Git git = new Git(folder);
        assertThat(git.text("init", "-q")).isPresent();
        assertThat(git.text("add", ".")).isPresent();
        String[] commit = "-c user.name=test -c user.email=test@example.org -c commit.gpgsign=false commit -q -m Design"
                .split(" ");
        assertThat(git.text(commit)).isPresent();
        return git;
    }
}
