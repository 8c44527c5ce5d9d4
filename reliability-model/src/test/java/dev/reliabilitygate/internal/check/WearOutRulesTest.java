package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which endurance counts, and what it ends. A part lasts life x 2^((at - T) / 10). */
class WearOutRulesTest extends InRepository {
    /** 2000 h x 2^((85 - 65) / 10). Random failures stay far below 10 % in that time. */
    private static final double HOURS = 8000;

    private static final String ELECTROLYTIC = "Ref,Description\nC1,CAP ALUM 470UF 35V\n";

    private double lifeAt65(String bom, String rules) {
        repository.write("b.csv", bom);
        return repository.actual(Bench.mission(65) + """
                units:
                  board:
                    bom: {file: b.csv, rules: [%s]}
                    require: {life: {at-least: 1 h, gamma: 90 %%}}
                """.formatted(rules));
    }

    @Test
    void oneWornOutRowEndsTheLifeOfItsBoard() {
        String bom = ELECTROLYTIC + "R1,RES 10K 1% 0603\n";
        assertThat(lifeAt65(bom, "{match: {designator: C1}, endurance: 2000 h at 85 C}"))
                .isCloseTo(HOURS, relative(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lasting, brief", "brief, lasting"})
    void theShortestEnduranceEndsTheLifeWhereverItIsListed(String parts) {
        assertThat(repository.actual(Bench.mission(65) + """
                units:
                  lasting: {rate: 1 FIT, endurance: 5000 h at 105 C}
                  brief: {rate: 1 FIT, endurance: 2000 h at 85 C}
                  supply: {parts: [%s], require: {life: 1 h}}
                """.formatted(parts))).isCloseTo(HOURS, relative(1e-9));
    }

    @Test
    void wearOutEndsTheMinimumOperatingTime() {
        // Random failures alone would allow -ln 0.999 / 1 FIT, or 114 years.
        assertThat(repository.actual(Bench.mission(65) + """
                units:
                  bulk: {rate: 1 FIT, endurance: 2000 h at 85 C, require: {min-operating-time: 1 h}}
                """)).isCloseTo(HOURS, relative(1e-9));
    }

    @Test
    void theRiseUnderFidesShortensTheEnduranceOfARow() {
        // 2000 h x 2^((105 - 65 - 20) / 10)
        assertThat(lifeAt65(ELECTROLYTIC, "{match: {designator: C1}, endurance: 2000 h at 105 C, fides: {rise: 20 C}}"))
                .isCloseTo(8000, relative(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"C*, 5000 h at 105 C", "C1, 1000 h at 85 C"})
    void theLastRuleGivesTheEndurance(String earlierMatch, String earlierEndurance) {
        String earlier = "{match: {designator: '%s'}, endurance: %s}".formatted(earlierMatch, earlierEndurance);
        assertThat(lifeAt65(ELECTROLYTIC, earlier + ", {match: {designator: C1}, endurance: 2000 h at 85 C}"))
                .isCloseTo(HOURS, relative(1e-9));
    }
}
