package dev.reliabilitygate.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import org.junit.jupiter.api.Test;

/** A unit may have several ways to get its rate, in series. */
class PartTest extends InRepository {

    @Test
    void itsFidesPredictionIsFoundBesideAStatedRate() {
        Part part = repository
                .design(Bench.mission(40) + "units: {u: {rate: 5 FIT, fides: {family: fuse}}}")
                .unit("u")
                .own();
        assertThat(part.fides()).isNotNull();
        assertThat(part.laws()).hasSize(1);
    }
}
