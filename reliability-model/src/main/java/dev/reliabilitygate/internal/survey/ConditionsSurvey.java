package dev.reliabilitygate.internal.survey;

import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.design.StatedLaw;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Waiver;
import dev.reliabilitygate.internal.dose.FailureDose;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.fides.Phase;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.results.Conditions;
import dev.reliabilitygate.internal.results.FitBreakdown;
import dev.reliabilitygate.internal.results.UnitResult;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Gathers what a spec's verdicts rest on. */
public final class ConditionsSurvey {
    private static final int NAMED = 6;

    private final Set<Profile> profiles = new LinkedHashSet<>();

    /** The parts that have each figure from each source. */
    private final Map<List<String>, List<String>> stated = new LinkedHashMap<>();

    private ConditionsSurvey() {}

    public static Conditions of(Design design, List<UnitResult> units) {
        ConditionsSurvey survey = new ConditionsSurvey();
        for (String name : design.order()) {
            for (PartGroup item : PartGroup.underDose(design.unit(name), 1)) {
                survey.add(item);
            }
        }
        return new Conditions(terms(design), phases(survey.profiles), assumptions(units), survey.statedFigures());
    }

    private void add(PartGroup item) {
        Part part = item.part();
        PartFacts facts = part.facts();
        if (facts.profile() != null && (part.predicted() != null || facts.endurance() != null)) {
            profiles.add(facts.profile());
        }
        if (restsOnAStatedFigure(part) && stated.size() <= Conditions.MOST_STATED) {
            stated.computeIfAbsent(List.of(statedFigure(item), part.notes().source()), key -> new ArrayList<>())
                    .add(item.name().marked());
        }
    }

    private static boolean restsOnAStatedFigure(Part part) {
        return !part.laws().isEmpty()
                || part.radiation().failureDose() != null
                || part.facts().endurance() != null
                || !part.notes().source().isEmpty();
    }

    private static String statedFigure(PartGroup item) {
        Part part = item.part();
        StringJoiner figure = new StringJoiner("; ").setEmptyValue(item.model());
        for (StatedLaw law : part.laws()) {
            figure.add(law.key() + " " + law.words());
        }
        FailureDose dose = part.radiation().failureDose();
        if (dose != null) {
            figure.add("dose rating " + dose.rating());
        }
        if (part.facts().endurance() != null) {
            figure.add("endurance " + part.facts().endurance());
        }
        return figure.toString();
    }

    private List<Conditions.Stated> statedFigures() {
        List<Conditions.Stated> figures = new ArrayList<>();
        for (Map.Entry<List<String>, List<String>> one : stated.entrySet()) {
            List<String> parts = one.getValue();
            String named = String.join("; ", parts.subList(0, Math.min(NAMED, parts.size())));
            figures.add(new Conditions.Stated(
                    parts.size() > NAMED ? named + "; ..." : named,
                    one.getKey().get(0),
                    one.getKey().get(1)));
        }
        return figures;
    }

    private static List<Conditions.Term> terms(Design design) {
        Mission mission = design.mission();
        List<Conditions.Term> terms = new ArrayList<>();
        BiConsumer<String, @Nullable Object> add = (name, value) -> {
            if (value != null) {
                terms.add(new Conditions.Term(name, value.toString()));
            }
        };
        add.accept("Mission", mission.duration());
        if (mission.hasRadiation()) {
            add.accept(
                    "Dose",
                    (mission.curve() == null
                                    ? mission.dose() + " over the mission, as stated in the spec"
                                    : mission.curve().origin()
                                            + (mission.shielding() == null
                                                    ? ""
                                                    : "; " + mission.doseOn(Radiation.UNKNOWN) + " behind "
                                                            + mission.shielding()
                                                                    .text()))
                            + "; safe from a margin of " + Figures.of(mission.safeMargin()));
        }
        StringJoiner factors = new StringJoiner(", ");
        mission.factors().forEach((key, setting) -> factors.add(key + " " + setting.text()));
        boolean fides = design.units().values().stream()
                .anyMatch(unit -> unit.own().fides() != null || unit.structure().board() != null);
        add.accept(
                "FIDES factors",
                !fides
                        ? null
                        : factors.length() == 0
                                ? "the guide's defaults, unless a part has its own"
                                : factors + (mission.factors().size() < 3 ? "; otherwise the guide's defaults" : ""));
        add.accept("MIL-HDBK-217F environment", mission.environment());
        Map<String, List<String>> accepted = new LinkedHashMap<>();
        for (String name : design.order()) {
            Unit unit = design.unit(name);
            for (Waiver waiver : unit.waivers()) {
                add.accept(
                        "Waiver",
                        name + ", " + waiver.requirement() + ", until " + waiver.until()
                                + (waiver.upTo().isEmpty()
                                        ? ""
                                        : ", up to "
                                                + waiver.requirement()
                                                        .show(waiver.upTo().getAsDouble(), 15, RoundingMode.HALF_EVEN))
                                + ": " + waiver.reason());
            }
            if (unit.accepted() != null) {
                accepted.computeIfAbsent(unit.accepted(), reason -> new ArrayList<>())
                        .add(name);
            }
        }
        accepted.forEach((reason, names) -> add.accept("Assumptions accepted", Words.some(names, 12) + ": " + reason));
        return terms;
    }

    private static List<Conditions.PhaseLine> phases(Set<Profile> profiles) {
        List<Conditions.PhaseLine> lines = new ArrayList<>();
        for (Profile profile : profiles) {
            for (Profile.Terms terms : profile.terms()) {
                Phase phase = terms.phase();
                Phase.Cycles cycles = phase.cycles();
                lines.add(new Conditions.PhaseLine(
                        profile.name(),
                        phase.name(),
                        phase.hours(),
                        phase.powered(),
                        phase.temperature(),
                        phase.humidity(),
                        cycles.count() == 0
                                ? "none"
                                : Figures.of(cycles.count()) + " of " + Figures.of(cycles.swing()) + " C, up to "
                                        + Figures.of(cycles.peak()) + " C",
                        phase.vibration(),
                        phase.application()));
            }
        }
        return lines;
    }

    /** Of the outermost units that have requirements, which hold all the others. */
    private static List<Conditions.Assumed> assumptions(List<UnitResult> units) {
        Map<String, List<FitBreakdown.Assumed>> byKey = new LinkedHashMap<>();
        for (UnitResult unit : units) {
            if (unit.details() != null && unit.details().outermost()) {
                unit.details()
                        .fit()
                        .assumptions()
                        .forEach(assumed -> byKey.computeIfAbsent(assumed.key(), key -> new ArrayList<>())
                                .add(assumed));
            }
        }
        List<Conditions.Assumed> merged = new ArrayList<>();
        byKey.forEach((key, all) -> merged.add(new Conditions.Assumed(
                key,
                all.stream().map(FitBreakdown.Assumed::value).distinct().toList(),
                all.stream().map(FitBreakdown.Assumed::family).distinct().toList(),
                all.stream().mapToDouble(FitBreakdown.Assumed::parts).sum(),
                all.stream().mapToDouble(FitBreakdown.Assumed::atStake).sum())));
        merged.sort((a, b) -> Double.compare(b.atStake(), a.atStake()));
        return merged;
    }
}
