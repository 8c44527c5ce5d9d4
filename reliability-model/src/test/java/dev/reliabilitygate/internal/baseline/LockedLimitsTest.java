package dev.reliabilitygate.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.check.Gate;
import dev.reliabilitygate.internal.results.Drift;
import dev.reliabilitygate.internal.results.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockedLimitsTest extends InRepository {
    private static String spec(String derating) {
        return Bench.mission(40)
                + "units:\n  u: {rate: 1 FIT, kind: capacitor, fides: {stress: 10 %}, require: {derating: " + derating
                + "}}\n";
    }

    @ParameterizedTest(name = "{0} to {1}")
    @CsvSource(delimiter = '|', textBlock = """
    '{limits: {capacitor: {voltage: 50 %}}}' | '{limits: {capacitor: {voltage: 80 %}}}'                            | REQUIREMENT_LOOSENED
    '{limits: {capacitor: {voltage: 50 %}}}' | '{limits: {capacitor: {voltage: 40 %}}}'                            | REQUIREMENT_TIGHTENED
    '{limits: {capacitor: {voltage: 50 %}}}' | nasa-pd-ed-1201                                                     | REQUIREMENT_LOOSENED
    ecss-q-st-30-11                          | nasa-pd-ed-1201                                                     | REQUIREMENT_LOOSENED
    nasa-pd-ed-1201                          | '{standard: nasa-pd-ed-1201, limits: {capacitor: {voltage: 61 %}}}' | REQUIREMENT_LOOSENED
    nasa-pd-ed-1201                          | '{standard: nasa-pd-ed-1201, limits: {capacitor: {voltage: 60 %}}}' | REQUIREMENT_TIGHTENED
    ecss-q-st-30-11                          | '{standard: ecss-q-st-30-11, limits: {capacitor: {voltage: 50 %}}}' | REQUIREMENT_LOOSENED
    ecss-q-st-30-11                          | '{standard: ecss-q-st-30-11, limits: {capacitor: {voltage: 30 %}}}' | REQUIREMENT_TIGHTENED
    nasa-pd-ed-1201                          | '{standard: nasa-pd-ed-1201, temperature: 70 C}'                    | REQUIREMENT_TIGHTENED
    '{standard: nasa-pd-ed-1201, temperature: 70 C}' | '{standard: nasa-pd-ed-1201, temperature: 60 C}'            | REQUIREMENT_LOOSENED
    """)
    void aChangeOfLimitsShowsAgainstTheLock(String frozen, String now, Drift.Kind kind) throws IOException {
        assertThat(movesSince(frozen, now)).containsExactly(Drift.Kind.INPUT_CHANGED, kind);
    }

    @Test
    void requirementsThatOnlySwapPlacesHaveNotMoved() throws IOException {
        assertThat(movesSince("[nasa-pd-ed-1201, ecss-q-st-30-11]", "[ecss-q-st-30-11, nasa-pd-ed-1201]"))
                .containsExactly(Drift.Kind.INPUT_CHANGED);
    }

    @Test
    void aLockThatRecordsNoLimitsStillPassesARelease() {
        Path stored = Path.of("src/test/resources/stored/format-1-derating");
        assertThat(Repository.read(stored.resolve("reliability.lock")))
                .contains("derating")
                .doesNotContain("standard:");
        assertThat(Gate.check(repository.with(stored).request(true, "reliability.yaml"))
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    private List<Drift.Kind> movesSince(String frozen, String now) throws IOException {
        repository.write("reliability.yaml", spec(frozen));
        assertThat(Gate.freeze(repository.request(false, "reliability.yaml")).locks())
                .hasSize(1);
        return repository.check(spec(now)).drift().moves().stream()
                .map(Drift.Move::kind)
                .toList();
    }
}
