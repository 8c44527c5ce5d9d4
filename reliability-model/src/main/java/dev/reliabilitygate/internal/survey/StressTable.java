package dev.reliabilitygate.internal.survey;

import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.analysis.stress.Loads;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.results.Loading;
import dev.reliabilitygate.internal.results.StressLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The loads in a unit, worst first: those over a limit, then the other known ones, then the assumed ones. */
final class StressTable {
    /** parts.csv has the rest. */
    private static final int MOST = 200;

    private record Line(PartGroup item, Loading load, OptionalDouble limit, double rank) {}

    private record Slot(String unit, int group, String quantity) {}

    private StressTable() {}

    static List<StressLine> of(UnitAnalysis analysis) {
        Map<Slot, Double> limits = new HashMap<>();
        for (Requirement.Derated requirement : analysis.unit.deratings()) {
            analysis.derating(requirement)
                    .judged()
                    .forEach(one -> limits.merge(
                            new Slot(
                                    one.item().unit().name(),
                                    one.item().group(),
                                    one.load().quantity()),
                            one.limit(),
                            Math::min));
        }
        List<Line> lines = new ArrayList<>();
        for (PartGroup item : analysis.inventory().physicalParts()) {
            for (Loading load : lines.size() < 10 * MOST || Loads.anyKnown(item.part())
                    ? Loads.on(item.part())
                    : List.<Loading>of()) {
                Double limit = limits.isEmpty()
                        ? null
                        : limits.get(new Slot(item.unit().name(), item.group(), load.quantity()));
                double figure = load.figure().orElse(0);
                double used = figure
                        / Math.max(
                                1e-3,
                                limit != null
                                        ? limit
                                        : load.isTemperature() ? load.rated().orElseThrow() : 1);
                // A bound above the rating says nothing of the part.
                boolean vague = load.origin() == Loading.Origin.ASSUMED
                        || (load.origin() == Loading.Origin.BOUND && figure > 1);
                if (!vague || lines.size() < 10 * MOST) {
                    lines.add(new Line(
                            item,
                            load,
                            limit == null ? OptionalDouble.empty() : OptionalDouble.of(limit),
                            vague ? Math.min(used, 1) - 2 : used));
                }
            }
        }
        lines.sort((a, b) -> Double.compare(b.rank(), a.rank()));
        return lines.stream()
                .limit(MOST)
                .map(line -> new StressLine(line.item().name(), line.load(), line.limit()))
                .toList();
    }
}
