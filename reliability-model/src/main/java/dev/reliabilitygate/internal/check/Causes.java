package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.lifetime.LifeModel;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.ModulePair;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Measure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits a reliability into its causes of failure, and finds the one that ends the life. */
final class Causes {
    /** The causes are weighed just after the end of a life, since a step in the hazard shows only then. */
    private static final double JUST_AFTER = 1 + 1e-9;

    private final LifeModel withoutEvents;

    private enum Cause {
        RANDOM_FAILURES,
        SINGLE_EVENTS,
        DOSE,
        ENDURANCE;

        @Override
        public String toString() {
            return Words.key(this).replace('-', ' ');
        }
    }

    /** The cumulative hazards of three causes. Single events act inside the redundancy, so P3 is what they take away from P1. */
    private record Hazards(double random, double dose, double singleEvents) {
        static Hazards at(double hours, UnitAnalysis analysis, Block withoutEvents) {
            double random = withoutEvents.hazard(hours);
            double events = Double.isInfinite(random)
                    ? 0
                    : Math.max(0, analysis.random().hazard(hours) - random);
            return new Hazards(random, analysis.dose().hazard(hours), events);
        }
    }

    Causes(Design design) {
        this.withoutEvents = LifeModel.withoutSingleEvents(design);
    }

    /** Null unless the requirement is one on life. */
    Check.@Nullable Factors factors(UnitAnalysis analysis, Requirement requirement, Measure measure) {
        if (requirement.testedAt().isEmpty()) {
            return null;
        }
        double hours = requirement.testedAt().get().hours();
        boolean events = hasSingleEvents(analysis);
        Block random = events ? withoutEvents.standalone(analysis.unit) : analysis.random();
        Cause limitedBy = limitedBy(analysis, requirement, measure, random);
        Hazards at = Hazards.at(hours, analysis, random);
        return new Check.Factors(
                new Time(hours),
                Probability.ofHazard(at.random()),
                Probability.ofHazard(at.dose()),
                Probability.ofHazard(at.singleEvents()),
                present(analysis.isExposed(), events),
                limitedBy.toString(),
                ofTheModules(analysis, hours));
    }

    private static List<String> present(boolean dose, boolean singleEvents) {
        List<String> present = new ArrayList<>(2);
        if (dose) {
            present.add(Cause.DOSE.toString());
        }
        if (singleEvents) {
            present.add(Cause.SINGLE_EVENTS.toString());
        }
        return List.copyOf(present);
    }

    /** Null unless the unit is a part in a redundant module. */
    private static @Nullable Probability ofTheModules(UnitAnalysis analysis, double hours) {
        ModulePair pair = analysis.unit.structure().pair();
        return pair == null
                ? null
                : Probability.ofHazard(analysis.life.modules(pair).hazard(hours));
    }

    private static boolean hasSingleEvents(UnitAnalysis analysis) {
        for (Unit unit : analysis.inventory().units()) {
            if (unit.ageing().singleEventRate() != null) {
                return true;
            }
        }
        return false;
    }

    private static Cause limitedBy(UnitAnalysis analysis, Requirement requirement, Measure measure, Block random) {
        boolean endIsFound = requirement.kind() != Metric.RELIABILITY && measure.isFinite();
        double end = endIsFound
                ? measure.actual().orElseThrow() * JUST_AFTER
                : requirement.testedAt().orElseThrow().hours();
        Hazards atEnd = Hazards.at(end, analysis, random);
        if (isMostlyWear(analysis, end, atEnd)) {
            return Cause.ENDURANCE;
        }
        // An operating time ends either where the life without dose does, or earlier, and then by the dose.
        boolean byDose = requirement.kind() == Metric.MIN_OPERATING_TIME
                ? endIsFound && atEnd.random() + atEnd.singleEvents() < Requirement.USUAL_GAMMA.hazard()
                : atEnd.dose() > Math.max(atEnd.random(), atEnd.singleEvents());
        if (byDose) {
            return Cause.DOSE;
        }
        return atEnd.singleEvents() > atEnd.random() ? Cause.SINGLE_EVENTS : Cause.RANDOM_FAILURES;
    }

    /** Whether wear-out adds more to the hazard than all else without dose makes up, and the dose does not outweigh them. */
    private static boolean isMostlyWear(UnitAnalysis analysis, double hours, Hazards others) {
        double withWear = analysis.worn().hazard(hours);
        double withoutWear = analysis.random().hazard(hours);
        return withWear > 2 * withoutWear && withWear >= others.dose();
    }
}
