package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.quantity.Basis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Every part of a spec with what became of it, in groups of like designators. */
public final class PartsList {
    private PartsList() {}

    /**
     * Like parts of one unit.
     *
     * @param entries empty for a unit's own part
     * @param fit of one part; NaN if it has none
     * @param dose null unless the part is one that dose may act on
     */
    public record Line(
            String unit,
            Location at,
            List<BomEntry> entries,
            String status,
            String model,
            double fit,
            String assumptions,
            @Nullable DoseLine dose) {}

    static List<Line> of(Design design, LifeModel life) {
        List<Line> lines = new ArrayList<>();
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
                    lines.add(new Line(
                            name, board.at(), group.entries(), "ignored", ignored.reason(), Double.NaN, "", null));
                } else if (group.treatment() instanceof Board.Delegated delegated) {
                    double fit = unitFits.computeIfAbsent(
                            delegated.unit().unit(),
                            other -> new UnitAnalysis(design, design.unit(other), life).fit(Basis.NOMINAL));
                    lines.add(new Line(
                            name,
                            board.at(),
                            group.entries(),
                            "rated",
                            "unit " + delegated.unit().unit(),
                            fit,
                            "",
                            null));
                } else {
                    lines.add(line(design, new PartGroup(unit, i, 1), group.entries()));
                }
            }
            if (board != null && !board.notFitted().isEmpty()) {
                lines.add(new Line(name, board.at(), board.notFitted(), "not fitted", "", Double.NaN, "", null));
            }
        }
        return lines;
    }

    private static Line line(Design design, PartGroup item, List<BomEntry> entries) {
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
                        ? DoseLine.of(item, design.mission())
                        : null;
        return new Line(
                item.unit().name(),
                item.at(),
                entries,
                rated ? "rated" : row == null ? "dose only" : "unrated",
                row != null && row.treatment() instanceof Board.Unrated unrated ? unrated.reason() : item.model(),
                rated ? item.fit(design.mission().duration(), Basis.NOMINAL) : Double.NaN,
                assumptions.toString(),
                dose);
    }
}
