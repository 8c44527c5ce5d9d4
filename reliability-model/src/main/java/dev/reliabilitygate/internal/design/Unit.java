package dev.reliabilitygate.internal.design;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.life.laws.ObservedFailures;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.quantity.Time;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part or an assembly. All that it declares is in series.
 *
 * @param own its own laws, and the radiation that it states
 * @param accepted why the assumptions made for it are accepted; null if they are not
 */
public record Unit(
        String name,
        Location at,
        String description,
        boolean shared,
        Part own,
        Ageing ageing,
        Structure structure,
        @Nullable FieldRecord fieldRecord,
        @Nullable String accepted,
        List<Requirement> requirements,
        List<Waiver> waivers) {
    /** What changes the unit's own laws in time. */
    public record Ageing(
            @Nullable Time burnIn,
            @Nullable Rate standbyRate,
            @Nullable Double standbyFactor,
            @Nullable Rate singleEventRate,
            double duty) {
        public static Ageing waitingAt(@Nullable Double standbyFactor) {
            return new Ageing(null, null, standbyFactor, null, 1);
        }

        /** The pace of its stated laws in service: they run for the share {@code duty}, and wait for the rest. */
        public double speed() {
            return duty == 1 ? 1 : duty + (1 - duty) * requireNonNull(standbyFactor);
        }
    }

    /** Failures seen in service, among units that each ran for {@code duration}. */
    public record FieldRecord(ObservedFailures observed, Time duration, Location at) {}

    /** What the unit holds. */
    public record Structure(
            List<Use> parts,
            @Nullable Board board,
            @Nullable Redundancy redundancy,
            @Nullable ModulePair pair) {
        /** The units in series: those under {@code parts}, and those that BOM rules name. */
        public List<Use> inSeries() {
            if (board == null) {
                return parts;
            }
            List<Use> uses = new ArrayList<>(parts);
            uses.addAll(rowsAsUnits());
            return uses;
        }

        /** The groups of its BOM; none if it has no BOM. */
        public List<Board.Group> rows() {
            return board == null ? List.of() : board.groups();
        }

        /** The units for which rows of its BOM stand. */
        public List<Use> rowsAsUnits() {
            return board == null ? List.of() : board.rowsAsUnits();
        }

        public Structure with(Board other) {
            return new Structure(parts, other, redundancy, pair);
        }

        /** Every unit that it mentions. */
        public List<Use> uses() {
            List<Use> uses = new ArrayList<>(inSeries());
            if (redundancy != null) {
                uses.addAll(redundancy.members());
            }
            if (pair != null) {
                uses.add(new Use(pair.module().unit(), 2, pair.module().at()));
                uses.add(new Use(pair.part().unit(), 0, pair.part().at()));
            }
            return uses;
        }

        public boolean isEmpty() {
            return parts.isEmpty() && board == null && redundancy == null && pair == null;
        }
    }

    /** Whether it has a rate of its own, or holds nothing and so should have one. */
    public boolean isAPartItself() {
        return own.hasRate() || structure.isEmpty();
    }

    public Unit with(Part part) {
        return new Unit(
                name, at, description, shared, part, ageing, structure, fieldRecord, accepted, requirements, waivers);
    }

    public Unit with(Structure other) {
        return new Unit(
                name, at, description, shared, own, ageing, other, fieldRecord, accepted, requirements, waivers);
    }

    /** Its requirements on derating. */
    public List<Requirement.Derated> deratings() {
        List<Requirement.Derated> found = new ArrayList<>(1);
        for (Requirement requirement : requirements) {
            if (requirement instanceof Requirement.Derated derated) {
                found.add(derated);
            }
        }
        return found;
    }
}
