package dev.reliabilitygate.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.fides.Key;
import java.util.List;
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

    @Test
    void likePartsKeepTheLinesOfTheirOwnRules() {
        repository.write("b.csv", "Ref,Value,Footprint\nR1,1k,R_0603\nR2,2k,R_0603\n");
        Design design = repository.design(Bench.mission(40) + """
        units:
          u:
            bom:
              file: b.csv
              rules:
                - {match: {designator: R1}, fides: {stress: 10 %}}
                - {match: {designator: R2}, fides: {stress: 10 %}}
        """);
        List<Integer> lines = design.unit("u").structure().rows().stream()
                .map(row -> row.part()
                        .fides()
                        .part()
                        .settings()
                        .get(Key.STRESS)
                        .at()
                        .line())
                .toList();
        assertThat(lines.get(1)).isEqualTo(lines.get(0) + 1);
    }
}
