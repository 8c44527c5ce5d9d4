package dev.reliabilitygate.maven.mojos;

import dev.reliabilitygate.internal.check.Gate;
import dev.reliabilitygate.internal.check.Request;
import dev.reliabilitygate.internal.quantity.Text;
import dev.reliabilitygate.internal.results.Draft;
import dev.reliabilitygate.internal.results.Notice;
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
    private static final String SPEC = "reliability.yaml";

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
        if (Files.exists(inTheModule(bom))) {
            return List.of(inTheModule(bom));
        }
        return Arrays.stream(bom.split(","))
                .filter(name -> !name.isBlank())
                .map(name -> inTheModule(name.strip()))
                .distinct()
                .toList();
    }

    private Path inTheModule(String name) {
        return moduleFolder().resolve(name.replace('\\', '/')).normalize();
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        Path target = directory().resolve(SPEC);
        refuseIfItExists(target);
        refuseIfItExists(directory().resolve("reliability.yml"));
        Draft draft = Gate.draft(Request.in(directory()).root(root()).build(), boms(), profile == null ? "" : profile);
        if (!draft.errors().isEmpty()) {
            throw new MojoFailureException("No spec was written:\n"
                    + String.join(
                            "\n", draft.errors().stream().map(InitMojo::line).toList()));
        }
        try {
            write(draft, target);
        } catch (IOException e) {
            throw cannot("write the spec", e);
        }
        draft.notes().forEach(note -> getLog().info(Text.oneLine(note)));
        getLog().info(Text.oneLine("Wrote " + target + "; edit it, then run reliability:check."));
    }

    private static void refuseIfItExists(Path spec) throws MojoFailureException {
        if (Files.exists(spec, LinkOption.NOFOLLOW_LINKS)) {
            throw new MojoFailureException(
                    Text.oneLine(
                            spec
                                    + " already exists and is left as it is; move it away, or set -Dreliability.directory to another folder"));
        }
    }

    /** A place in the spec would help nobody, since the spec is not written. */
    private static String line(Notice error) {
        return Text.oneLine(error.at().file().equals(SPEC) ? error.message() : error.toString());
    }

    private void write(Draft draft, Path target) throws IOException {
        Path schema = writeSchema(buildFolder().resolve("reliability"));
        Files.createDirectories(directory());
        for (Map.Entry<String, String> file : draft.files().entrySet()) {
            writeUnlessItExists(directory().resolve(file.getKey()), file.getValue());
        }
        String hintForEditors = "# yaml-language-server: $schema=" + Text.oneLine(relative(directory(), schema)) + "\n";
        Files.writeString(target, hintForEditors + draft.text(), StandardOpenOption.CREATE_NEW);
    }

    private void writeUnlessItExists(Path file, String text) throws IOException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            getLog().info(Text.oneLine(file + " already exists and is used as it is."));
            return;
        }
        Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        getLog().info(Text.oneLine("Wrote " + file + "."));
    }
}
