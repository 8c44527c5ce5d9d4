package dev.reliabilitygate.internal.remedy;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.analysis.DoseMargin;
import dev.reliabilitygate.internal.analysis.PartGroup;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Radiation;
import dev.reliabilitygate.internal.dose.DoseCurve;
import dev.reliabilitygate.internal.dose.FailureDose;
import dev.reliabilitygate.internal.dose.Shielding;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.results.Remedy;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Harder parts, or thicker shielding. */
final class DoseRemedies {
    private final RemedySearch search;
    private final Design design;
    private final List<Remedy> remedies;

    DoseRemedies(RemedySearch search, List<Remedy> remedies) {
        this.search = search;
        this.design = search.analysis.design;
        this.remedies = remedies;
    }

    /** Adds what meets the requirement. If even harder parts do not, returns the trials of what else it takes beside them. */
    @Nullable
    RemedySearch find() {
        UnitAnalysis analysis = search.analysis;
        Optional<Time> tested = search.requirement.testedAt();
        Time duration = design.mission().duration();
        // For a life, a rating earns credit up to rating / safe-margin.
        double margin = tested.isEmpty() || duration == null
                ? search.requirement.limit()
                : design.mission().safeMargin() * tested.get().hours() / duration.hours();
        List<DoseMargin> weak = analysis.isExposed()
                ? analysis.doses().stream()
                        .filter(line -> line.hasMargin() && line.margin().orElseThrow() < margin)
                        .toList()
                : List.of();
        if (weak.isEmpty()) {
            return null;
        }
        RemedySearch further = rating(weak.stream().map(DoseMargin::item).toList(), margin);
        DoseCurve curve = design.mission().curve();
        if (curve != null && weak.stream().allMatch(line -> line.shielding() != null)) {
            shielding(weak, curve);
        }
        return further;
    }

    private @Nullable RemedySearch rating(List<PartGroup> items, double margin) {
        Function<PartGroup, Dose> needed = item -> new Dose(Figures.round(
                Figures.decimal(margin
                        * requireNonNull(design.mission().doseOn(item.radiation()))
                                .rad()),
                3,
                RoundingMode.UP));
        String advice = "a rating of "
                + Words.some(
                        items.stream()
                                .map(item -> needed.apply(item) + " for " + Words.quote(item.label()))
                                .toList(),
                        4);
        List<Remedy.Change> changes = items.stream()
                .map(item -> DesignChanges.described(
                        item, "rating", Figures.plain(needed.apply(item).rad()) + " rad"))
                .toList();
        Design harder = changed(
                items,
                item -> new Radiation(
                        false,
                        new FailureDose.Rated(needed.apply(item)),
                        item.radiation().shielding(),
                        item.radiation().dose()));
        return search.offer(remedies, Remedy.Kind.RATING, advice, changes, () -> harder)
                ? null
                : search.given(advice, changes, harder);
    }

    private void shielding(List<DoseMargin> weak, DoseCurve curve) {
        DoubleFunction<List<PartGroup>> thinner = millimetres -> weak.stream()
                .filter(line -> requireNonNull(line.shielding()).millimetres() < millimetres)
                .map(DoseMargin::item)
                .toList();
        DoubleFunction<Design> change = millimetres -> changed(
                thinner.apply(millimetres),
                item -> new Radiation(
                        false, item.radiation().failureDose(), new Shielding(millimetres, "", item.at()), null));
        if (search.meets(() -> change.apply(curve.thickest()))) {
            double thinnest = weak.stream()
                    .mapToDouble(line -> requireNonNull(line.shielding()).millimetres())
                    .min()
                    .orElseThrow();
            double millimetres = search.boundary(thinnest, curve.thickest(), change);
            List<PartGroup> items = thinner.apply(millimetres);
            String text = Figures.plain(millimetres) + " mm";
            search.offer(
                    remedies,
                    Remedy.Kind.SHIELDING,
                    "a shielding of " + text + " for "
                            + Words.some(
                                    items.stream()
                                            .map(item -> Words.quote(item.label()))
                                            .toList(),
                                    4),
                    items.stream()
                            .map(item -> DesignChanges.described(item, "shielding", text))
                            .toList(),
                    () -> change.apply(millimetres));
        }
    }

    private Design changed(List<PartGroup> items, Function<PartGroup, Radiation> change) {
        return DesignChanges.withParts(design, items, item -> item.part().with(change.apply(item)));
    }
}
