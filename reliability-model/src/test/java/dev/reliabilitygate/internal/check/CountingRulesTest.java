package dev.reliabilitygate.internal.check;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.Verdict;
import org.junit.jupiter.api.Test;

/** Which parts count towards a rate or a life, and by how much. */
class CountingRulesTest extends InRepository {
    private static final String TWO_PARTS = "Ref,Value,Footprint\nR1,10k,R_0603\nU1,STM32F405RGT6,LQFP-64\n";

    private static String board(String rules) {
        return Bench.mission(40) + """
                units:
                  module: {rate: 100 FIT}
                  board:
                    bom: {file: b.csv, rules: [%s]}
                    require: {fit: 100000 FIT}
                """.formatted(rules);
    }

    @Test
    void aLawThatIsNotConstantCountsAsItsMeanRateOverTheMission() {
        // -ln R(mission) / mission = (10 y / 50 y)^2 / 10 y, or 457 FIT
        assertThat(repository.actual(Bench.mission(40) + """
                units:
                  wheel: {weibull: {shape: 2, scale: 50 y}, require: {fit: 500 FIT}}
                """))
                .isCloseTo(1e9 * 0.04 / Bench.MISSION_HOURS, relative(1e-9));
    }

    @Test
    void anAssemblyWaitsAtItsStandbyRate() {
        // A warm pair has R = exp(-a) (1 + a / b (1 - exp(-b))), with a and b the running and the waiting rate times
        // the mission.
        double a = 2000e-9 * Bench.MISSION_HOURS;
        double b = 500e-9 * Bench.MISSION_HOURS;
        assertThat(repository.actual(Bench.mission(40) + """
                units:
                  card: {rate: 1000 FIT}
                  box: {parts: [{unit: card, count: 2}], standby-rate: 500 FIT}
                  pair: {redundant: {of: box, count: 2, standby: warm}, require: {reliability: 90 %}}
                """))
                .isCloseTo(Math.exp(-a) * (1 + a / b * (1 - Math.exp(-b))), relative(1e-9));
    }

    @Test
    void eachDesignatorOfARowIsACopyOfItsUnit() {
        repository.write("b.csv", "Ref,Value\nM1-M4,Module\n");
        // 4 x 100 FIT
        assertThat(repository.actual(board("{match: {designator: M1-M4}, unit: module}")))
                .isEqualTo(400);
    }

    @Test
    void aBoardWhoseRowsAreAllIgnoredIsIncomplete() {
        repository.write("b.csv", TWO_PARTS);
        Check check = repository.first(board("{match: {designator: '*'}, ignore: counted elsewhere}"));
        assertThat(check.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(Repository.lines(check.gaps())).contains("b.csv", "ignored");
    }

    @Test
    void aLaterFidesRuleBringsBackAnIgnoredPart() {
        repository.write("b.csv", TWO_PARTS);
        String tuned = "{match: {designator: U1}, fides: {rise: 10 C}}";
        SpecResult result = repository.valid(board("{match: {designator: 'U*'}, ignore: not chosen yet}, " + tuned));
        // Both parts count, just as if neither had been ignored.
        assertThat(requireNonNull(Repository.unit(result, "board").bom()).rated())
                .isEqualTo(2);
        assertThat(result.checks().get(0).measure().actual()).hasValue(repository.actual(board(tuned)));
    }
}
