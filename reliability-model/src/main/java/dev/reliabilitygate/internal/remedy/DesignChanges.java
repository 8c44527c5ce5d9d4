package dev.reliabilitygate.internal.remedy;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.ModulePair;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.design.RateModel;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.StandbyMode;
import dev.reliabilitygate.internal.design.StatedLaw;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.life.laws.Exponential;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.results.Remedy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes changed copies of a spec, for remedies to try. */
final class DesignChanges {
    private DesignChanges() {}

    /** With these units in place of their namesakes; one that is new goes before the next in the list. */
    static Design with(Design design, Unit... changed) {
        Map<String, Unit> units = new LinkedHashMap<>();
        for (Unit unit : design.units().values()) {
            if (unit.name().equals(changed[changed.length - 1].name())) {
                for (Unit replacement : changed) {
                    units.put(replacement.name(), replacement);
                }
            } else {
                units.put(unit.name(), unit);
            }
        }
        return withUnits(design, units);
    }

    /** With each item's part replaced. */
    static Design withParts(Design design, List<PartGroup> items, Function<PartGroup, Part> change) {
        Map<String, Unit> units = new LinkedHashMap<>(design.units());
        Map<String, List<Board.Group>> boards = new HashMap<>();
        for (PartGroup item : items) {
            Unit unit = requireNonNull(units.get(item.unit().name()));
            Board.Group row = item.row();
            if (row == null) {
                units.put(unit.name(), unit.with(change.apply(item)));
            } else {
                List<Board.Group> rows = boards.computeIfAbsent(
                        unit.name(), name -> new ArrayList<>(unit.structure().rows()));
                rows.set(item.group(), new Board.Group(row.entries(), replaced(row.treatment(), change.apply(item))));
            }
        }
        boards.forEach((name, groups) -> {
            Unit unit = requireNonNull(units.get(name));
            Unit.Structure old = unit.structure();
            Board board = requireNonNull(old.board());
            units.put(name, unit.with(old.with(board.with(groups))));
        });
        return withUnits(design, units);
    }

    /** The same change, made once for all like parts, which share their phases. */
    static UnaryOperator<Prediction> remembering(UnaryOperator<Prediction> change) {
        IdentityHashMap<Object, Prediction> done = new IdentityHashMap<>();
        return old -> done.computeIfAbsent(old.phases(), phases -> change.apply(old));
    }

    static Part atRate(PartGroup item, double fit) {
        return item.part()
                .ratedBy(new RateModel.Stated(
                        new StatedLaw("rate", new Exponential(new Rate(fit)), Figures.fit(fit), item.at())));
    }

    static Unit with(Unit unit, Redundancy group) {
        Unit.Structure old = unit.structure();
        return unit.with(new Unit.Structure(old.parts(), old.board(), group, old.pair()));
    }

    static Unit with(Unit unit, ModulePair pair) {
        Unit.Structure old = unit.structure();
        return unit.with(new Unit.Structure(old.parts(), old.board(), old.redundancy(), pair));
    }

    /** With the unit standing for a group of copies of its former self. */
    static Design duplicated(Design design, Unit unit, int count, StandbyMode standby) {
        Unit copy = new Unit(
                unit.name() + "\n",
                unit.at(),
                "",
                false,
                unit.own(),
                unit.ageing(),
                unit.structure(),
                null,
                null,
                List.of(),
                List.of());
        Redundancy group = new Redundancy(
                List.of(new Use(copy.name(), count, unit.at())), 1, standby, null, new Probability(1, 0), 0, unit.at());
        return with(design, copy, bare(unit, Part.NONE, group));
    }

    /** A unit of this name with nothing but this part and this group. */
    static Unit bare(Unit unit, Part own, @Nullable Redundancy group) {
        return new Unit(
                unit.name(),
                unit.at(),
                "",
                unit.shared(),
                own,
                Unit.Ageing.waitingAt(null),
                new Unit.Structure(List.of(), null, group, null),
                null,
                null,
                List.of(),
                List.of());
    }

    private static Design withUnits(Design design, Map<String, Unit> units) {
        return new Design(
                design.file(),
                design.name(),
                design.description(),
                design.mission(),
                units,
                design.order(),
                design.includes());
    }

    static Remedy.Change described(PartGroup item, String key, String value) {
        return new Remedy.Change(item.unit().name(), item.designators(), key, value);
    }

    static Remedy.Change described(Unit unit, String key, String value) {
        return new Remedy.Change(unit.name(), List.of(), key, value);
    }

    private static Board.Treatment replaced(Board.Treatment old, Part part) {
        if (!part.rates().isEmpty()) {
            return new Board.Rated(part);
        }

        return old instanceof Board.Unrated unrated
                ? new Board.Unrated(unrated.reason(), part)
                : new Board.Ignored(((Board.Ignored) old).reason(), part.radiation());
    }
}
