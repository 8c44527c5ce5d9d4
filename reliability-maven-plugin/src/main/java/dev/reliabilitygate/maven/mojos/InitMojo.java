package dev.reliabilitygate.maven.mojos;

import dev.reliabilitygate.internal.check.Gate;
import dev.reliabilitygate.internal.check.Request;
import dev.reliabilitygate.internal.quantity.Text;
import dev.reliabilitygate.internal.results.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes a first reliability.yaml, with a unit for each BOM or design file that is given. It never overwrites. */
@Mojo(name = "init", requiresProject = false, threadSafe = true, aggregator = true)
public final class InitMojo extends FolderMojo {
    /** The BOMs or design files, with commas between them. Without any, a minimal example is written. */
    @Parameter(property = "bom")
    private @Nullable String bom;

    /** A built-in life profile: leo, geo or car. For the first two, the radiation keys and a library of the active parts are drafted too. */
    @Parameter(property = "profile")
    private @Nullable String profile;

    /** A name that has a comma in it is taken whole if that file exists. */
    private List<Path> boms() {
        if (bom == null) {
            return List.of();
        }
        Path whole = moduleFolder().resolve(bom.replace('\\', '/')).normalize();
        return Files.exists(whole)
                ? List.of(whole)
                : Arrays.stream(bom.split(","))
                        .filter(name -> !name.isBlank())
                        .map(name -> moduleFolder()
                                .resolve(name.strip().replace('\\', '/'))
                                .normalize())
                        .distinct()
                        .toList();
    }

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
        Draft draft = Gate.draft(Request.in(directory()).root(root()).build(), boms(), profile == null ? "" : profile);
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
            for (Map.Entry<String, String> file : draft.files().entrySet()) {
                Path path = directory().resolve(file.getKey());
                boolean exists = Files.exists(path, LinkOption.NOFOLLOW_LINKS);
                if (!exists) {
                    Files.writeString(path, file.getValue(), StandardOpenOption.CREATE_NEW);
                }
                getLog().info(Text.oneLine(
                        exists ? path + " already exists and is used as it is." : "Wrote " + path + "."));
            }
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
