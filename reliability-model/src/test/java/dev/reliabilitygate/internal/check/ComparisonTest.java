package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.results.Changes;
import dev.reliabilitygate.internal.results.Drift;
import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.Verdict;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTest extends InRepository {
    private static final String ONE_FIT = "units: {u: {rate: 1 FIT, require: {fit: 5}}}";
    private static final String INVALID = "units: {u: {rate: 1 FIT, first: 1,\n second: 2}}";

    /** A null text leaves the spec out of that design. */
    private Request.Builder design(String folder, String yaml) {
        List<Path> specs = yaml == null ? List.of() : List.of(repository.write(folder + "/reliability.yaml", yaml));
        return Request.in(repository.folder().resolve(folder)).specs(specs);
    }

    private static Results compare(Request.Builder before, Request.Builder now) {
        return Gate.check(
                now.against(new Request.Earlier("main", before.build())).build());
    }

    private List<Changes.Spec> changes(String before, String now) {
        return compare(design("before", before), design("now", now)).changes().specs();
    }

    private Changes.Spec change(String before, String now) {
        List<Changes.Spec> changes = changes(before, now);
        assertThat(changes).extracting(Changes.Spec::file).containsExactly("reliability.yaml");
        return changes.get(0);
    }

    @Test
    void aSpecThatIsTheSameIsNotListed() {
        assertThat(changes(ONE_FIT, ONE_FIT)).isEmpty();
    }

    @Test
    void aFigureThatIsUnknownInBothDesignsHasNotMoved() {
        String withoutARating = "units: {u: {rate: 1 FIT, require: {dose-margin: 2}}}";
        assertThat(changes(withoutARating, withoutARating)).isEmpty();
    }

    @Test
    void aChangedRateShowsInTheInputTheResultAndThePart() {
        Changes.Spec change = change(ONE_FIT, ONE_FIT.replace("1 FIT", "3 FIT"));
        assertThat(change.remarks()).isEmpty();
        assertThat(change.moves())
                .map(Drift.Move::toString)
                .containsExactly(
                        "input changed: reliability.yaml",
                        "result changed: u: fit, was 1 FIT (pass), now 3 FIT (pass)");
        assertThat(change.parts()).extracting(Changes.PartChange::fitChange).containsExactly(2.0);
    }

    @Test
    void allOfANewSpecIsAdded() {
        Changes.Spec change = change(null, ONE_FIT);
        assertThat(change.remarks()).containsExactly("this spec is new");
        assertThat(change.moves())
                .extracting(Drift.Move::kind)
                .containsExactly(Drift.Kind.INPUT_ADDED, Drift.Kind.REQUIREMENT_ADDED);
        assertThat(change.parts()).extracting(Changes.PartChange::kind).containsExactly("added");
    }

    @Test
    void allOfASpecThatIsGoneIsRemoved() {
        Changes.Spec change = change(ONE_FIT, null);
        assertThat(change.remarks()).containsExactly("this spec is gone, or no longer checked");
        assertThat(change.moves())
                .extracting(Drift.Move::kind)
                .containsExactly(Drift.Kind.INPUT_REMOVED, Drift.Kind.REQUIREMENT_REMOVED);
        assertThat(change.parts()).extracting(Changes.PartChange::kind).containsExactly("removed");
    }

    @Test
    void anInvalidSideIsNamedWithItsFirstError() {
        assertThat(change(INVALID, ONE_FIT).lines(9))
                .singleElement()
                .asString()
                .startsWith("not compared, because the earlier one is invalid: reliability.yaml:1:");
        assertThat(change(ONE_FIT, INVALID).lines(9))
                .singleElement()
                .asString()
                .startsWith("not compared, because it is invalid: reliability.yaml:1:");
    }

    @Test
    void theEarlierDesignChangesNoVerdict() {
        assertThat(compare(design("before", INVALID), design("now", ONE_FIT)).verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void theLockOfTheEarlierDesignIsNotRead() {
        repository.write("before/reliability.lock", "damaged");
        assertThat(changes(ONE_FIT, ONE_FIT)).isEmpty();
    }

    @Test
    void aNewPartNumberUnderAWildcardRuleGetsARemark() {
        String yaml = Bench.mission(40)
                + "units: {u: {bom: {file: b.csv, rules: [{match: {designator: 'U*'}, rate: 1 FIT}]}, require: {fit: 5}}}";
        repository.write("before/b.csv", "Ref,MPN\nU1,OLD-1\n");
        repository.write("now/b.csv", "Ref,MPN\nU1,NEW-2\n");
        assertThat(change(yaml, yaml).remarks())
                .singleElement()
                .asString()
                .startsWith("the new part 'NEW-2' (u/U1) takes");
    }

    @Test
    void anEarlierDesignInAFolderOfThisOneIsNotANewSpec() {
        List<Path> both = List.of(
                repository.write("now/reliability.yaml", ONE_FIT),
                repository.write("now/old/reliability.yaml", ONE_FIT));
        assertThat(compare(design("now/old", ONE_FIT), design("now", null).specs(both))
                        .changes())
                .isEqualTo(new Changes("main", List.of()));
    }

    @Test
    void aDesignDoesNotDifferFromItself() {
        assertThat(compare(design("now", ONE_FIT), design("now", ONE_FIT))
                        .changes()
                        .specs())
                .isEmpty();
    }
}
