package dev.reliabilitygate.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ResultsTest {
    private static final SpecResult INVALID =
            SpecResult.invalid("a.yaml", List.of(Notice.error(Place.of("a.yaml"), "unknown key")));
    private static final SpecResult IDLE = INVALID.with(Verdict.PASS, List.of());
    private static final SpecResult FAILING = INVALID.with(Verdict.FAIL, List.of());

    private static Results of(boolean release, SpecResult... specs) {
        return new Results("1.0", release, "", List.of(specs), List.of(), List.of(), "", null);
    }

    @Test
    void oneSpecThatDoesNotPassFailsTheRun() {
        assertThat(of(false, IDLE, FAILING, IDLE).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(of(false, IDLE, IDLE).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void oneInvalidSpecAmongOthersCannotBeSoftened() {
        assertThat(of(false, IDLE, INVALID).mustFail()).isTrue();
    }

    @Test
    void aMissCanBeSoftenedExceptInARelease() {
        assertThat(of(false, FAILING).mustFail()).isFalse();
        assertThat(of(true, FAILING).mustFail()).isTrue();
    }

    @Test
    void aRunHasSomethingToReportIfOneSpecHas() {
        assertThat(of(false, IDLE, INVALID).isEmpty()).isFalse();
        assertThat(of(false, IDLE).isEmpty()).isTrue();
    }
}
