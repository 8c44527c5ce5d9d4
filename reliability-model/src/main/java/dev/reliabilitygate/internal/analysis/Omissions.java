package dev.reliabilitygate.internal.analysis;

import dev.reliabilitygate.internal.analysis.exposure.DoseMargin;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Words;
import java.util.ArrayList;
import java.util.List;

/** Warns of what a life leaves out without being incomplete. */
public final class Omissions {
    private Omissions() {}

    public static void warn(UnitAnalysis analysis, Location at, Diagnostics diagnostics) {
        String life = "the life of " + Words.quote(analysis.unit.name());
        List<String> warnings = new ArrayList<>();
        MissingData.add(
                warnings,
                withoutAnEndurance(analysis),
                life + " leaves out the drying of the electrolytics ",
                "; add 'endurance: {life: ___ h, at: ___ C}' from their datasheets");
        MissingData.add(
                warnings,
                withoutADose(analysis),
                life + " takes no dose for ",
                ", since the mission has no 'radiation'");
        MissingData.add(
                warnings,
                withoutARate(analysis),
                life + " counts no random failures for ",
                ", for which no rate is given");
        for (String warning : warnings) {
            diagnostics.warn(at, warning);
        }
    }

    private static List<String> withoutAnEndurance(UnitAnalysis analysis) {
        List<String> labels = new ArrayList<>();
        for (PartGroup item : analysis.inventory().physicalParts()) {
            if (item.facts().lacksAnEndurance()) {
                labels.add(item.label());
            }
        }
        return labels;
    }

    private static List<String> withoutADose(UnitAnalysis analysis) {
        if (!analysis.isExposed()) {
            return List.of();
        }
        List<String> labels = new ArrayList<>();
        for (DoseMargin line : analysis.doses()) {
            if (line.rating() != null && line.dose() == null) {
                labels.add(line.item().label());
            }
        }
        return labels;
    }

    private static List<String> withoutARate(UnitAnalysis analysis) {
        List<String> labels = new ArrayList<>();
        for (PartGroup item : analysis.items()) {
            if (MissingData.isUnitWithoutRate(item) && MissingData.failsOtherwise(analysis, item)) {
                labels.add(item.label());
            }
        }
        return labels;
    }
}
