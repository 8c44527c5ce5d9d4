package dev.reliabilitygate.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.derating.Derating;
import dev.reliabilitygate.internal.derating.Limit;
import dev.reliabilitygate.internal.derating.Standard;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.quantity.LoadKind;
import dev.reliabilitygate.internal.quantity.Metric;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LockFileTest extends InRepository {
    private Path spec() {
        return repository.folder().resolve("a.yaml");
    }

    private Workspace workspace() {
        return new Workspace(repository.folder(), repository.folder());
    }

    private Baseline read() {
        return LockFile.read(spec(), workspace());
    }

    private String write(Baseline baseline) throws IOException {
        LockFile.write(LockFile.beside(spec()), baseline);
        return Repository.read(LockFile.beside(spec()));
    }

    private static Baseline of(Baseline.Outcome... outcomes) {
        return new Baseline("1.0", new TreeMap<>(Map.of("a \"b\".yaml", "abc")), List.of(outcomes));
    }

    @ParameterizedTest
    @CsvSource({
        "psu.reliability.yaml, psu.reliability.lock",
        "reliability.yml, reliability.lock",
        "spec, spec.lock",
        ".spec, .spec.lock"
    })
    void aLockIsNamedLikeItsSpec(String spec, String lock) {
        assertThat(LockFile.beside(Path.of("boards", spec))).isEqualTo(Path.of("boards", lock));
    }

    @Test
    void aSpecWithoutALockHasNoBaselineAndMayBeFrozen() {
        assertThat(read()).isNull();
        assertThat(LockFile.whyNotReplace(spec(), workspace())).isEmpty();
    }

    @Test
    void allThatIsWrittenIsReadBack() throws IOException {
        Baseline baseline = of(
                new Baseline.Outcome("a: b", Metric.LIFE, 0.99, 1000, 2000.5, true, "pass", null),
                new Baseline.Outcome("u", Metric.RELIABILITY, 8760, 0.01, 1e-20, false, "pass", null),
                new Baseline.Outcome("u", Metric.FIT, 1, 10, 20, false, "waived", null),
                new Baseline.Outcome("u", Metric.MIN_OPERATING_TIME, 5, 10, 20, false, "pass", null),
                new Baseline.Outcome("u", Metric.MTTF, 0, 10, Double.POSITIVE_INFINITY, false, "pass", null));
        write(baseline);
        assertThat(read()).isEqualTo(baseline);
    }

    @Test
    void theLimitsOfADeratingAreReadBack() throws IOException {
        Derating tailored = new Derating(
                Standard.of("nasa-pd-ed-1201"),
                List.of(Limit.own(Kind.CAPACITOR, LoadKind.VOLTAGE, 0.8), Limit.own(Kind.IC, LoadKind.JUNCTION, 110)),
                OptionalDouble.of(70));
        Baseline baseline = of(
                new Baseline.Outcome("u", Metric.DERATING, 0, 0, 0, false, "pass", tailored),
                new Baseline.Outcome("v", Metric.DERATING, 0, 0, 0, false, "pass", Derating.NONE));
        assertThat(write(baseline))
                .contains(
                        "standard: nasa-pd-ed-1201, limits: \"capacitor voltage 0.8; ic junction 110\", temperature: 70,");
        assertThat(read()).isEqualTo(baseline);
    }

    @Test
    void aStoredLockIsWrittenAgainAsItIs() throws IOException {
        String stored = Repository.read(Path.of("src/test/resources/stored/format-1/reliability.lock"));
        repository.write("a.lock", stored);
        assertThat(write(read())).isEqualTo(stored);
    }

    @Test
    void theLastDigitsOfAFigureDoNotChangeTheLock() throws IOException {
        assertThat(write(of(new Baseline.Outcome("u", Metric.FIT, 0, 1, 1.0 / 3, false, "pass", null))))
                .isEqualTo(
                        write(of(new Baseline.Outcome("u", Metric.FIT, 0, 1, 1.0 / 3 + 1e-14, false, "pass", null))));
    }

    @Test
    void aWriteThatFailsLeavesNoDraftBehind() {
        repository.write("a.lock/in-the-way", "");
        assertThatThrownBy(() -> write(of())).isInstanceOf(IOException.class);
        assertThat(repository.folder()).isDirectoryNotContaining("glob:**.tmp");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{unit: u, requirement: fit, required: 1, verdict: pass}",
                "{unit: u, requirement: fit, required: [1], actual: 1, verdict: pass}",
                "{unit: u, requirement: fit, required: one, actual: 1, verdict: pass}",
                "{unit: u, requirement: derating, standard: none, limits: ic 110, required: 0, actual: 0, verdict: pass}",
                "{unit: u, requirement: derating, standard: none, limits: ic heat 110, required: 0, actual: 0, verdict: pass}"
            })
    void aResultThatMakesNoSenseIsDamageEvenUnderATrueChecksum(String result) {
        String body = "format: 1\nplugin: x\ninputs: []\nresults: [" + result + "]\n";
        repository.write("a.lock", body + "checksum: " + InputFile.hashOf(body) + "\n");
        assertThatThrownBy(this::read)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).contains("damaged"));
        assertThat(LockFile.whyNotReplace(spec(), workspace())).isEmpty();
    }
}
