package dev.reliabilitygate.internal.spec;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.yaml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the spec's own units, the included ones that require something, and all that those hold. */
final class NeededUnits {
    private final Map<String, Node.Entry> written;
    private final BlockUnits blocks;
    private final SpecLookup lookup;
    private final Likes likes;
    private final Map<String, Unit> read = new LinkedHashMap<>();
    private final Set<String> wanted = new HashSet<>();
    private final Deque<String> open = new ArrayDeque<>();

    NeededUnits(Map<String, Node.Entry> written, BlockUnits blocks, SpecLookup lookup) {
        this.written = written;
        this.blocks = blocks;
        this.lookup = lookup;
        this.likes = new Likes(written, new Names(written.keySet()), lookup.diagnostics());
    }

    /** Returns the units that this spec uses, each after those that it holds. One that has errors is left out. */
    Map<String, Unit> readFor(InputFile spec) {
        List<String> roots = roots(spec);
        wanted.addAll(roots);
        open.addAll(roots);
        while (!open.isEmpty()) {
            try {
                read(open.remove());
            } catch (Refusal refusal) {
                lookup.diagnostics().record(refusal);
            }
        }
        roots.retainAll(read.keySet());
        return UnitOrder.of(roots, read, lookup.diagnostics());
    }

    /** All that were read, with the blocks that nothing uses. */
    Map<String, Unit> all() {
        return read;
    }

    /** The units that others are like. */
    Set<String> copied() {
        return likes.copied();
    }

    private List<String> roots(InputFile spec) {
        List<String> roots = new ArrayList<>();
        for (Node.Entry unit : written.values()) {
            Node.Scalar name = unit.key();
            if (name.at().file().equals(spec.name()) || requiresSomething(unit.value())) {
                roots.add(name.text());
            } else if (isMisplacedKey(unit)) {
                lookup.diagnostics()
                        .error(
                                name.at(),
                                Words.quote(name.text())
                                        + " is a key of a unit, but stands here as a unit of its own and so would not be read; indent it under its unit");
            }
        }
        return roots;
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

    private void read(String name) {
        Location at = requireNonNull(written.get(name)).key().at();
        Node node = likes.expanded(name);
        Unit unit =
                UnitReader.read(new Value(name, node, lookup.diagnostics()), at, lookup.seeing(blocks.of(name, node)));
        List<Unit> withItsBlocks = new ArrayList<>(blocks.within(unit));
        withItsBlocks.add(unit);
        for (Unit one : withItsBlocks) {
            read.put(one.name(), one);
        }
        for (Unit one : withItsBlocks) {
            wantThoseHeldBy(one);
        }
    }

    private void wantThoseHeldBy(Unit unit) {
        for (Use use : unit.structure().uses()) {
            String source = blocks.source(use.unit());
            if (!read.containsKey(use.unit()) && wanted.add(source)) {
                open.add(source);
            }
        }
    }
}
