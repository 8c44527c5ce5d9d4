package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.UnitResult;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The papers' worked cases, as examples/papers has them. Exact lives are roots of the papers' closed forms. */
class PapersTest extends InRepository {
    private SpecResult paper(String name) {
        return repository.with(Path.of("../examples/papers")).checkFile(name + ".reliability.yaml");
    }

    @ParameterizedTest
    @CsvSource({
        "simple, 0, 100050.033358",
        "complex, 0, 33350.0111195",
        "warm-pair, 0, 150440.150860",
        "hot-pair, 0, 107111.913410",
        "in-warm-module, 0, 319592.547208",
        "in-hot-module, 0, 97828.2099221",
        "in-warm-module, 1, 0.999897442919",
        "in-hot-module, 1, 0.998956104660"
    })
    void dolgopolovZaykoAndMikhaylov(String unit, int check, double expected) {
        assertThat(Repository.unit(paper("gamma-life"), unit)
                        .checks()
                        .get(check)
                        .measure()
                        .actual()
                        .orElseThrow())
                .isCloseTo(expected, relative(1e-10));
    }

    @Test
    void thePairOfModulesIsReportedBesideItsPart() {
        assertThat(Repository.unit(paper("gamma-life"), "in-warm-module")
                        .checks()
                        .get(0)
                        .factors()
                        .modulePair()
                        .value())
                .isCloseTo(0.998973, within(5e-7));
    }

    @Test
    void theHotModulePairIsToldOfWarmStandby() {
        assertThat(Repository.unit(paper("gamma-life"), "in-hot-module")
                        .checks()
                        .get(0)
                        .remedies()
                        .get(0)
                        .text())
                .startsWith("warm standby")
                .contains("319,593 h");
    }

    @Test
    void avakyanAndKurganov() {
        SpecResult result = paper("wear-out");
        UnitResult.Hazard hazard = Repository.unit(result, "element").hazard();
        assertThat(Repository.unit(result, "scaled-element")
                        .checks()
                        .get(0)
                        .measure()
                        .actual()
                        .orElseThrow())
                .isEqualTo(0.1);
        assertThat(hazard.atStart()).isCloseTo(0.016656, relative(1e-4));
        assertThat(hazard.atEnd().orElseThrow()).isCloseTo(0.016656, relative(5e-4));
        // The root of phi(z) / (1 - Phi(z)) = 1.1 times its value at t = 0, by mpmath.
        assertThat(hazard.horizon()).isCloseTo(314313542.864, relative(1e-8));
        assertThat(Repository.unit(result, "device").hazard().atStart()).isCloseTo(16_656, relative(1e-4));
    }

    @Test
    void zhadnovAndArtyukhova() {
        SpecResult result = paper("dose");
        assertThat(Repository.unit(result, "tested")
                        .checks()
                        .get(1)
                        .factors()
                        .dose()
                        .value())
                .isCloseTo(0.975, relative(1e-12));
        assertThat(Repository.unit(result, "normal")
                        .checks()
                        .get(1)
                        .measure()
                        .actual()
                        .orElseThrow())
                .isCloseTo(43740.82382, relative(1e-9));
        assertThat(Repository.unit(result, "alpha")
                        .checks()
                        .get(1)
                        .measure()
                        .actual()
                        .orElseThrow())
                .isCloseTo(66665.05437, relative(1e-9));
        assertThat(Repository.lines(result.warnings())).contains("far more optimistic");
    }

    @Test
    void shelepov() {
        SpecResult result = paper("underwater-controller");
        UnitResult.Field field = result.units().get(0).field();
        assertThat(result.checks().get(0).measure().actual().orElseThrow()).isCloseTo(1.42438178, relative(1e-8));
        assertThat(result.checks().get(1).measure().actual().orElseThrow()).isCloseTo(34.0021887, relative(1e-8));
        // Chi-square tables: 10.851 at 5 % with 20 degrees of freedom, 33.924 at 95 % with 22.
        assertThat(field.lower().fit()).isCloseTo(10.851e9 / (2 * 8760e3), relative(1e-4));
        assertThat(field.upper().fit()).isCloseTo(33.924e9 / (2 * 8760e3), relative(1e-4));
        assertThat(Repository.lines(result.warnings())).contains("lies below its field record");
    }
}
