package dev.reliabilitygate.internal.survey;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.analysis.inventory.Inventory;
import dev.reliabilitygate.internal.analysis.lifetime.LifeModel;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.ModulePair;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.StandbyMode;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Time;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Warns of what a valid design states and then does not use, or uses in a way that is easy to misread. */
public final class DesignReview {
    /** A year with a leap day, or with phases that were rounded, is still one year. */
    private static final double LONGEST_YEAR = 1.01 * Time.HOURS_PER_YEAR;

    /** A mission that covers this share of its profile is taken to cover it all. */
    private static final double NEARLY_ALL = 0.95;

    private static final double ROUNDING = 1e-12;

    private final Design design;
    private final LifeModel life;
    private final Diagnostics diagnostics;

    /** The profile of each unit so far, or those within it if it has none of its own. */
    private final Map<String, List<Profile>> profiles = new HashMap<>();

    public DesignReview(Design design, LifeModel life, Diagnostics diagnostics) {
        this.design = design;
        this.life = life;
        this.diagnostics = diagnostics;
    }

    public void warn() {
        Set<Profile> seen = new HashSet<>();
        for (Unit unit : design.units().values()) {
            standby(unit);
            Profile own = ownProfile(unit);
            if (own == null) {
                profiles.put(unit.name(), profilesWithin(unit));
                continue;
            }
            profiles.put(unit.name(), List.of(own));
            otherProfilesWithin(unit, own);
            if (seen.add(own)) {
                dilution(own, unit);
            }
        }
    }

    private List<Profile> profilesWithin(Unit unit) {
        Set<Profile> within = new LinkedHashSet<>();
        for (Use use : unit.structure().uses()) {
            within.addAll(requireNonNull(profiles.get(use.unit())));
        }
        return List.copyOf(within);
    }

    private void otherProfilesWithin(Unit unit, Profile own) {
        for (Use use : unit.structure().uses()) {
            for (Profile inner : requireNonNull(profiles.get(use.unit()))) {
                if (!inner.equals(own)) {
                    diagnostics.warn(
                            use.at(),
                            Words.quote(use.unit()) + " is rated under the profile " + Words.quote(inner.name())
                                    + ", and " + Words.quote(unit.name()) + " around it under "
                                    + Words.quote(own.name())
                                    + "; a profile is not inherited, so give it the same if it shares the conditions");
                }
            }
        }
    }

    /** A unit's FIDES parts all have the same profile. Null if it has no such part. */
    private static @Nullable Profile ownProfile(Unit unit) {
        Prediction own = unit.own().fides();
        if (own != null) {
            return own.part().profile();
        }
        Board board = unit.structure().board();
        if (board == null) {
            return null;
        }
        for (Board.Group group : board.groups()) {
            Prediction fides = group.part().fides();
            if (fides != null) {
                return fides.part().profile();
            }
        }
        return null;
    }

    /** A profile of more than a year is a whole life, with phases such as a launch that happen once. */
    private void dilution(Profile profile, Unit unit) {
        Time mission = design.mission().duration();
        double hours = profile.terms().stream()
                .mapToDouble(terms -> terms.phase().hours())
                .sum();
        if (mission != null
                && profile.terms().size() > 1
                && hours > LONGEST_YEAR
                && mission.hours() < NEARLY_ALL * hours) {
            diagnostics.warn(
                    unit.at(),
                    "the profile " + Words.quote(profile.name()) + " spans " + new Time(hours) + " and the mission "
                            + mission + ", which so gets only " + Figures.percent(mission.hours() / hours)
                            + " of a phase that happens once, such as a launch; write a profile of the mission's length");
        }
    }

    private void standby(Unit unit) {
        Redundancy group = unit.structure().redundancy();
        ModulePair pair = unit.structure().pair();
        if (group != null && group.standbyFactor() == null) {
            group.members().forEach(use -> waiting(use, group.standby()));
        }
        if (pair != null) {
            waiting(pair.module(), pair.standby());
        }
    }

    private void waiting(Use use, StandbyMode mode) {
        if (mode == StandbyMode.HOT) {
            return;
        }
        double pace = life.mention(use.unit()).traits().fastestPace();
        if (mode == StandbyMode.WARM && pace > 1 + ROUNDING) {
            diagnostics.warn(
                    use.at(),
                    Words.quote(use.unit()) + " fails " + Figures.of(pace)
                            + " times as fast while it waits as while it runs, as unpowered parts do in a damp profile; that rate is used, and hot standby may do better");
        }
        if (mode == StandbyMode.COLD && pace > 0) {
            unusedAgeing(use);
        }
    }

    /** One warning is enough for a cold spare, however many of its units say how they age. */
    private void unusedAgeing(Use spare) {
        for (Unit inner : new Inventory(design, design.unit(spare.unit())).units()) {
            boolean hasARate = inner.ageing().standbyRate() != null;
            if (hasARate || inner.ageing().standbyFactor() != null) {
                diagnostics.warn(
                        spare.at(),
                        "cold spares do not age, so the '" + (hasARate ? "standby-rate" : "standby-factor") + "' of "
                                + Words.quote(inner.name()) + " is not used here; write 'standby: warm' to count it");
                return;
            }
        }
    }
}
