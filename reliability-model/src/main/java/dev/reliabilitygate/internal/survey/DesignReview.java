package dev.reliabilitygate.internal.survey;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.analysis.inventory.Inventory;
import dev.reliabilitygate.internal.analysis.lifetime.LifeModel;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.ModulePair;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.StandbyMode;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Time;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Warns of what a valid design states and then does not use, or uses in a way that is easy to misread. */
public final class DesignReview {
    private final Design design;
    private final LifeModel life;
    private final Diagnostics diagnostics;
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
            List<Profile> own = ownProfile(unit).stream().toList();
            List<Profile> within = new ArrayList<>();
            for (Use use : unit.structure().uses()) {
                for (Profile inner : requireNonNull(profiles.get(use.unit()))) {
                    if (!within.contains(inner)) {
                        within.add(inner);
                    }
                    if (!own.isEmpty() && !own.contains(inner)) {
                        diagnostics.warn(
                                use.at(),
                                Words.quote(use.unit()) + " is rated under the profile " + Words.quote(inner.name())
                                        + ", and " + Words.quote(unit.name()) + " around it under "
                                        + Words.quote(own.get(0).name())
                                        + "; a profile is not inherited, so give it the same if it shares the conditions");
                    }
                }
            }
            profiles.put(unit.name(), own.isEmpty() ? within : own);
            own.stream().filter(seen::add).forEach(profile -> dilution(profile, unit));
        }
    }

    private static Optional<Profile> ownProfile(Unit unit) {
        Board board = unit.structure().board();
        return Stream.concat(
                        Stream.of(unit.own()),
                        board == null ? Stream.of() : board.groups().stream().map(group -> group.part()))
                .map(Part::fides)
                .filter(Objects::nonNull)
                .map(fides -> fides.part().profile())
                .findFirst();
    }

    /** A profile of more than a year is a whole life, with phases such as a launch that happen once. */
    private void dilution(Profile profile, Unit unit) {
        Time mission = design.mission().duration();
        double hours = profile.terms().stream()
                .mapToDouble(terms -> terms.phase().hours())
                .sum();
        if (mission != null
                && profile.terms().size() > 1
                && hours > 1.01 * Time.HOURS_PER_YEAR
                && mission.hours() < 0.95 * hours) {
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
        double pace =
                mode == StandbyMode.HOT ? 0 : life.mention(use.unit()).traits().fastestPace();
        if (mode == StandbyMode.WARM && pace > 1 + 1e-12) {
            diagnostics.warn(
                    use.at(),
                    Words.quote(use.unit()) + " fails " + Figures.of(pace)
                            + " times as fast while it waits as while it runs, as unpowered parts do in a damp profile; that rate is used, and hot standby may do better");
        }
        if (mode == StandbyMode.COLD && pace > 0) {
            new Inventory(design, design.unit(use.unit()))
                    .units().stream()
                            .filter(inner -> inner.ageing().standbyRate() != null
                                    || inner.ageing().standbyFactor() != null)
                            .findFirst()
                            .ifPresent(inner -> diagnostics.warn(
                                    use.at(),
                                    "cold spares do not age, so the '"
                                            + (inner.ageing().standbyRate() != null ? "standby-rate" : "standby-factor")
                                            + "' of " + Words.quote(inner.name())
                                            + " is not used here; write 'standby: warm' to count it"));
        }
    }
}
