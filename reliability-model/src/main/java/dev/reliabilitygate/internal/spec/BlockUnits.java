package dev.reliabilitygate.internal.spec;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.yaml.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of a spec's boards, as units. Any unit may mention a block. Where boards use the same name for theirs, as with {@code like},
 * each board means its own, and all but the first are called {@code board/block}.
 */
final class BlockUnits {
    private final Map<String, String> owners = new LinkedHashMap<>();

    BlockUnits(Map<String, Node.Entry> units, Diagnostics diagnostics) {
        units.forEach((name, unit) -> {
            for (Node.Entry block : declaredIn(unit.value())) {
                if (units.containsKey(block.key().text())) {
                    diagnostics.error(
                            block.key().at(),
                            "the block " + Words.quote(block.key().text()) + " has the name of a unit; rename one");
                } else {
                    owners.putIfAbsent(block.key().text(), name);
                }
            }
        });
    }

    private static List<Node.Entry> declaredIn(Node unit) {
        return under("blocks", under("bom", unit)) instanceof Node.Mapping blocks ? blocks.entries() : List.of();
    }

    /** The value of the key in any letter case; null if the node is no mapping, or lacks it. */
    private static @Nullable Node under(String key, @Nullable Node node) {
        Node value = null;
        if (node instanceof Node.Mapping mapping) {
            for (Node.Entry entry : mapping.entries()) {
                if (entry.key().text().equalsIgnoreCase(key)) {
                    value = entry.value();
                }
            }
        }
        return value;
    }

    Set<String> names() {
        return owners.keySet();
    }

    /** The unit that has to be read for this name to exist. */
    String source(String name) {
        return owners.getOrDefault(name, name);
    }

    /** What this unit's own blocks are called in the design. */
    Map<String, String> of(String unit, Node node) {
        Map<String, String> names = new HashMap<>();
        for (Node.Entry block : declaredIn(node)) {
            names.put(block.key().text(), nameOf(unit, block.key().text()));
        }
        return names;
    }

    private String nameOf(String unit, String block) {
        return unit.equals(owners.get(block)) ? block : unit + "/" + block;
    }

    /** The board's standby factor and its accepted assumptions hold for its blocks too. */
    List<Unit> within(Unit unit) {
        Board board = unit.structure().board();
        if (board == null) {
            return List.of();
        }
        List<Unit> units = new ArrayList<>(0);
        for (Board rows : board.blocks()) {
            units.add(new Unit(
                    nameOf(unit.name(), requireNonNull(rows.within()).block()),
                    rows.at(),
                    "",
                    false,
                    Part.NONE,
                    Unit.Ageing.waitingAt(unit.ageing().standbyFactor()),
                    new Unit.Structure(List.of(), rows, null, null),
                    null,
                    unit.accepted(),
                    List.of(),
                    List.of()));
        }
        return units;
    }

    /** Rows that count twice, or not at all, would give a wrong figure. */
    static void requireUsedOnce(Design design, Collection<Unit> all, Diagnostics diagnostics) {
        for (Unit block : all) {
            Board rows = block.structure().board();
            if (rows != null && rows.within() != null) {
                requireOnceInItsBoard(
                        design, block, rows.within().block(), rows.within().unit(), diagnostics);
                forbidBesideItsBoard(design, block, rows.within().unit(), diagnostics);
            }
        }
    }

    private static void requireOnceInItsBoard(
            Design design, Unit block, String written, String board, Diagnostics diagnostics) {
        double uses =
                design.units().containsKey(board) ? mentions(design, board, block.name(), "", new HashMap<>()) : 0;
        if (uses != 1) {
            diagnostics.error(
                    block.at(),
                    "the block " + Words.quote(written) + " is used "
                            + (uses == 0 ? "nowhere" : Figures.of(uses) + " times") + " in the structure of "
                            + Words.quote(board) + "; name it exactly once under its 'redundant' or 'parts'");
        }
    }

    private static void forbidBesideItsBoard(Design design, Unit block, String board, Diagnostics diagnostics) {
        for (Unit outer : design.units().values()) {
            if (!outer.name().equals(board)
                    && mentions(design, outer.name(), board, "", new HashMap<>()) > 0
                    && mentions(design, outer.name(), block.name(), board, new HashMap<>()) > 0) {
                diagnostics.error(
                        outer.at(),
                        Words.quote(outer.name()) + " holds the block " + Words.quote(block.name())
                                + " beside its board, and would count its parts twice; name only the board");
            }
        }
    }

    /** How many copies of {@code inner} the outer unit holds, leaving out those within {@code notThrough}. */
    private static double mentions(
            Design design, String outer, String inner, String notThrough, Map<String, Double> known) {
        if (outer.equals(inner)) {
            return 1;
        }
        if (outer.equals(notThrough)) {
            return 0;
        }
        Double sum = known.get(outer);
        if (sum == null) {
            sum = design.unit(outer).structure().uses().stream()
                    .mapToDouble(use -> use.count() * mentions(design, use.unit(), inner, notThrough, known))
                    .sum();
            known.put(outer, sum);
        }
        return sum;
    }
}
