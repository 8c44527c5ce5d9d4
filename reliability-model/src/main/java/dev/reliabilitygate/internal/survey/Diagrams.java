package dev.reliabilitygate.internal.survey;

import dev.reliabilitygate.internal.analysis.Published;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.ModulePair;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.StatedLaw;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.results.Diagram;
import java.util.ArrayList;
import java.util.List;

/** Cuts a unit's structure down to what a drawing can hold. */
final class Diagrams {
    private Diagrams() {}

    private static final int DEPTH = 3;
    private static final int SIDE_BY_SIDE = 5;
    private static final int STACKED = 4;

    static Diagram of(Design design, Unit unit) {
        return of(design, unit, 1, DEPTH);
    }

    private static Diagram of(Design design, Unit unit, long count, int depth) {
        String name = (count > 1 ? Figures.of((double) count) + " x " : "")
                + unit.name()
                + (unit.shared() ? " (shared)" : "");
        Unit.Structure structure = unit.structure();
        if (structure.isEmpty() || depth == 0) {
            return box(name, summary(design, unit));
        }
        List<Diagram> members = new ArrayList<>();
        if (unit.own().hasRate()) {
            members.add(box(
                    PartGroup.own(unit, 1).isPrintedBoard() ? "printed board" : unit.name() + " itself",
                    own(design, unit)));
        }
        Board board = structure.board();
        if (board != null && (board.blocks().isEmpty() || !board.groups().isEmpty())) {
            members.add(box(
                    board.file().substring(board.file().lastIndexOf('/') + 1),
                    Words.count(
                            board.groups().stream()
                                    .mapToInt(group -> group.entries().size())
                                    .sum(),
                            board.blocks().isEmpty() ? "part" : "other part")));
        }
        int room = depth == DEPTH ? SIDE_BY_SIDE : 3;
        List<Use> parts = structure.parts();
        int shown = parts.size() > room ? room - 1 : parts.size();
        parts.subList(0, shown)
                .forEach(use -> members.add(of(
                        design,
                        design.unit(use.unit()),
                        use.count(),
                        parts.size() > 2 ? Math.min(1, depth - 1) : depth - 1)));
        if (shown < parts.size()) {
            members.add(box((parts.size() - shown) + " more", "in series"));
        }
        ModulePair pair = structure.pair();
        if (pair != null) {
            Diagram module = box(pair.module().unit(), "holds " + pair.part().unit());
            members.add(new Diagram("", "1 of 2, " + Words.key(pair.standby()), true, List.of(module, module)));
        }
        if (structure.redundancy() != null) {
            members.add(group(design, structure.redundancy(), depth - 1));
        }
        Diagram only = members.get(0);
        return members.size() == 1 && only.parallel()
                ? new Diagram(name, only.note(), true, only.members())
                : new Diagram(name, "", false, members);
    }

    private static Diagram group(Design design, Redundancy group, int depth) {
        List<Diagram> members = new ArrayList<>();
        long shown = group.count() > STACKED ? STACKED - 1 : group.count();
        for (Use use : group.members()) {
            for (int i = 0; i < use.count() && members.size() < shown; i++) {
                members.add(of(design, design.unit(use.unit()), 1, depth));
            }
        }
        if (shown < group.count()) {
            members.add(box((group.count() - shown) + " more", "in the group"));
        }
        return new Diagram("", group + (group.commonCause() > 0 ? ", common cause" : ""), true, members);
    }

    private static String summary(Design design, Unit unit) {
        Redundancy group = unit.structure().redundancy();
        if (unit.structure().isEmpty()) {
            return own(design, unit);
        }
        return group == null
                ? (unit.structure().board() == null
                        ? "assembly"
                        : Words.count(Published.counts(unit.structure().board()).fitted(), "part"))
                : group.toString();
    }

    private static String own(Design design, Unit unit) {
        for (StatedLaw law : unit.own().laws()) {
            if (!law.isConstant()) {
                return law.key();
            }
        }
        return unit.own().hasRate()
                ? Figures.fit(PartGroup.own(unit, 1).fit(design.mission().duration(), Basis.NOMINAL))
                : "no rate";
    }

    private static Diagram box(String name, String note) {
        return new Diagram(name, note, false, List.of());
    }
}
