package dev.reliabilitygate.internal.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.life.laws.Law;
import dev.reliabilitygate.internal.life.structures.Blocks;
import dev.reliabilitygate.internal.life.structures.Lives;
import dev.reliabilitygate.internal.quantity.Probability;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every law must do. Each law's test inherits this, and reference/laws.csv holds its expected hazards. */
abstract class LawContract {
    private final String name;
    private final Law law;
    private final Runnable badInput;

    LawContract(String name, Law law, Runnable badInput) {
        this.name = name;
        this.law = law;
        this.badInput = badInput;
    }

    private List<double[]> references() {
        List<double[]> points = Repository.read(Path.of("src/test/resources/reference/laws.csv"))
                .lines()
                .filter(line -> line.startsWith(name + ","))
                .map(line -> Stream.of(line.split(","))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        assertThat(points).hasSizeGreaterThan(3);
        return points;
    }

    @Test
    void matchesItsClosedFormInBothTails() {
        references()
                .forEach(point -> assertThat(law.hazard(point[0]))
                        .as("at %s h", point[0])
                        .isCloseTo(point[1], withinPercentage(1e-9)));
    }

    @Test
    void startsWholeAndNeverRecovers() {
        assertThat(law.hazard(0)).isCloseTo(0, within(0.0));
        double last = 0;
        for (double hours = 1e-12; hours < 1e30; hours *= 1.7) {
            assertThat(law.hazard(hours)).as("at %s h", hours).isGreaterThanOrEqualTo(last);
            last = law.hazard(hours);
        }
    }

    @Test
    void theLifeInvertsIt() {
        references().stream()
                .filter(point -> point[1] < 30)
                .forEach(point -> assertThat(Lives.life(Blocks.part(law, name), Probability.ofHazard(point[1]), 1000))
                        .isCloseTo(point[0], withinPercentage(1e-7)));
    }

    @Test
    void itsRateIsTheSlopeOfItsHazard() {
        references().stream()
                .filter(point -> point[1] < 500)
                .mapToDouble(point -> point[0])
                .forEach(t -> assertThat(law.rate(t))
                        .as("at %s h", t)
                        .isCloseTo(
                                (law.hazard(t * 1.000001) - law.hazard(t * 0.999999)) / (2e-6 * t),
                                withinPercentage(1e-3)));
    }

    @Test
    void refusesBadParameters() {
        assertThatThrownBy(badInput::run).isInstanceOf(IllegalArgumentException.class);
    }
}
