package dev.reliabilitygate.internal.explain;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.results.Explanation;
import dev.reliabilitygate.internal.results.UnitResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds what a name stands for, and traces its figures down to spec lines, table rows and assumptions. */
public final class Explainer {
    private Explainer() {}

    /** What this unit has of the name: itself, a designator, or {@code unit/designator}. */
    public static List<Explanation> within(Design design, UnitResult result, String name) {
        Unit unit = design.unit(result.name());
        UnitTree tree = new UnitTree(design, testedAt(unit, design));
        List<Explanation> found = new ArrayList<>();
        if (unit.name().equalsIgnoreCase(name)) {
            found.add(withResult(tree.unit(unit, 1), result));
        }
        Board board = unit.structure().board();
        if (board != null) {
            found.addAll(partsCalled(name, unit, board, tree));
        }
        return found;
    }

    /** The time of the first requirement that has one, or else the mission's; null if there is neither. */
    private static @Nullable Time testedAt(Unit unit, Design design) {
        return unit.requirements().stream()
                .flatMap(requirement -> requirement.testedAt().stream())
                .findFirst()
                .orElse(design.mission().duration());
    }

    private static Explanation withResult(Explanation unit, UnitResult result) {
        List<Explanation> lines = new ArrayList<>(ResultExplanation.of(result));
        lines.addAll(unit.parts());
        return new Explanation(unit.label(), unit.value(), unit.origin(), lines);
    }

    private static List<Explanation> partsCalled(String name, Unit unit, Board board, UnitTree tree) {
        Predicate<BomEntry> wanted = entry -> name.equalsIgnoreCase(entry.designator())
                || name.equalsIgnoreCase(pathOf(unit.name(), entry))
                || name.equalsIgnoreCase(pathOf(board.owner(unit.name()), entry));
        List<Explanation> found = new ArrayList<>();
        for (int i = 0; i < board.groups().size(); i++) {
            for (BomEntry entry : board.groups().get(i).entries()) {
                if (wanted.test(entry)) {
                    found.add(tree.openRow(unit, i, entry, pathOf(unit.name(), entry)));
                }
            }
        }
        for (BomEntry entry : board.notFitted()) {
            if (wanted.test(entry)) {
                found.add(Explanation.leaf(
                        pathOf(unit.name(), entry), "not fitted", entry.at().fileAndLine()));
            }
        }
        return found;
    }

    private static String pathOf(String unit, BomEntry entry) {
        return unit + "/" + entry.designator();
    }
}
