package dev.reliabilitygate.internal.analysis.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.internal.analysis.inventory.Inventory;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.life.structures.Block;
import org.junit.jupiter.api.Test;

/** Units with an endurance, on a board at 65 C. There 2000 h at 85 C last 8000 h. */
class WearOutTest extends LifeBench {

    private WearOut wearOut(String endurance) {
        Design design = repository.design(Bench.mission(65) + """
                units:
                  lasting: {rate: 1 FIT, endurance: 20000 h at 125 C}
                  brief: {rate: 1 FIT, endurance: %s}
                  u: {parts: [lasting, brief]}
                """.formatted(endurance));
        return new WearOut(new Inventory(design, design.unit("u")), LifeModel.of(design));
    }

    @Test
    void theFirstToWearOutIsNamedOnlyIfThatIsInTime() {
        WearOut unit = wearOut("2000 h at 85 C");
        assertThat(unit.first()).hasValue(8000);
        assertThat(unit.findings(7999)).isEmpty();
        assertThat(unit.findings(8000))
                .containsExactly("brief wears out after 8000 h (0.913 y), by its endurance of 2000 h at 85 C");
    }

    @Test
    void anEnduranceThatIsCappedSaysSo() {
        assertThat(wearOut("20000 h at 125 C").findings(1e6))
                .singleElement()
                .asString()
                .endsWith("capped at 15 y");
    }

    @Test
    void aHotGroupGoesOnWithoutTheMemberThatWoreOut() {
        Block unit = block("""
                brief: {rate: 1e-4 /h, endurance: 2000 h at 85 C}
                lasting: {rate: 1e-4 /h, endurance: 4000 h at 85 C}
                u: {redundant: {of: [brief, lasting]}}
                """);
        assertThat(reliability(unit, 5000)).isCloseTo(1 - Math.pow(1 - Math.exp(-0.5), 2), within(1e-9));
        assertThat(reliability(unit, HOURS)).isCloseTo(Math.exp(-1), within(1e-9));
        assertThat(reliability(unit, 16_001)).isZero();
        assertThat(unit.traits().bound()).isFalse();
    }

    @Test
    void aStandbyGroupPaysAChangeoverForEachWornOutMemberAndIsABound() {
        Block unit = block("""
                brief: {rate: 1e-4 /h, endurance: 2000 h at 85 C}
                lasting: {rate: 1e-4 /h}
                u: {redundant: {of: [brief, brief, lasting], standby: cold, switch: 90 %}}
                """);
        assertThat(reliability(unit, HOURS)).isCloseTo(0.9 * 0.9 * Math.exp(-1), within(1e-9));
        assertThat(unit.traits().bound()).isTrue();
    }

    @Test
    void aStandbyGroupIsABoundIfOneMemberMayHaveLostAPart() {
        Block unit = block("""
                brief: {rate: 1e-4 /h, endurance: 2000 h at 85 C}
                lasting: {rate: 1e-4 /h}
                trio: {redundant: {of: [brief, lasting, lasting]}}
                u: {redundant: {of: [trio, lasting], standby: cold}}
                """);
        assertThat(unit.traits().bound()).isTrue();
    }

    @Test
    void aStandbyGroupOfConstantRatesStaysExactBesideWearOut() {
        Block unit = block("""
                brief: {rate: 1e-4 /h, endurance: 4000 h at 85 C}
                a: {rate: 1e-4 /h}
                pair: {redundant: {of: a, count: 2, standby: cold}}
                u: {redundant: {of: [brief, pair]}}
                """);
        assertThat(reliability(unit, 20_000)).isCloseTo(3 * Math.exp(-2), within(1e-9));
        assertThat(unit.traits().bound()).isFalse();
    }

    @Test
    void aBoardWearsOutWithTheFirstOfItsRows() {
        repository.write(
                "b.csv",
                "Ref,Description\nC1,CAP ALUM 470UF 35V 4000 Hrs @ 85C\nC2,CAP ALUM 470UF 35V 2000 Hrs @ 85C\n");
        Design design = repository.design(Bench.mission(65) + "units: {u: {bom: {file: b.csv}}}");
        assertThat(WearOut.hoursOf(design.unit("u"))).isEqualTo(8000);
    }
}
