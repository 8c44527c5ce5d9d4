package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.yaml.Node;
import dev.reliabilitygate.internal.yaml.YamlTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A spec with the files that it includes: their profiles and units by name, still as YAML. */
final class Sources {
    private static final int FORMAT = 1;

    final Section top;
    final Map<String, InputFile> files = new LinkedHashMap<>();
    final Map<String, Node.Entry> units = new LinkedHashMap<>();
    final Map<String, Node.Entry> profiles = new LinkedHashMap<>();
    private final Workspace workspace;
    private final Diagnostics diagnostics;

    Sources(InputFile file, Workspace workspace, Diagnostics diagnostics) {
        this.workspace = workspace;
        this.diagnostics = diagnostics;
        this.top = load(file, List.of(file.name()));
    }

    /** The files without the spec's own, which is read first. */
    List<InputFile> included() {
        List<InputFile> all = new ArrayList<>(files.values());
        return all.subList(1, all.size());
    }

    private Section load(InputFile file, List<String> chain) {
        files.put(file.name(), file);
        Value whole = new Value(file.name(), YamlTree.read(file, diagnostics), diagnostics);
        for (Node.Entry entry : whole.entries()) {
            // A newer format may have keys that would only confuse as errors here.
            if (Words.key(entry.key().text()).equals("format")
                    && whole.of(entry).count() != FORMAT) {
                throw new Refusal(
                        entry.value().at(),
                        "this is spec format " + whole.of(entry).text() + ", and this version reads format " + FORMAT
                                + "; upgrade the plugin");
            }
        }
        Section section = whole.section("spec");
        section.optional("units", value -> gather(value, units, "unit"));
        section.optional("profiles", value -> gather(value, profiles, "profile"));
        section.optional("include", value -> value.each(path -> include(file, path, chain)));
        if (chain.size() > 1 && section.has("mission")) {
            diagnostics.warn(
                    section.at("mission"),
                    "an included file adds only profiles and units; its mission is not used by " + chain.get(0));
        }
        return section;
    }

    private InputFile include(InputFile naming, Value path, List<String> chain) {
        InputFile file = workspace.open(naming, path.text(), path.at(), Limits.TEXT_BYTES);
        List<String> longer =
                Stream.concat(chain.stream(), Stream.of(file.name())).toList();
        if (chain.contains(file.name())) {
            throw path.refusal("the includes form a cycle: " + String.join(" -> ", longer) + "; remove one");
        }
        if (!files.containsKey(file.name())) {
            if (files.size() > Limits.INCLUDES || chain.size() > Limits.SYNTAX_DEPTH) {
                throw path.refusal("the spec passes the limit of " + Limits.INCLUDES + " included files, "
                        + Limits.SYNTAX_DEPTH + " deep; merge some");
            }
            load(file, longer);
        }
        return file;
    }

    private Value gather(Value mapping, Map<String, Node.Entry> named, String noun) {
        for (Node.Entry entry : mapping.entries()) {
            Node.Entry earlier = named.putIfAbsent(entry.key().text(), entry);
            if (earlier != null) {
                diagnostics.error(
                        entry.key().at(),
                        "the " + noun + " " + Words.quote(entry.key().text()) + " is also defined at "
                                + earlier.key().at().fileAndLine() + "; rename one");
            }
        }
        return mapping;
    }
}
