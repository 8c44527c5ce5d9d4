package dev.reliabilitygate.internal.explain;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.analysis.Published;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.exposure.DoseMargin;
import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.analysis.lifetime.LifeModel;
import dev.reliabilitygate.internal.analysis.stress.Loads;
import dev.reliabilitygate.internal.bom.BomEntry;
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
import dev.reliabilitygate.internal.facts.Figure;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.facts.Property;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.handbook.HandbookRate;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.CutSets;
import dev.reliabilitygate.internal.results.DoseLine;
import dev.reliabilitygate.internal.results.Explanation;
import dev.reliabilitygate.internal.results.UnitResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Traces a unit's or a designator's figures down to spec lines, table rows and assumptions. */
public final class Explainer {
    private final Design design;
    private final LifeModel life;
    private final @Nullable Time tested;
    private final Set<String> opened = new HashSet<>();

    private Explainer(Design design, @Nullable Time tested) {
        this.design = design;
        this.life = LifeModel.of(design);
        this.tested = tested;
    }

    /** What this unit has of the name: itself, a designator, or {@code unit/designator}. */
    public static List<Explanation> within(Design design, UnitResult result, String name) {
        Unit unit = design.unit(result.name());
        Explainer explainer = new Explainer(
                design,
                unit.requirements().stream()
                        .flatMap(requirement -> requirement.testedAt().stream())
                        .findFirst()
                        .orElse(design.mission().duration()));
        List<Explanation> found = new ArrayList<>();
        if (unit.name().equalsIgnoreCase(name)) {
            found.add(explainer.top(unit, result));
        }
        Board board = unit.structure().board();
        if (board != null) {
            Predicate<BomEntry> wanted = entry -> name.equalsIgnoreCase(entry.designator())
                    || name.equalsIgnoreCase(unit.name() + "/" + entry.designator())
                    || name.equalsIgnoreCase(board.owner(unit.name()) + "/" + entry.designator());
            for (int i = 0; i < board.groups().size(); i++) {
                for (BomEntry entry :
                        board.groups().get(i).entries().stream().filter(wanted).toList()) {
                    found.add(explainer.row(unit, i, entry, unit.name() + "/" + entry.designator(), true));
                }
            }
            board.notFitted().stream()
                    .filter(wanted)
                    .forEach(entry -> found.add(Explanation.leaf(
                            unit.name() + "/" + entry.designator(),
                            "not fitted",
                            entry.at().fileAndLine())));
        }
        return found;
    }

    private Explanation top(Unit unit, UnitResult result) {
        List<Explanation> parts = new ArrayList<>();
        for (Check check : result.checks()) {
            List<Explanation> notes = new ArrayList<>(check.notes().stream()
                    .map(note -> Explanation.leaf(note, "", ""))
                    .toList());
            if (check.factors() != null
                    && !check.notes().contains(check.factors().toString())) {
                notes.add(0, Explanation.leaf(check.factors().toString(), "", ""));
            }
            if (check.measure().meets() && !check.contributors().isEmpty()) {
                notes.add(Explanation.leaf(check.contributorsText(), "", ""));
            }
            parts.add(new Explanation(
                    check.headline(),
                    check.verdict().toString(),
                    check.requirement().at().fileAndLine(),
                    notes));
        }
        Stream.of(result.hazard(), result.field())
                .filter(Objects::nonNull)
                .forEach(figures -> parts.add(Explanation.leaf(figures.toString(), "", "")));
        if (result.details() != null) {
            CutSets cuts = result.details().cutSets();
            parts.add(Explanation.leaf("single points of failure", cuts.singlePointsText(), ""));
            parts.add(new Explanation(
                    "minimal cut sets, likeliest first",
                    cuts.remark(),
                    "",
                    cuts.sets().stream()
                            .map(set -> Explanation.leaf(String.join(" + ", set), "", ""))
                            .toList()));
        }
        Explanation tree = unit(unit, 1);
        parts.addAll(tree.parts());
        return new Explanation(tree.label(), tree.value(), tree.origin(), parts);
    }

    private Explanation unit(Unit unit, long count) {
        UnitAnalysis analysis = new UnitAnalysis(design, unit, life);
        String label = (count > 1 ? count + " x " : "") + unit.name() + (unit.shared() ? " (shared)" : "");
        String value = Figures.exact(analysis.fit(Basis.NOMINAL)) + " FIT" + (count > 1 ? " each" : "");
        if (tested != null) {
            value += ", unreliability without dose "
                    + (analysis.random().traits().bound() ? "at most " : "")
                    + Figures.exact(Probability.ofHazard(analysis.random().hazard(tested.hours()))
                            .complement()) + " at " + Figures.exact(tested.hours()) + " h";
        }
        if (!opened.add(unit.name())) {
            return Explanation.leaf(label, value, "as above");
        }
        List<Explanation> parts = new ArrayList<>(part(PartGroup.own(unit, 1)));
        Unit.Ageing ageing = unit.ageing();
        stated(parts, unit, "burn-in", ageing.burnIn());
        stated(parts, unit, "standby-rate", ageing.standbyRate());
        stated(parts, unit, "standby-factor", ageing.standbyFactor());
        stated(parts, unit, "duty", ageing.duty() == 1 ? null : Figures.percent(ageing.duty()));
        stated(parts, unit, "single-event-rate", ageing.singleEventRate());
        Unit.Structure structure = unit.structure();
        parts.addAll(uses(structure.parts()));
        if (structure.board() != null) {
            parts.add(board(unit, structure.board()));
        }
        Redundancy group = structure.redundancy();
        if (group != null) {
            String terms = group
                    + (group.standby() == StandbyMode.HOT ? "" : ", switch " + group.changeover())
                    + (group.standbyFactor() == null ? "" : ", standby-factor " + group.standbyFactor())
                    + (group.commonCause() == 0 ? "" : ", common-cause " + group.commonCause());
            parts.add(new Explanation("redundant", terms, group.at().fileAndLine(), uses(group.members())));
        }
        ModulePair pair = structure.pair();
        if (pair != null) {
            parts.add(new Explanation(
                    "in-redundant-module",
                    "the part, then its module; 1 of 2, " + Words.key(pair.standby()),
                    pair.at().fileAndLine(),
                    uses(List.of(pair.part(), pair.module()))));
        }
        return new Explanation(label, value, unit.at().fileAndLine(), parts);
    }

    private static void stated(List<Explanation> parts, Unit unit, String key, @Nullable Object value) {
        if (value != null) {
            parts.add(Explanation.leaf(key, value.toString(), unit.at().fileAndLine()));
        }
    }

    private List<Explanation> uses(List<Use> uses) {
        return uses.stream()
                .map(use -> unit(design.unit(use.unit()), use.count()))
                .toList();
    }

    private Explanation board(Unit unit, Board board) {
        List<Explanation> rows = IntStream.range(0, board.groups().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> board.groups().get(i).part().hasRate()
                                ? -board.groups().get(i).entries().size()
                                        * PartGroup.ofRow(unit, i, 1).fit(null, Basis.NOMINAL)
                                : 0))
                .map(i -> row(
                        unit,
                        i,
                        board.groups().get(i).entries().get(0),
                        Words.some(board.groups().get(i).designators(), 6),
                        false))
                .toList();
        return new Explanation(
                "bom",
                Published.counts(board) + "; -Dunit=" + unit.name() + "/DESIGNATOR opens a part",
                board.at().fileAndLine(),
                rows);
    }

    private Explanation row(Unit unit, int index, BomEntry entry, String label, boolean open) {
        Board.Treatment treatment =
                requireNonNull(unit.structure().board()).groups().get(index).treatment();
        String origin = entry.at().fileAndLine() + ": "
                + (entry.fields().value() + " " + entry.fields().footprint()).strip();
        Use standsFor = treatment.part().unit();
        if (standsFor != null) {
            return new Explanation(
                    label,
                    "by the rule at " + standsFor.at().fileAndLine(),
                    origin,
                    Stream.concat(
                                    (open ? part(PartGroup.ofRow(unit, index, 1)) : List.<Explanation>of()).stream(),
                                    uses(List.of(standsFor)).stream())
                            .toList());
        }
        if (treatment instanceof Board.Ignored ignored) {
            return Explanation.leaf(label, "ignored: " + ignored.reason(), origin);
        }
        PartGroup item = PartGroup.ofRow(unit, index, 1);
        String value = treatment instanceof Board.Unrated unrated
                ? "unrated: " + unrated.reason()
                : Figures.exact(item.fit(null, Basis.NOMINAL)) + " FIT each, " + item.model();
        List<Explanation> parts = open ? part(item) : new ArrayList<>();
        Figure volts = item.facts().figure(Property.VOLTAGE);
        if (open && !entry.pads().nets().isEmpty()) {
            parts.add(
                    0,
                    Explanation.leaf(
                            "nets",
                            Words.some(entry.pads().nets(), 8),
                            volts != null && volts.origin().source().isOfNets()
                                    ? volts.text() + ", " + volts.asSetting().origin()
                                    : ""));
        }
        return new Explanation(label, value, origin, parts);
    }

    private List<Explanation> part(PartGroup item) {
        List<Explanation> parts = new ArrayList<>();
        for (StatedLaw law : item.part().laws()) {
            String figure = law.isConstant()
                    ? " = "
                            + Figures.exact(
                                    item.speed() * Rate.FIT_HOURS * law.law().rate(0)) + " FIT"
                    : tested == null
                            ? ""
                            : "; -ln R = " + Figures.exact(item.acting(law).hazard(item.speed() * tested.hours()));
            parts.add(Explanation.leaf(law.key(), law.words() + figure, law.at().fileAndLine()));
        }
        PartFacts about = item.facts();
        Part.Notes notes = item.part().notes();
        if (!about.identity().evidence().isEmpty()) {
            parts.add(Explanation.leaf(
                    "taken for",
                    about.kind().published(),
                    "by " + about.identity().evidence()));
        }
        if (!notes.source().isEmpty()) {
            parts.add(Explanation.leaf("source", notes.source(), ""));
        }
        parts.addAll(FactsExplanation.of(about, notes.trail()));
        Loads.on(item.part()).stream()
                .filter(load -> load.figure().isPresent())
                .forEach(load -> parts.add(
                        Explanation.leaf("load", load.toString(), load.origin().toString())));
        if (about.endurance() != null) {
            parts.add(Explanation.leaf(
                    "endurance",
                    about.endurance() + ", so " + Figures.hours(about.wornOutAfter()) + " under the profile",
                    ""));
        }
        notes.assumptions()
                .forEach(assumption -> parts.add(Explanation.leaf(assumption.key(), assumption.value(), "assumption")));
        Prediction fides = item.part().fides();
        if (fides != null) {
            parts.add(FidesExplanation.of(fides.part().predict()));
        }
        for (RateModel rate : item.part().rates()) {
            if (rate instanceof RateModel.Handbook handbook) {
                parts.add(partsCount(handbook.count()));
            }
        }
        if (item.radiation().failureDose() != null) {
            DoseLine dose = DoseMargin.of(item, design.mission()).line();
            parts.add(Explanation.leaf(
                    "radiation",
                    dose + "; " + dose.law() + (dose.shielding() == null ? "" : "; behind " + dose.shielding()),
                    item.at().fileAndLine()));
        }
        return parts;
    }

    private static Explanation partsCount(HandbookRate handbook) {
        return Explanation.leaf(
                handbook.model(),
                Figures.exact(handbook.nominal().fit()) + " FIT = " + Figures.exact(handbook.cell())
                        + " in 1e6 h x quality " + Figures.exact(handbook.quality()) + " x (powered share "
                        + Figures.exact(handbook.poweredShare()) + " + a tenth of the rest)",
                handbook.origin());
    }
}
