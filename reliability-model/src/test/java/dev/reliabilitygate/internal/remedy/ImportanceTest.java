package dev.reliabilitygate.internal.remedy;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.Yardstick;
import dev.reliabilitygate.internal.analysis.lifetime.LifeModel;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.results.Measure;
import dev.reliabilitygate.internal.spec.SpecReader;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImportanceTest extends InRepository {
    private static final double NO_WORK = 0;

    /** Ranking needs only the requirement. */
    private record Unmeasured(Requirement requirement) implements Yardstick {
        @Override
        public Measure measure(UnitAnalysis unit) {
            return Measure.NONE;
        }

        @Override
        public List<String> gaps(UnitAnalysis unit) {
            return List.of();
        }
    }

    /** Of the unit {@code top}. With no work to spare, the shares are estimates. */
    private Importance importance(String spec) {
        Workspace workspace = new Workspace(repository.folder(), repository.folder());
        Design design = requireNonNull(
                SpecReader.read(repository.write("reliability.yaml", spec), workspace, new Diagnostics()));
        Unit top = design.unit("top");
        UnitAnalysis analysis = new UnitAnalysis(design, top, LifeModel.of(design));
        return new Importance(new RemedySearch(
                analysis, new Unmeasured(top.requirements().get(0)), new RemedySearch.Budget(NO_WORK)));
    }

    private double share(String spec, String part, Importance.Cause cause) {
        return importance(spec).contributors().stream()
                .filter(share -> share.item().label().equals(part) && share.cause() == cause)
                .findFirst()
                .orElseThrow()
                .importance();
    }

    @Test
    void partsInSeriesShareTheHazardByTheirRates() {
        String spec =
                "units: {p: {rate: 10 FIT}, top: {rate: 20 FIT, parts: [{unit: p, count: 3}], require: {life: 1 y}}}";

        assertThat(share(spec, "p", Importance.Cause.RANDOM)).isCloseTo(0.6, relative(1e-9));
        assertThat(share(spec, "top", Importance.Cause.RANDOM)).isCloseTo(0.4, relative(1e-9));
    }

    @Test
    void theMembersOfAGroupShareWhatThePartsInSeriesLeave() {
        String spec = """
                units:
                  p: {rate: 1000 FIT}
                  q: {rate: 3000 FIT}
                  top: {rate: 100 FIT, redundant: {of: [p, q]}, require: {life: 100000 h}}
                """;
        double pair = -Math.log1p(-Math.expm1(-0.1) * Math.expm1(-0.3));

        assertThat(share(spec, "q", Importance.Cause.RANDOM)).isCloseTo(0.75 * pair / (pair + 0.01), relative(1e-9));
    }

    @Test
    void theWeightiestGroupComesFirst() {
        String spec = """
                units:
                  p: {rate: 1000 FIT}
                  three: {redundant: {of: p, count: 3}}
                  two: {redundant: {of: p, count: 2}}
                  top: {parts: [three, two], require: {life: 1 y}}
                """;

        assertThat(importance(spec).groups()).map(Unit::name).containsExactly("two", "three");
    }

    @Test
    void onlyTheEightLargestAreRanked() {
        StringBuilder spec =
                new StringBuilder("units:\n  top: {parts: [p1, p2, p3, p4, p5, p6, p7, p8, p9], require: {fit: 1}}\n");
        for (int fit = 1; fit <= 9; fit++) {
            spec.append("  p%s: {rate: %s FIT}\n".formatted(fit, fit));
        }

        assertThat(importance(spec.toString()).contributors())
                .map(share -> share.item().label())
                .containsExactly("p9", "p8", "p7", "p6", "p5", "p4", "p3", "p2");
    }

    @Test
    void allTheCopiesOfAPartCountForItsShareOfDose() {
        String spec = """
                mission: {duration: 1 y, radiation: {dose: 30 krad}}
                units:
                  p: {rate: 0 FIT, radiation: {lognormal: {median: 60 krad, sigma: 0.5}}}
                  q: {like: p}
                  top: {parts: [{unit: p, count: 3}, q], require: {life: 1 y}}
                """;

        assertThat(share(spec, "p", Importance.Cause.DOSE)).isCloseTo(0.75, relative(1e-9));
    }
}
