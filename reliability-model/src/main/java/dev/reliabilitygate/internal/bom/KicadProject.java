package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.yaml.Node;
import dev.reliabilitygate.internal.yaml.YamlTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the .kicad_pro beside a design file says: its text variables, its variants, and KiCad 10's top-level sheets. */
final class KicadProject {
    private final Workspace workspace;
    private final @Nullable Path path;
    private final @Nullable Node json;

    private KicadProject(Workspace workspace, @Nullable Path path, @Nullable Node json) {
        this.workspace = workspace;
        this.path = path;
        this.json = json;
    }

    /** The project that is named like the file, or that lists it as a top-level sheet. */
    static KicadProject of(InputFile file, Workspace workspace) {
        String name = file.path().getFileName().toString();
        String own = name.substring(0, Math.max(0, name.lastIndexOf('.'))) + ".kicad_pro";
        List<Path> projects = new ArrayList<>(workspace.beside(file.path(), ".kicad_pro"));
        projects.sort(Comparator.comparing(path -> !path.endsWith(own)));
        for (Path path : projects) {
            InputFile candidate = workspace.peek(path, Limits.TEXT_BYTES);
            if (path.endsWith(own) || candidate.text().contains('"' + name + '"')) {
                KicadProject project = new KicadProject(
                        workspace, path, candidate.text().isBlank() ? null : YamlTree.readJson(candidate));
                if (path.endsWith(own) || project.topLevelSheets().containsKey(name)) {
                    return project;
                }
            }
        }
        return new KicadProject(workspace, null, null);
    }

    /** The uuid of each, by its file's name. */
    Map<String, String> topLevelSheets() {
        Map<String, String> sheets = new LinkedHashMap<>();
        if (at(at(json, "schematic"), "top_level_sheets") instanceof Node.Sequence list) {
            list.items().forEach(sheet -> sheets.put(text(at(sheet, "filename")), text(at(sheet, "uuid"))));
        }
        return sheets;
    }

    List<String> variants() {
        return at(at(json, "schematic"), "variants") instanceof Node.Sequence list
                ? list.items().stream()
                        .map(variant -> text(at(variant, "name")))
                        .filter(name -> !name.isEmpty())
                        .toList()
                : List.of();
    }

    /** Null if the project does not define it. */
    @Nullable
    String variable(String name) {
        Node value = at(at(json, "text_variables"), name);
        if (value == null) {
            return null;
        }
        count();
        return text(value);
    }

    /** Makes the project an input of the lock. KiCad rewrites it often, so that is done only where it bears on the parts. */
    void count() {
        if (path != null) {
            workspace.open(path, Limits.TEXT_BYTES);
        }
    }

    private static @Nullable Node at(@Nullable Node node, String key) {
        return node instanceof Node.Mapping mapping
                ? mapping.entries().stream()
                        .filter(entry -> entry.key().text().equals(key))
                        .map(Node.Entry::value)
                        .findFirst()
                        .orElse(null)
                : null;
    }

    private static String text(@Nullable Node node) {
        return node instanceof Node.Scalar scalar ? scalar.text() : "";
    }
}
