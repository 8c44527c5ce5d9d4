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
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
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
        BlockUnits blocks = new BlockUnits(sources.units, diagnostics);
        SpecLookup lookup = lookup(sources, blocks, workspace, diagnostics);
        NeededUnits needed = new NeededUnits(sources.units, blocks, lookup);
        Map<String, Unit> used = needed.readFor(file);
        if (diagnostics.errorCount() > 0) {
            return null;
        }

        Map<String, Unit> all = needed.all();
        used.replaceAll((key, unit) -> UnitRows.joined(withPrintedBoard(unit, all), all, diagnostics));
        warnOfUnitsLeftOut(used, needed.copied(), file, diagnostics);
        Design design = new Design(
                file, name, description, lookup.mission(), used, asWritten(used.keySet(), sources), sources.included());
        BlockUnits.requireUsedOnce(design, all.values(), diagnostics);
        StructureReader.requireDistinctItems(design, diagnostics);
        return diagnostics.errorCount() > 0 ? null : design;
    }

    /** Reads the mission, and gathers the names that a unit may mention. */
    private static SpecLookup lookup(Sources sources, BlockUnits blocks, Workspace workspace, Diagnostics diagnostics) {
        int before = diagnostics.errorCount();
        MissionReader reader = new MissionReader(sources, workspace, diagnostics);
        Mission mission = reader.read();
        List<Value> library = reader.library();
        boolean missionSound = diagnostics.errorCount() == before;
        Set<String> names = new LinkedHashSet<>(sources.units.keySet());
        names.addAll(blocks.names());
        return new SpecLookup(
                workspace,
                diagnostics,
                mission,
                missionSound,
                reader.profiles(),
                new Names(names),
                sources.files,
                library);
    }

    /** The names in the order in which the files have them, and then those of the blocks. */
    private static List<String> asWritten(Set<String> used, Sources sources) {
        Set<String> order = new LinkedHashSet<>(sources.units.keySet());
        order.retainAll(used);
        order.addAll(used);
        return new ArrayList<>(order);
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
        if (!requires) {
            return;
        }
        for (Unit unit : units.values()) {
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
