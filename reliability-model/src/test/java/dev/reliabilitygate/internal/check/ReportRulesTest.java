package dev.reliabilitygate.internal.check;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.results.Changes;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the results tell a reviewer: single points of failure, changed parts and waived misses. */
class ReportRulesTest extends InRepository {
    private static final String PROCESSOR = "Ref,Value,Footprint\nU1,STM32F405RGT6,LQFP-64\n";

    /** Compares two designs that differ only in a key of the mission, so that U1 is described alike in both. */
    private Changes.PartChange changeOfU1(String before, String now) {
        Request earlier = design("before", before).request(false, "reliability.yaml");
        Repository current = design("now", now);
        Changes changes = Gate.check(Request.in(current.folder())
                        .specs(List.of(current.folder().resolve("reliability.yaml")))
                        .against(new Request.Earlier("before", earlier))
                        .build())
                .changes();
        List<Changes.PartChange> parts = requireNonNull(changes).specs().get(0).parts();
        assertThat(parts).extracting(Changes.PartChange::label).containsExactly("board/U1");
        return parts.get(0);
    }

    private Repository design(String folder, String missionKeys) {
        Repository design = new Repository(repository.folder().resolve(folder));
        design.write("b.csv", PROCESSOR);
        design.write("reliability.yaml", Bench.mission(25, missionKeys) + """
                units:
                  board:
                    bom: {file: b.csv, rules: [{match: {designator: U1}, radiation: {rating: 100 krad}}]}
                    require: {fit: 100000 FIT}
                """);
        return design;
    }

    @Test
    void aBoardInSeriesIsASinglePointOfFailure() {
        repository.write("b.csv", PROCESSOR);
        SpecResult result = repository.valid(Bench.mission(25) + """
                units:
                  board: {bom: {file: b.csv}}
                  supply: {rate: 100 FIT}
                  supplies: {redundant: {of: supply, count: 2}}
                  box: {parts: [board, supplies], require: {reliability: 50 %}}
                """);
        assertThat(requireNonNull(Repository.unit(result, "box").details())
                        .cutSets()
                        .singlePoints())
                .containsExactly("board");
    }

    @Test
    void aPartWhoseFitAloneMovedIsListedAsChanged() {
        Changes.PartChange change = changeOfU1("fides: {process: 2}", "fides: {process: 6}");
        // A FIDES rate is proportional to the process factor: 6 / 2.
        assertThat(requireNonNull(change.after()).fit().orElseThrow()
                        / requireNonNull(change.before()).fit().orElseThrow())
                .isCloseTo(3, relative(1e-9));
    }

    @Test
    void aPartWhoseDoseMarginAloneMovedIsListedAsChanged() {
        Changes.PartChange change = changeOfU1("radiation: {dose: 10 krad}", "radiation: {dose: 25 krad}");
        // 100 krad over each dose
        assertThat(requireNonNull(change.before()).doseMargin()).hasValue(10);
        assertThat(requireNonNull(change.after()).doseMargin()).hasValue(4);
    }

    @Test
    void aWaiverCoversOnlyTheKindOfRequirementThatItNames() {
        // Both are missed: 1000 FIT is over the budget, and gives a life of -ln 0.999 / 1000 FIT, or about 1000 h.
        SpecResult result = repository.valid(Bench.mission(25) + """
                units:
                  part:
                    rate: 1000 FIT
                    require: {life: 10 y, fit: 100 FIT}
                    waive: [{requirement: life, reason: Replaced in service, until: 2099-01-01}]
                """);
        assertThat(result.checks())
                .extracting(check -> check.requirement().kind().toString(), Check::verdict)
                .containsExactlyInAnyOrder(tuple("life", Verdict.WAIVED), tuple("fit", Verdict.FAIL));
    }
}
