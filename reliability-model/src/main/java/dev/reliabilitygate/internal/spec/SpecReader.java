package dev.reliabilitygate.internal.spec;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.facts.Identity;
import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import dev.reliabilitygate.internal.yaml.Node;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
        boolean missionSound = diagnostics.errorCount() == before;
        BlockUnits blocks = new BlockUnits(sources.units, diagnostics);
        Set<String> known = new LinkedHashSet<>(sources.units.keySet());
        known.addAll(blocks.names());
        Names names = new Names(known);
        SpecLookup lookup = new SpecLookup(
                workspace, diagnostics, mission, missionSound, missionReader.profiles(), names, sources.files, library);
        Likes likes = new Likes(sources.units, new Names(sources.units.keySet()), diagnostics);
        Map<String, Unit> units = new LinkedHashMap<>();
        List<String> roots = new ArrayList<>();
        for (Map.Entry<String, Node.Entry> source : sources.units.entrySet()) {
            if (source.getValue().key().at().file().equals(file.name())
                    || requiresSomething(source.getValue().value())) {
                roots.add(source.getKey());
            } else if (isMisplacedKey(source.getValue())) {
                diagnostics.error(
                        source.getValue().key().at(),
                        Words.quote(source.getKey())
                                + " is a key of a unit, but stands here as a unit of its own and so would not be read; indent it under its unit");
            }
        }
        Set<String> wanted = new HashSet<>(roots);
        Deque<String> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            String next = open.remove();
            try {
                Location at = requireNonNull(sources.units.get(next)).key().at();
                Node node = likes.expanded(next);
                Unit unit =
                        UnitReader.read(new Value(next, node, diagnostics), at, lookup.seeing(blocks.of(next, node)));
                List<Unit> read = new ArrayList<>(blocks.within(unit));
                read.add(unit);
                read.forEach(one -> units.put(one.name(), one));
                for (Unit one : read) {
                    for (Use use : one.structure().uses()) {
                        if (!units.containsKey(use.unit()) && wanted.add(blocks.source(use.unit()))) {
                            open.add(blocks.source(use.unit()));
                        }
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
        used.replaceAll((key, unit) -> UnitRows.joined(withPrintedBoard(unit, units), units, diagnostics));
        warnOfUnitsLeftOut(used, likes.copied(), file, diagnostics);
        List<String> order = new ArrayList<>(sources.units.keySet());
        order.retainAll(used.keySet());
        for (String unit : used.keySet()) {
            if (!sources.units.containsKey(unit)) {
                order.add(unit);
            }
        }
        List<InputFile> includes = new ArrayList<>(sources.files.values());
        Design design = new Design(file, name, description, mission, used, order, includes.subList(1, includes.size()));
        BlockUnits.requireUsedOnce(design, units.values(), diagnostics);
        StructureReader.requireDistinctItems(design, diagnostics);
        return diagnostics.errorCount() > 0 ? null : design;
    }

    /** An included unit that nothing uses is not read, as it may not fit this mission. Its requirements would make it count. */
    private static boolean requiresSomething(Node unit) {
        return unit instanceof Node.Mapping mapping
                && mapping.entries().stream()
                        .anyMatch(entry -> Words.key(entry.key().text()).startsWith("req"));
    }

    private static boolean isMisplacedKey(Node.Entry unit) {
        Set<String> keys = Grammar.of("unit").keys();
        return keys.contains(Words.key(unit.key().text()))
                && !(unit.value() instanceof Node.Mapping body
                        && body.entries().stream()
                                .allMatch(entry ->
                                        keys.contains(Words.key(entry.key().text()))));
    }

    /** Names the spec's own units that nothing holds, copies or requires anything of. A spec that requires nothing is a library. */
    private static void warnOfUnitsLeftOut(
            Map<String, Unit> units, Set<String> copied, InputFile file, Diagnostics diagnostics) {
        Set<String> held = new HashSet<>(copied);
        boolean requires = false;
        for (Unit unit : units.values()) {
            requires |= !unit.requirements().isEmpty();
            for (Use use : unit.structure().uses()) {
                held.add(use.unit());
            }
        }
        for (Unit unit : requires ? units.values() : List.<Unit>of()) {
            if (!held.contains(unit.name())
                    && unit.requirements().isEmpty()
                    && unit.at().file().equals(file.name())) {
                diagnostics.warn(
                        unit.at(),
                        "no requirement covers " + Words.quote(unit.name())
                                + ", so it is in no verdict; add it to an assembly's 'parts', or give it a 'require'");
            }
        }
    }

    /** The layout's board becomes the unit's own part, unless the spec gives it one, there or among its parts. */
    private static Unit withPrintedBoard(Unit unit, Map<String, Unit> units) {
        Board board = unit.structure().board();
        if (board == null || board.printed() == null || unit.own().fides() != null) {
            return unit;
        }
        for (Use use : unit.structure().inSeries()) {
            Unit inner = requireNonNull(units.get(use.unit()));
            if (inner.structure().board() == null
                    && inner.own().fides() != null
                    && inner.own().fides().family() == Family.PCB) {
                return unit;
            }
        }
        Identity printed = new Identity(Kind.PCB, Technology.UNKNOWN, Set.of(), Identity.Certainty.SURE, "the layout");
        return unit.with(
                unit.own().with(board.printed()).with(unit.own().facts().with(printed)));
    }
}
