package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.results.Frozen;
import dev.reliabilitygate.internal.results.Verdict;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FreezeTest extends InRepository {
    private static final String PASSING =
            "include: library.yaml\nunits: {u: {parts: [oscillator], require: {fit: 20}}}";

    private Frozen freeze(String... specs) throws IOException {
        return Gate.freeze(repository.request(false, specs));
    }

    @BeforeEach
    void writeASpecThatPasses() {
        repository.write("a.yaml", PASSING);
    }

    @Test
    void eachSpecThatRequiresSomethingGetsALock() throws IOException {
        repository.write("b.yaml", PASSING);
        assertThat(freeze("a.yaml", "library.yaml", "b.yaml").locks()).containsExactly("a.lock", "b.lock");
        assertThat(Gate.check(repository.request(true, "a.yaml", "library.yaml", "b.yaml"))
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "units: {u: {rate: 9 FIT, require: {fit: 1}}}",
                "units: {u: {radiation: immune, require: {fit: 1}}}",
                "units: ["
            })
    void oneSpecThatDoesNotPassKeepsAllFromBeingFrozen(String other) throws IOException {
        repository.write("b.yaml", other);
        assertThat(freeze("a.yaml", "b.yaml").locks()).isEmpty();
        assertThat(repository.folder().resolve("a.lock")).doesNotExist();
    }

    @Test
    void twoSpecsMayNotShareALock() throws IOException {
        repository.write("a.yml", PASSING);
        Frozen frozen = freeze("a.yaml", "a.yml");
        assertThat(frozen.results().problems()).containsExactly("two specs would share the lock a.lock; rename one");
        assertThat(frozen.locks()).isEmpty();
    }

    @Test
    void aProblemOfTheRunIsOneOfTheFreeze() throws IOException {
        assertThat(freeze().results().verdict()).isEqualTo(Verdict.FAIL);
    }
}
