package dev.reliabilitygate.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.check.Gate;
import dev.reliabilitygate.internal.check.Request;
import dev.reliabilitygate.internal.results.Frozen;
import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest extends InRepository {
    private static final String SPEC = """
            include: library.yaml
            mission: {profile: car, duration: 1 y, radiation: {curve: omere.dos, shielding: 4 mm}}
            units:
              board:
                parts: [oscillator]
                radiation: {rating: 1 Mrad}
                bom: {file: small-bom.csv, accept-assumptions: Reviewed}
                require: {fit: 90000, life: [1 h, {at-least: 2 h, gamma: 99 %}], reliability: 50 %}
            """;

    private Frozen freeze(String yaml) throws IOException {
        repository.write("reliability.yaml", yaml);
        return Gate.freeze(repository.request(false, "reliability.yaml"));
    }

    private String blockers() {
        Results results = Gate.check(repository.request(true, "reliability.yaml"));
        assertThat(results.mustFail())
                .isEqualTo(!results.specs().get(0).errors().isEmpty());
        return Repository.lines(results.specs().get(0).errors());
    }

    private String lock() {
        return Repository.read(repository.folder().resolve("reliability.lock"));
    }

    @Test
    void aReleaseNeedsALockAndCheckNeverWritesOne() throws IOException {
        repository.valid(SPEC);
        assertThat(blockers()).contains("needs the lock reliability.lock");
        assertThat(repository.folder().resolve("reliability.lock")).doesNotExist();
        assertThat(freeze(SPEC).locks()).containsExactly("reliability.lock");
        assertThat(blockers()).isEmpty();
        assertThat(lock())
                .containsSubsequence(
                        "library.yaml",
                        "omere.dos",
                        "reliability.yaml",
                        "small-bom.csv",
                        "requirement: fit",
                        "requirement: life");
    }

    @Test
    void aFailingDesignIsNotFrozen() throws IOException {
        assertThat(freeze(SPEC.replace("90000", "1")).locks()).isEmpty();
        assertThat(repository.folder().resolve("reliability.lock")).doesNotExist();
    }

    @Test
    void lineEndingsDoNotCountInInputsOrInTheLock() throws IOException {
        freeze(SPEC);
        repository.write("small-bom.csv", Repository.fixture("small-bom.csv").replace("\n", "\r\n"));
        repository.write("reliability.lock", lock().replace("\n", "\r\n"));
        assertThat(blockers()).isEmpty();
    }

    @Test
    void anEditedBomIsNamedWithTheFiguresBeforeAndAfter() throws IOException {
        freeze(SPEC);
        repository.write("small-bom.csv", Repository.fixture("small-bom.csv").replace("DNP\nJ1", "\nJ1"));
        assertThat(repository.checkFile("reliability.yaml").verdict()).isEqualTo(Verdict.PASS);
        assertThat(blockers())
                .contains("input changed: small-bom.csv")
                .containsPattern("result changed: board: fit, was [\\d.]+ FIT \\(pass\\), now");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "90000|95000|requirement loosened: board: fit, was 90,000 FIT, now 95,000 FIT",
                "90000|80000|requirement tightened: board: fit",
                "99 %|98 %|requirement loosened: board: life at 99 %",
                "50 %|40 %|requirement loosened: board: reliability",
                "1 h,||requirement removed: board: life at 99.9 %",
                "1 h,|1 h, 3 h,|requirement added"
            })
    void aChangedRequirementIsToldForWhatItIs(String old, String now, String expected) throws IOException {
        freeze(SPEC);
        assertThat(Repository.lines(repository
                        .valid(SPEC.replace(old, Objects.toString(now, "")))
                        .drift()
                        .moves()))
                .contains(expected);
    }

    @Test
    void assumptionsMustBeAcceptedForARelease() throws IOException {
        freeze(SPEC.replace(", accept-assumptions: Reviewed", ""));
        assertThat(blockers()).contains("reliability.yaml:4:3", "not accepted", "accept-assumptions");
    }

    @Test
    void aDamagedLockIsAnErrorUntilItIsFrozenAgain() throws IOException {
        freeze(SPEC);
        String whole = lock();
        for (String damaged : List.of(
                "",
                whole.substring(0, whole.length() / 2),
                whole.replace("90000", "99000"),
                "<<<<<<< HEAD\n" + whole)) {
            repository.write("reliability.lock", damaged);
            assertThat(repository.errors(SPEC)).contains("reliability.lock:1", "damaged");
        }
        freeze(SPEC);
        assertThat(lock()).isEqualTo(whole);
    }

    @Test
    void aNewerLockIsNeitherReadNorReplaced() throws IOException {
        repository.write("reliability.lock", "format: 2\n");
        assertThat(repository.errors(SPEC)).contains("newer format 2");
        assertThat(freeze(SPEC).results().problems()).singleElement().asString().contains("newer format 2");
        assertThat(lock()).isEqualTo("format: 2\n");
    }

    @Test
    void aLockWhoseSpecIsGoneStopsARelease() {
        Request request = Request.in(repository.folder())
                .locks(List.of(repository.write("old.reliability.lock", "")))
                .failIfNoSpecs(false)
                .release(true)
                .build();
        assertThat(Gate.check(request).problems()).singleElement().asString().contains("old.reliability.lock");
    }

    /** Users keep their locks: the stored files of each format stay as they are, and must go on reading. */
    @Test
    void aStoredSpecAndLockOfFormatOneStillRelease() {
        repository.with(Path.of("src/test/resources/stored/format-1"));
        assertThat(blockers()).isEmpty();
    }
}
