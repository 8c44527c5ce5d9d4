package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.input.Diagnostic;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a release build asks beyond the requirements. */
final class Release {
    private Release() {}

    static List<Diagnostic> blockers(Design design, List<UnitResult> units, @Nullable Drift drift) {
        List<Diagnostic> blockers = new ArrayList<>();
        Location top = design.file().at(1);
        if (drift == null) {
            blockers.add(new Diagnostic(
                    true,
                    top,
                    "a release needs the lock "
                            + LockFile.beside(design.file().path()).getFileName()
                            + " beside this spec; run reliability:freeze, and commit it"));
        } else {
            drift.moves()
                    .forEach(move -> blockers.add(new Diagnostic(
                            true,
                            top,
                            "since the freeze, " + move + "; undo that, or review it and run reliability:freeze")));
        }
        Map<String, Set<String>> unaccepted = new LinkedHashMap<>();
        for (UnitResult unit : units) {
            UnitResult.Details details = unit.details();
            for (FitBreakdown.Assumed assumed : details == null
                    ? List.<FitBreakdown.Assumed>of()
                    : details.fit().assumptions()) {
                for (PartGroup item : assumed.items()) {
                    if (item.unit().accepted() == null) {
                        unaccepted
                                .computeIfAbsent(item.unit().name(), name -> new LinkedHashSet<>())
                                .add(assumed.assumption().key().toString());
                    }
                }
            }
        }
        unaccepted.forEach((name, keys) -> {
            Unit unit = design.unit(name);
            String where = unit.structure().board() == null ? "the unit" : "its 'bom'";
            blockers.add(new Diagnostic(
                    true,
                    unit.at(),
                    Words.quote(name) + " rests on assumptions that are not accepted (" + Words.some(keys, 8)
                            + "); give those values, or add 'accept-assumptions: REASON' to " + where));
        });
        return blockers;
    }
}
