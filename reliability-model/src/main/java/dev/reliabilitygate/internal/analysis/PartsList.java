package dev.reliabilitygate.internal.analysis;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.bom.Fields;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.design.Particulars;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.results.DoseLine;
import dev.reliabilitygate.internal.results.PartLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every part of a spec with what became of it, in groups of like designators. */
public final class PartsList {
    /** Like parts share their assumptions and their phases, so each is worked out once. */
    private final IdentityHashMap<List<Assumption>, String> worded = new IdentityHashMap<>();

    private final IdentityHashMap<Object, OptionalDouble> stresses = new IdentityHashMap<>();

    private PartsList() {}

    public static List<PartLine> of(Design design, LifeModel life) {
        return new PartsList().lines(design, life);
    }

    private List<PartLine> lines(Design design, LifeModel life) {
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
                            PartLine.Rating.NONE,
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
                            PartLine.Rating.of(OptionalDouble.of(fit)),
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
                        PartLine.Rating.NONE,
                        null));
            }
        }
        return lines;
    }

    private PartLine line(Design design, PartGroup item, List<BomEntry> entries) {
        Board.Group row = item.row();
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
                rating(item, design.mission().duration()),
                dose);
    }

    private PartLine.Rating rating(PartGroup item, @Nullable Time mission) {
        Part part = item.part();
        Particulars about = part.particulars();
        Prediction fides = part.fides();
        Setting volts = about.keys().get(Key.VOLTAGE);
        String assumptions = worded.computeIfAbsent(
                part.assumptions(),
                all -> all.stream().map(Assumption::toString).collect(Collectors.joining("; ")));
        return new PartLine.Rating(
                part.hasRate() && item.hasFit(mission)
                        ? OptionalDouble.of(item.fit(mission, Basis.NOMINAL))
                        : OptionalDouble.empty(),
                assumptions,
                about.kind(),
                Words.key(part.type()),
                about.evidence(),
                volts == null ? OptionalDouble.empty() : OptionalDouble.of(volts.number()),
                fides == null
                        ? OptionalDouble.empty()
                        : stresses.computeIfAbsent(fides.phases(), phases -> fides.stress()),
                about.source());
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
