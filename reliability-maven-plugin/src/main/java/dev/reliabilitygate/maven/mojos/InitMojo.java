package dev.reliabilitygate.maven.mojos;

import dev.reliabilitygate.internal.check.Gate;
import dev.reliabilitygate.internal.check.Request;
import dev.reliabilitygate.internal.quantity.Text;
import dev.reliabilitygate.internal.results.Draft;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes a first reliability.yaml, for a BOM or a KiCad schematic if one is given. It never overwrites. */
@Mojo(name = "init", requiresProject = false, threadSafe = true, aggregator = true)
public final class InitMojo extends FolderMojo {
    /** The BOM, netlist or schematic. Without it, a minimal example is written. */
    @Parameter(property = "bom")
    private @Nullable File bom;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        Path target = directory().resolve("reliability.yaml");
        for (Path existing : List.of(target, directory().resolve("reliability.yml"))) {
            if (Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
                throw new MojoFailureException(
                        Text.oneLine(
                                existing
                                        + " already exists and is left as it is; move it away, or set -Dreliability.directory to another folder"));
            }
        }
        Draft draft = Gate.draft(
                Request.in(directory()).root(root()).build(), bom == null ? List.of() : List.of(absolute(bom)));
        if (!draft.errors().isEmpty()) {
            throw new MojoFailureException("No spec was written:\n"
                    + String.join(
                            "\n",
                            draft.errors().stream()
                                    .map(error -> Text.oneLine(
                                            (error.at().file().equals("reliability.yaml") ? "" : error.at() + ": ")
                                                    + error.message()))
                                    .toList()));
        }
        Path output = buildFolder().resolve("reliability");
        try {
            Path schema = writeSchema(output);
            Files.createDirectories(directory());
            Files.writeString(
                    target,
                    "# yaml-language-server: $schema=" + Text.oneLine(relative(directory(), schema)) + "\n"
                            + draft.text(),
                    StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw cannot("write the spec", e);
        }
        draft.notes().forEach(note -> getLog().info(Text.oneLine(note)));
        getLog().info(Text.oneLine("Wrote " + target + "; edit it, then run reliability:check."));
    }
}
