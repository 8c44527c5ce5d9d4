package dev.reliabilitygate.internal.spec;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.yaml.Node;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a spec and all that it names. */
public final class SpecReader {
    private SpecReader() {}

    /** The spec, or null if it has errors. Errors and warnings go to {@code diagnostics}. */
    public static @Nullable Design read(Path path, Workspace workspace, Diagnostics diagnostics) {
        try {
            return read(workspace.open(path, Limits.TEXT_BYTES), workspace, diagnostics);
        } catch (Refusal refusal) {
            diagnostics.record(refusal);
            return null;
        }
    }

    /** Reads a spec that is already open. */
    public static @Nullable Design read(InputFile file, Workspace workspace, Diagnostics diagnostics) {
        Sources sources = new Sources(file, workspace, diagnostics);
        String name = sources.top.or("name", Value::prose, "");
        String description = sources.top.or("description", Value::prose, "");
        int before = diagnostics.errorCount();
        MissionReader missionReader = new MissionReader(sources, workspace, diagnostics);
        Mission mission = missionReader.read();
        List<Value> library = missionReader.library();
        Names names = new Names(sources.units.keySet());
        SpecLookup lookup = new SpecLookup(
                workspace,
                diagnostics,
                mission,
                diagnostics.errorCount() == before,
                missionReader.profiles(),
                names,
                sources.files,
                library);
        Likes likes = new Likes(sources.units, names, diagnostics);
        Map<String, Unit> units = new HashMap<>();
        List<String> roots = new ArrayList<>();
        for (Map.Entry<String, Node.Entry> source : sources.units.entrySet()) {
            if (source.getValue().key().at().file().equals(file.name())
                    || requiresSomething(source.getValue().value())) {
                roots.add(source.getKey());
            }
        }
        Set<String> wanted = new HashSet<>(roots);
        Deque<String> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            String next = open.remove();
            try {
                Location at = requireNonNull(sources.units.get(next)).key().at();
                Unit unit = UnitReader.read(new Value(next, likes.expanded(next), diagnostics), at, lookup);
                units.put(next, unit);
                for (Use use : unit.structure().uses()) {
                    if (wanted.add(use.unit())) {
                        open.add(use.unit());
                    }
                }
            } catch (Refusal refusal) {
                diagnostics.record(refusal);
            }
        }
        roots.retainAll(units.keySet());
        Map<String, Unit> used = UnitOrder.of(roots, units, diagnostics);
        if (diagnostics.errorCount() > 0) {
            return null;
        }
        List<String> order = new ArrayList<>(sources.units.keySet());
        order.retainAll(used.keySet());
        List<InputFile> includes = new ArrayList<>(sources.files.values());
        return new Design(file, name, description, mission, used, order, includes.subList(1, includes.size()));
    }

    /** An included unit that nothing uses is not read, as it may not fit this mission. Its requirements would make it count. */
    private static boolean requiresSomething(Node unit) {
        return unit instanceof Node.Mapping mapping
                && mapping.entries().stream()
                        .anyMatch(entry -> Words.key(entry.key().text()).startsWith("req"));
    }
}
