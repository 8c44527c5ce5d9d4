package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How one spec comes to its verdict, and what becomes of a fault on the way. */
class EvaluationTest extends InRepository {
    private static final String PASSING = "units: {u: {rate: 1 FIT, require: {fit: 2}}}";

    private Evaluation evaluate(String yaml, UnaryOperator<Request.Builder> options) {
        Path spec = repository.write("reliability.yaml", yaml);
        return Evaluation.of(
                spec, options.apply(Request.in(repository.folder())).build(), Evaluation.Locks.COMPARED);
    }

    private SpecResult release(String yaml) {
        return evaluate(yaml, request -> request.release(true)).result();
    }

    private String errorIfReading(Runnable fails) {
        SpecResult result =
                evaluate(PASSING, request -> request.fetch(path -> fails.run())).result();
        assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
        return Repository.lines(result.errors());
    }

    @ParameterizedTest
    @CsvSource({"1, 1, PASS", "1, 9, FAIL", "9, 1, FAIL"})
    void aSpecPassesOnlyIfEveryCheckOfEveryUnitDoes(int first, int second, Verdict verdict) {
        String yaml = "units: {a: {rate: %s FIT, require: {fit: 5}}, b: {rate: %s FIT, require: {fit: 5}}}";
        assertThat(repository.check(yaml.formatted(first, second)).verdict()).isEqualTo(verdict);
    }

    @Test
    void everyRefusedUnitIsReportedWhetherOrNotItRequiresAnything() {
        SpecResult result = repository.check("""
                units:
                  chip: {rate: 1 FIT}
                  idle: {redundant: {of: chip, count: 2, standby: warm}}
                  judged: {redundant: {of: chip, count: 3, standby: warm}, require: {life: 1 h}}
                """);
        assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(result.errors()).extracting(error -> error.at().line()).containsExactly(3, 4);
        assertThat(result.units()).isEmpty();
    }

    @Test
    void everyJudgedUnitThatCannotBeSolvedIsReported() {
        SpecResult result = repository.check("""
                units:
                  tube: {rate: 1 FIT}
                  spare: {rate: 1 FIT, shared: true}
                  channel: {redundant: {of: [tube, spare], standby: cold}}
                  a: {parts: [channel, spare], require: {life: 1 h}}
                  b: {parts: [channel, spare], require: {life: 1 h}}
                """);
        assertThat(result.errors()).extracting(error -> error.at().line()).containsExactly(5, 6);
    }

    @Test
    void theDesignIsReviewedForWhatMayMislead() {
        assertThat(repository.warnings("""
                units:
                  chip: {rate: 1 FIT, standby-factor: 0.1}
                  u: {redundant: {of: chip, count: 2, standby: cold}, require: {fit: 2}}
                """)).contains("cold spares do not age");
    }

    @Test
    void thePartsListHasTheDoseThatAPartTakesInTheUnitThatIsJudged() {
        SpecResult result = repository.valid("""
                mission: {duration: 1 y, radiation: {dose: 10 krad}}
                units:
                  chip: {radiation: {rating: 80 krad}}
                  u: {parts: [chip], radiation: {dose: 40 krad}, require: {dose-margin: 1}}
                """);
        assertThat(result.parts())
                .filteredOn(line -> line.unit().equals("chip"))
                .extracting(line -> line.dose().margin())
                .containsExactly(OptionalDouble.of(2));
    }

    @Test
    void onlyAReleaseFailsForWantOfALock() {
        assertThat(repository.check(PASSING).verdict()).isEqualTo(Verdict.PASS);
        assertThat(release(PASSING).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aSpecThatRequiresNothingNeedsNoLockButIsHeldToOneThatItHas() throws IOException {
        String idle = "units: {u: {rate: 1 FIT}}";
        assertThat(release(idle).blockers()).isEmpty();
        repository.write("reliability.yaml", PASSING);
        Gate.freeze(repository.request(false, "reliability.yaml"));
        assertThat(Repository.lines(release(idle).blockers())).contains("requirement removed: u: fit");
    }

    @Test
    void aDamagedLockMakesTheSpecInvalidAndIsNotAlsoMissed() {
        repository.write("reliability.lock", "");
        SpecResult result = release(PASSING);
        assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(result.blockers()).isEmpty();
    }

    @Test
    void aSpecIsAnnouncedBeforeItIsFetched() {
        List<String> told = new ArrayList<>();
        evaluate(
                PASSING, request -> request.progress(told::add).fetch(path -> told.add("fetch " + path.getFileName())));
        assertThat(told).startsWith("reliability.yaml", "fetch reliability.yaml");
    }

    @Test
    void whatCannotBeSolvedIsAnErrorOfTheSpecAndNoFaultOfThePlugin() {
        assertThat(errorIfReading(() -> {
                    throw new Unsolvable("too large");
                }))
                .isEqualTo("reliability.yaml: too large");
    }

    @Test
    void aLackOfMemoryNamesTheSettingToRaise() {
        assertThat(errorIfReading(() -> {
                    throw new StackOverflowError();
                }))
                .contains("MAVEN_OPTS");
    }

    @Test
    void aFaultOfThePluginSaysWhereItArose() {
        assertThat(errorIfReading(() -> {
                    throw new IllegalStateException("broken");
                }))
                .contains("a fault of the plugin: java.lang.IllegalStateException: broken at ", "EvaluationTest");
    }

    @Test
    void aFaultWithoutAStackTraceIsStillReported() {
        RuntimeException fault = new IllegalStateException("broken");
        fault.setStackTrace(new StackTraceElement[0]);
        assertThat(errorIfReading(() -> {
                    throw fault;
                }))
                .endsWith("IllegalStateException: broken");
    }
}
