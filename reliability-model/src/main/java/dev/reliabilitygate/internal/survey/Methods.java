package dev.reliabilitygate.internal.survey;

import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.derating.Derating;
import dev.reliabilitygate.internal.design.RateModel;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.design.StandbyMode;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.quantity.Figures;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Says in a few sentences which methods a unit's figures rest on. */
final class Methods {
    private Methods() {}

    static List<String> of(UnitAnalysis analysis) {
        Set<String> methods = new LinkedHashSet<>();
        methods.add(
                "The gamma-percentile life is the last time at which the reliability is at least gamma (Dolgopolov, Zayko and Mikhaylov). FIT is the sum over every physical part, spares included.");
        for (Unit unit : analysis.inventory().units()) {
            addStructure(unit, methods);
        }
        addSourcesOfRates(analysis, methods);
        addDeratingStandards(analysis.unit, methods);
        if (analysis.wearOut().first().isPresent()) {
            methods.add(
                    "An endurance doubles for every 10 C down to 40 C, is capped at 15 years, and runs out in waiting spares too. It is no part of the FIT.");
        }
        if (analysis.isExposed()) {
            methods.add(
                    "Dose grows linearly with time, and spares earn no credit against it (Zhadnov and Artyukhova). A margin of "
                            + Figures.of(analysis.design.mission().safeMargin())
                            + " or more is safe, 1 or less has failed, and between them a test is needed.");
        }
        return List.copyOf(methods);
    }

    private static void addStructure(Unit unit, Set<String> methods) {
        Redundancy group = unit.structure().redundancy();
        if (group != null && group.standby() != StandbyMode.HOT) {
            methods.add(
                    "A waiting spare ages at its standby factor and keeps that age; one that died waiting is passed over; a failed changeover fails the group.");
        }
        if (group != null && group.commonCause() > 0) {
            methods.add("A common cause takes its share of a member's hazard and stands in series with the group.");
        }
        if (unit.shared()) {
            methods.add(
                    "A shared item is one physical item. Within a member it always runs; as a waiting member it is a pool, and the first group to need it takes it.");
        }
        if (unit.structure().pair() != null) {
            methods.add("A part in a redundant module follows equations 8 and 9 of Dolgopolov, Zayko and Mikhaylov.");
        }
    }

    private static void addSourcesOfRates(UnitAnalysis analysis, Set<String> methods) {
        Set<RateModel.Predicted.Method> used = EnumSet.noneOf(RateModel.Predicted.Method.class);
        for (PartGroup item : analysis.items()) {
            item.part().addMethodsTo(used);
        }
        for (RateModel.Predicted.Method method : used) {
            methods.add(method.title() + ". " + method.provenance());
        }
    }

    private static void addDeratingStandards(Unit unit, Set<String> methods) {
        for (Requirement.Derated requirement : unit.deratings()) {
            if (requirement.derating().standard() != null) {
                methods.add(Derating.PROVENANCE);
            }
        }
    }
}
