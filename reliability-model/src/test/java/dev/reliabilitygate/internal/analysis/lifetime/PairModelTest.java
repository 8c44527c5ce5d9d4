package dev.reliabilitygate.internal.analysis.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.life.structures.Block;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A pair of modules as a member of another unit. The module has a hazard of 1 after the 10,000 h of each test. */
class PairModelTest extends LifeBench {

    private Block holding(String standby, String moreOfThePart) {
        return block("""
                part: {rate: 1e-5 /h%s}
                module: {rate: 1e-4 /h, standby-factor: 0.5}
                pair: {in-redundant-module: {part: part, module: module, standby: %s}}
                u: {parts: [pair]}
                """.formatted(moreOfThePart, standby));
    }

    @Test
    void aHotPairFailsWithItsSecondModule() {
        assertThat(reliability(holding("hot", ""), HOURS)).isCloseTo(1 - Math.pow(1 - Math.exp(-1), 2), within(1e-9));
    }

    @Test
    void aColdPairSurvivesOneFailure() {
        assertThat(reliability(holding("cold", ""), HOURS)).isCloseTo(2 * Math.exp(-1), within(1e-9));
    }

    @Test
    void aWarmPairsSpareWaitsAtItsFactor() {
        assertThat(reliability(holding("warm", ""), HOURS))
                .isCloseTo(Math.exp(-1) * (1 + 2 * (1 - Math.exp(-0.5))), within(1e-9));
    }

    @Test
    void bothModulesWearOutWithThePart() {
        Block unit = holding("cold", ", endurance: 2000 h at 85 C");
        assertThat(reliability(unit, 7999)).isCloseTo(1.7999 * Math.exp(-0.7999), within(1e-9));
        assertThat(reliability(unit, 8001)).isZero();
    }

    @Test
    void aPartThatIsItsWholeModuleLivesAsThePairDoes() {
        for (String standby : List.of("hot", "warm", "cold")) {
            Block part = block("""
                    module: {rate: 1e-4 /h, standby-factor: 0.5}
                    u: {in-redundant-module: {part: module, module: module, standby: %s}}
                    """.formatted(standby));
            assertThat(part.hazard(HOURS))
                    .as(standby)
                    .isCloseTo(holding(standby, "").hazard(HOURS), within(1e-9));
        }
    }

    @Test
    void thePartMayNotHaveAHigherRateThanItsModule() {
        assertThat(repository.errors("""
                units:
                  part: {rate: 2 FIT}
                  module: {rate: 1 FIT}
                  u: {in-redundant-module: {part: part, module: module}}
                """)).contains("must include the part's");
    }

    @Test
    void aWarmModuleMustSayHowItWaits() {
        assertThat(repository.errors("""
                units:
                  module: {rate: 1 FIT}
                  u: {in-redundant-module: {part: module, module: module, standby: warm}}
                """)).contains("needs to know how 'module' ages");
    }

    @Test
    void onlyConstantRatesAreTaken() {
        assertThat(repository.errors("""
                units:
                  module: {weibull: {shape: 2, scale: 1 y}}
                  u: {in-redundant-module: {part: module, module: module}}
                """)).contains("constant rates only");
    }

    @Test
    void thePartsOwnLifeIsRefusedForTheSameFaults() {
        String spec =
                "units: {part: {rate: %s FIT}, module: {rate: 2 FIT}, u: {in-redundant-module: {part: part, module: module, standby: %s}}}";
        Design costlyPart = repository.design(spec.formatted(3, "hot"));
        Design unpaced = repository.design(spec.formatted(1, "warm"));
        assertThatThrownBy(() -> LifeModel.of(costlyPart).standalone(costlyPart.unit("u")))
                .hasMessageContaining("must include the part's");
        assertThatThrownBy(() -> LifeModel.of(unpaced).standalone(unpaced.unit("u")))
                .hasMessageContaining("how 'module' ages");
    }
}
