package dev.reliabilitygate.internal.check;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.life.structures.Blocks;
import dev.reliabilitygate.internal.life.structures.HazardRates;
import dev.reliabilitygate.internal.life.structures.Lives;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One unit of one spec, as its requirements see it. It works out each view when that is first needed. */
final class UnitAnalysis {
    final Design design;
    final Unit unit;
    final LifeModel life;
    private @Nullable Inventory inventory;
    private @Nullable List<PartGroup> items;
    private @Nullable DoseModel doseModel;
    private @Nullable List<DoseLine> doses;
    private @Nullable Block doseBlock;
    private @Nullable Block whole;

    UnitAnalysis(Design design, Unit unit, LifeModel life) {
        this.design = design;
        this.unit = unit;
        this.life = life;
    }

    UnitAnalysis after(Design changed) {
        return new UnitAnalysis(changed, changed.unit(unit.name()), life.after(changed));
    }

    Inventory inventory() {
        if (inventory == null) {
            inventory = new Inventory(design, unit, inner -> true);
        }
        return inventory;
    }

    /** Every physical part, spares included. */
    List<PartGroup> items() {
        if (items == null) {
            items = new ArrayList<>();
            for (Unit inner : inventory().units()) {
                items.addAll(PartGroup.of(inner, inventory().copies(inner)));
            }
        }
        return items;
    }

    DoseModel doseModel() {
        if (doseModel == null) {
            doseModel = new DoseModel(design, unit);
        }
        return doseModel;
    }

    /** Worst first: those that are not known, then by margin. */
    List<DoseLine> doses() {
        if (doses == null) {
            doses = new ArrayList<>();
            for (PartGroup item : doseModel().items()) {
                doses.add(DoseLine.of(item, design.mission()));
            }
            doses.sort((a, b) -> Double.compare(
                    Double.isNaN(a.margin()) ? -1 : a.margin(), Double.isNaN(b.margin()) ? -1 : b.margin()));
        }
        return doses;
    }

    /** Whether dose has a say in this unit at all. */
    boolean isExposed() {
        boolean exposed = design.mission().hasRadiation();
        for (PartGroup item : items()) {
            exposed |= item.radiation().failureDose() != null;
        }
        for (Unit inner : inventory().units()) {
            exposed |= inner.own().radiation().failureDose() != null;
        }
        return exposed;
    }

    /** P1 P3. */
    Block random() {
        return life.standalone(unit);
    }

    /** P2. */
    Block dose() {
        if (doseBlock == null) {
            doseBlock = isExposed() ? doseModel().block() : Blocks.PERFECT;
        }
        return doseBlock;
    }

    /** P1 P2 P3. */
    Block whole() {
        if (whole == null) {
            whole = Blocks.series(random(), dose());
        }
        return whole;
    }

    /** Summed with compensation, so that the order of the parts cannot tip a budget. */
    double fit(Basis basis) {
        double sum = 0;
        double lost = 0;
        for (PartGroup item : items()) {
            double term = (item.count() == 0
                            ? 0
                            : item.count() * item.fit(design.mission().duration(), basis))
                    - lost;
            double next = sum + term;
            lost = Double.isFinite(next) ? (next - sum) - term : 0;
            sum = next;
        }
        return Figures.decimal(sum);
    }

    /** Comparisons are written so that NaN never meets a limit. */
    Measure measure(Requirement requirement) {
        double limit = requirement.limit();
        return switch (requirement.kind()) {
            case FIT -> {
                double fit = fit(requirement.basis());
                yield new Measure(fit, Double.NaN, false, fit <= limit);
            }
            case DOSE_MARGIN -> atLeast(smallestMargin(), limit, false);
            case LIFE ->
                atLeast(
                        Lives.life(whole(), requirement.probability(), limit),
                        limit,
                        whole().traits().bound());
            case MTTF -> atLeast(Lives.mean(whole()), limit, whole().traits().bound());
            case MIN_OPERATING_TIME -> {
                Rate maxRate = requirement.maxRate();
                double doseLimit = HazardRates.firstReaching(
                        dose(), maxRate == null ? Double.POSITIVE_INFINITY : maxRate.perHour());
                yield atLeast(
                        Math.min(Lives.life(random(), requirement.probability(), limit), doseLimit),
                        limit,
                        random().traits().bound());
            }
            case RELIABILITY -> {
                double hazard =
                        whole().hazard(requireNonNull(requirement.time()).hours());
                Probability actual = Probability.ofHazard(hazard);
                yield new Measure(
                        actual.value(),
                        actual.complement(),
                        whole().traits().bound(),
                        hazard <= requirement.probability().hazard());
            }
        };
    }

    /** As {@link #measure}, but a life takes one evaluation in place of a search. */
    boolean meets(Requirement requirement) {
        return requirement.kind() == Metric.LIFE
                ? whole().hazard(requirement.limit())
                        <= requirement.probability().hazard()
                : measure(requirement).meets();
    }

    private static Measure atLeast(double actual, double limit, boolean bound) {
        return new Measure(actual, Double.NaN, bound, actual >= limit);
    }

    /** Of the parts that have one; NaN if none has and some should. */
    private double smallestMargin() {
        boolean unknown = false;
        for (DoseLine line : doses()) {
            if (Double.isFinite(line.margin())) {
                return line.margin();
            }
            unknown |= Double.isNaN(line.margin());
        }
        return unknown ? Double.NaN : Double.POSITIVE_INFINITY;
    }
}
