package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.results.Notice;
import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is wrong with a set of specs as a whole. */
class RunTest extends InRepository {
    private static final String PASSING =
            "include: library.yaml\nunits: {u: {parts: [oscillator], require: {fit: 20}}}";

    private Request.Builder request(String... specs) {
        return Request.in(repository.folder())
                .specs(Stream.of(specs).map(this::path).toList());
    }

    private Path path(String name) {
        return repository.folder().resolve(name);
    }

    @Test
    void aRunWithNoSpecFailsUnlessThatIsAllowed() {
        assertThat(Gate.check(request().build()).problems())
                .singleElement()
                .asString()
                .startsWith("no reliability spec was found");
        assertThat(Gate.check(request().failIfNoSpecs(false).build()).verdict()).isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource({"true, INVALID, ERROR", "false, PASS, WARNING"})
    void aSpecThatRequiresNothingIsToldSoFirst(boolean failIfNoSpecs, Verdict verdict, Notice.Severity severity) {
        Results results =
                Gate.check(request("library.yaml").failIfNoSpecs(failIfNoSpecs).build());
        SpecResult spec = results.specs().get(0);
        assertThat(spec.verdict()).isEqualTo(verdict);
        assertThat(spec.diagnostics().get(0).severity()).isEqualTo(severity);
        assertThat(spec.diagnostics().get(0)).asString().startsWith("library.yaml:1:1: this spec requires nothing");
        assertThat(results.problems()).isEmpty();
    }

    @Test
    void anInvalidSpecIsNotAlsoToldThatItRequiresNothing() {
        assertThat(repository.errors("units: [")).doesNotContain("requires nothing");
    }

    @Test
    void anIncludedSpecNeedNotRequireAnything() {
        repository.write("a.yaml", PASSING);
        Results results = Gate.check(request("library.yaml", "a.yaml").build());
        assertThat(results.verdict()).isEqualTo(Verdict.PASS);
        assertThat(Repository.lines(results.specs().get(0).diagnostics())).doesNotContain("requires nothing");
    }

    @Test
    void aProblemOfTheSearchFailsARunWhoseSpecsPass() {
        repository.write("a.yaml", PASSING);
        assertThat(Gate.check(request("a.yaml")
                                .problems(List.of("a module is not checked"))
                                .build())
                        .mustFail())
                .isTrue();
    }

    private Results withWhatEscaped(boolean release) {
        repository.write("a.yaml", PASSING);
        return Gate.check(request("a.yaml")
                .strays(List.of(
                        new Request.Stray(path("library.yaml"), "is odd"),
                        new Request.Stray(path("psu.yaml"), "is odd")))
                .locks(List.of(path("a.lock"), path("gone.lock")))
                .release(release)
                .build());
    }

    @Test
    void aStrayThatNoSpecIncludesAndALockWithoutItsSpecAreWarnings() {
        Results results = withWhatEscaped(false);
        assertThat(results.warnings()).hasSize(2).startsWith("psu.yaml is odd");
        assertThat(results.warnings().get(1)).startsWith("gone.lock was frozen for a spec that is gone");
        assertThat(results.problems()).isEmpty();
    }

    @Test
    void inAReleaseWhatEscapedIsAProblem() {
        Results results = withWhatEscaped(true);
        assertThat(results.problems()).isEqualTo(withWhatEscaped(false).warnings());
        assertThat(results.warnings()).isEmpty();
    }

    @Test
    void theResultsSayWhereAndByWhatTheyWereMade() {
        Results results = Gate.check(Request.in(path("boards/psu"))
                .root(repository.folder())
                .version("2.1")
                .revision(() -> "abc123")
                .build());
        assertThat(results)
                .extracting(Results::fromRoot, Results::version, Results::revision, Results::changes)
                .containsExactly("boards/psu", "2.1", "abc123", null);
    }
}
