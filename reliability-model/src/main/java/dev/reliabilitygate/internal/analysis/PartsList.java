package dev.reliabilitygate.internal.analysis;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.bom.Fields;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.results.DoseLine;
import dev.reliabilitygate.internal.results.PartLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** Every part of a spec with what became of it, in groups of like designators. */
public final class PartsList {
    private PartsList() {}

    public static List<PartLine> of(Design design, LifeModel life) {
        List<PartLine> lines = new ArrayList<>();
        Map<String, Double> unitFits = new HashMap<>();
        for (String name : design.order()) {
            Unit unit = design.unit(name);
            if (unit.own().hasRate() || unit.own().radiation().isKnown()) {
                lines.add(line(design, new PartGroup(unit, PartGroup.OWN, 1), List.of()));
            }
            Board board = unit.structure().board();
            for (int i = 0; board != null && i < board.groups().size(); i++) {
                Board.Group group = board.groups().get(i);
                if (group.treatment() instanceof Board.Ignored ignored) {
                    lines.add(new PartLine(
                            name,
                            Published.place(board.at()),
                            entries(group.entries()),
                            "ignored",
                            ignored.reason(),
                            OptionalDouble.empty(),
                            "",
                            null));
                } else if (group.treatment() instanceof Board.Delegated delegated) {
                    double fit = unitFits.computeIfAbsent(
                            delegated.unit().unit(),
                            other -> new UnitAnalysis(design, design.unit(other), life).fit(Basis.NOMINAL));
                    lines.add(new PartLine(
                            name,
                            Published.place(board.at()),
                            entries(group.entries()),
                            "rated",
                            "unit " + delegated.unit().unit(),
                            OptionalDouble.of(fit),
                            "",
                            null));
                } else {
                    lines.add(line(design, new PartGroup(unit, i, 1), group.entries()));
                }
            }
            if (board != null && !board.notFitted().isEmpty()) {
                lines.add(new PartLine(
                        name,
                        Published.place(board.at()),
                        entries(board.notFitted()),
                        "not fitted",
                        "",
                        OptionalDouble.empty(),
                        "",
                        null));
            }
        }
        return lines;
    }

    private static PartLine line(Design design, PartGroup item, List<BomEntry> entries) {
        Board.Group row = item.row();
        Prediction fides = item.part().fides();
        StringJoiner assumptions = new StringJoiner("; ");
        for (Assumption assumption : fides == null ? List.<Assumption>of() : fides.assumptions()) {
            assumptions.add(assumption.toString());
        }
        boolean rated = item.part().hasRate();
        boolean covered = row != null && item.unit().own().radiation().isKnown();
        DoseLine dose =
                !covered && (design.mission().hasRadiation() || item.radiation().dose() != null)
                        ? DoseMargin.of(item, design.mission()).line()
                        : null;
        return new PartLine(
                item.unit().name(),
                Published.place(item.at()),
                entries(entries),
                rated ? "rated" : row == null ? "dose only" : "unrated",
                row != null && row.treatment() instanceof Board.Unrated unrated ? unrated.reason() : item.model(),
                rated && item.hasFit(design.mission().duration())
                        ? OptionalDouble.of(item.fit(design.mission().duration(), Basis.NOMINAL))
                        : OptionalDouble.empty(),
                assumptions.toString(),
                dose);
    }

    private static List<PartLine.Entry> entries(List<BomEntry> entries) {
        List<PartLine.Entry> published = new ArrayList<>(entries.size());
        for (BomEntry entry : entries) {
            Fields fields = entry.fields();
            published.add(new PartLine.Entry(
                    entry.designator(),
                    new PartLine.Marking(fields.value(), fields.footprint(), fields.mpn(), fields.description()),
                    Published.place(entry.at())));
        }
        return published;
    }
}
