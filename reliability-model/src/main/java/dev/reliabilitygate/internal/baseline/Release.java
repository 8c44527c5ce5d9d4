package dev.reliabilitygate.internal.baseline;

import dev.reliabilitygate.internal.analysis.Published;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.results.Drift;
import dev.reliabilitygate.internal.results.FitBreakdown;
import dev.reliabilitygate.internal.results.Notice;
import dev.reliabilitygate.internal.results.PartName;
import dev.reliabilitygate.internal.results.Place;
import dev.reliabilitygate.internal.results.UnitResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a release build asks beyond the requirements. */
public final class Release {
    private Release() {}

    public static List<Notice> blockers(Design design, List<UnitResult> units, @Nullable Drift drift) {
        List<Notice> blockers = new ArrayList<>();
        Place top = Published.place(design.file().at(1));
        if (drift == null) {
            blockers.add(Notice.error(
                    top,
                    "a release needs the lock "
                            + LockFile.beside(design.file().path()).getFileName()
                            + " beside this spec; run reliability:freeze, and commit it"));
        } else {
            drift.moves()
                    .forEach(move -> blockers.add(Notice.error(
                            top,
                            "since the freeze, " + move + "; undo that, or review it and run reliability:freeze")));
        }
        Map<String, Set<String>> unaccepted = new LinkedHashMap<>();
        for (UnitResult unit : units) {
            UnitResult.Details details = unit.details();
            for (FitBreakdown.Assumed assumed : details == null
                    ? List.<FitBreakdown.Assumed>of()
                    : details.fit().assumptions()) {
                for (PartName group : assumed.groups()) {
                    if (design.unit(group.unit()).accepted() == null) {
                        unaccepted
                                .computeIfAbsent(group.unit(), name -> new LinkedHashSet<>())
                                .add(assumed.key());
                    }
                }
            }
        }
        unaccepted.forEach((name, keys) -> {
            Unit unit = design.unit(name);
            String where = unit.structure().board() == null ? "the unit" : "its 'bom'";
            blockers.add(Notice.error(
                    Published.place(unit.at()),
                    Words.quote(name) + " rests on assumptions that are not accepted (" + Words.some(keys, 8)
                            + "); give those values, or add 'accept-assumptions: REASON' to " + where));
        });
        return blockers;
    }
}
