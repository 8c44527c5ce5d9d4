package dev.reliabilitygate.internal.remedy;

import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.ModulePair;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.StandbyMode;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.results.Remedy;
import java.util.List;
import java.util.function.Function;

/** Another kind of standby, more spares, or redundancy where there is none. */
final class StructureRemedies {
    private static final int GROUPS = 3;
    private static final int MOST_SPARES = 8;
    private static final int MOST_COPIES = 4;

    private final RemedySearch search;
    private final Design design;
    private final List<Remedy> remedies;

    StructureRemedies(RemedySearch search, List<Remedy> remedies) {
        this.search = search;
        this.design = search.analysis.design;
        this.remedies = remedies;
    }

    void find(List<Unit> groups, List<Importance.Share> contributors) {
        for (Unit unit : groups.subList(0, Math.min(GROUPS, groups.size()))) {
            Redundancy group = unit.structure().redundancy();
            ModulePair pair = unit.structure().pair();
            if (group != null) {
                standby(unit, group.standby(), mode -> DesignChanges.with(unit, group.in(mode)));
                spares(unit, group);
            } else if (pair != null) {
                standby(
                        unit,
                        pair.standby(),
                        mode -> DesignChanges.with(unit, new ModulePair(pair.part(), pair.module(), mode, pair.at())));
            }
        }
        Unit root = search.analysis.unit;
        Unit weakest =
                contributors.isEmpty() ? root : contributors.get(0).item().unit();
        boolean single = search.analysis.inventory().mentions(weakest) == 1;
        boolean mendedWithin = single && !weakest.name().equals(root.name()) && duplicate(weakest);
        if (!mendedWithin) {
            duplicate(root);
        }
    }

    private void standby(Unit unit, StandbyMode now, Function<StandbyMode, Unit> change) {
        for (StandbyMode mode : StandbyMode.values()) {
            if (mode.compareTo(now) > 0 && (mode != StandbyMode.COLD || !agesWaiting(unit))) {
                search.offer(
                        remedies,
                        Remedy.Kind.STANDBY,
                        Words.key(mode) + " standby in " + Words.quote(unit.name()),
                        List.of(DesignChanges.described(unit, "standby", Words.key(mode))),
                        () -> DesignChanges.with(design, change.apply(mode)));
            }
        }
    }

    private void spares(Unit unit, Redundancy group) {
        for (int extra = 1; extra <= MOST_SPARES; extra++) {
            Redundancy larger = group.withSpares(extra);
            if (larger.repeatedItem(design) != null) {
                return;
            }
            String like = group.members().size() > 1 ? " like the last" : "";
            if (search.offer(
                    remedies,
                    Remedy.Kind.SPARES,
                    Words.count(extra, "more spare") + like + " in " + Words.quote(unit.name()) + " (" + larger + ")",
                    List.of(DesignChanges.described(unit, "count", Long.toString(larger.count()))),
                    () -> DesignChanges.with(design, DesignChanges.with(unit, larger)))) {
                return;
            }
        }
    }

    /** Offers the fewest spares that would do for a unit that has none. */
    private boolean duplicate(Unit unit) {
        if (Importance.holdsAGroup(unit)) {
            return false;
        }
        StandbyMode waiting = agesWaiting(unit) ? StandbyMode.WARM : StandbyMode.COLD;
        for (int count = 2; count <= MOST_COPIES; count++) {
            if (offerCopies(unit, count, StandbyMode.HOT) || offerCopies(unit, count, waiting)) {
                return true;
            }
        }
        return false;
    }

    private boolean offerCopies(Unit unit, int count, StandbyMode mode) {
        List<Remedy.Change> changes = List.of(
                DesignChanges.described(unit, "count", Integer.toString(count)),
                DesignChanges.described(unit, "standby", Words.key(mode)));
        String advice = Words.count(count - 1, Words.key(mode) + " spare") + " for " + Words.quote(unit.name())
                + (mode != StandbyMode.HOT ? ", with a perfect switch," : "");
        return search.offer(
                remedies,
                Remedy.Kind.REDUNDANCY,
                advice,
                changes,
                () -> DesignChanges.duplicated(design, unit, count, mode));
    }

    /** Whether something in the unit is known to age while it waits, so that "cold" would only hide that. */
    private boolean agesWaiting(Unit unit) {
        Redundancy group = unit.structure().redundancy();
        if (group != null) {
            return (group.standbyFactor() != null && group.standbyFactor() > 0)
                    || group.members().stream().anyMatch(member -> hasAPace(member.unit()));
        }
        ModulePair pair = unit.structure().pair();
        return hasAPace(pair != null ? pair.module().unit() : unit.name());
    }

    private boolean hasAPace(String unit) {
        return search.analysis.life.mention(unit).traits().fastestPace() > 0;
    }
}
