package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A common cause takes members that have the same life, whatever they are called. */
class CommonCauseTest extends InRepository {
    private static String pair(String a, String b) {
        return Bench.mission(65) + """
                units:
                  x: {weibull: {shape: 2, scale: 40 y}}
                  y: {weibull: {shape: 3, scale: 40 y}}
                  a: {%s}
                  b: {%s}
                  top: {redundant: {of: [a, b], common-cause: 5 %%}, require: {reliability: 50 %%}}
                """.formatted(a, b);
    }

    /** R^b in series with a hot pair of R^(1-b). */
    private static double withCommonCause(double hazard) {
        return Math.exp(-0.05 * hazard) * (1 - Math.pow(Math.expm1(-0.95 * hazard), 2));
    }

    private String blocks(String moreOfU2) {
        repository.write("twins.csv", "Reference,Description\nU1,IC OPAMP\nU2,IC OPAMP\n");
        return Bench.mission(65) + """
                units:
                  board:
                    bom:
                      file: twins.csv
                      blocks: {a: [U1], b: [U2]}
                      rules:
                        - {match: {designator: U1}, rate: 500 FIT}
                        - {match: {designator: U2}, rate: 500 FIT%s}
                    redundant: {of: [a, b], common-cause: 5 %%}
                    require: {reliability: 50 %%}
                """.formatted(moreOfU2);
    }

    @Test
    void twoLikeBlocksOfABoardHaveOne() {
        assertThat(repository.actual(blocks(""))).isCloseTo(withCommonCause(0.0438), relative(1e-12));
        assertThat(repository.errors(blocks(", endurance: 50000 h at 65 C"))).contains("the same life");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rate: 500 FIT                                 | mttf: 2e6 h                                   | 0.0438
            parts: [x, y]                                 | parts: [y, x]                                 | 0.078125
            parts: [x, x]                                 | parts: [{unit: x, count: 2}]                  | 0.125
            parts: [x]                                    | like: x                                       | 0.0625
            rate: 500 FIT, endurance: 90000 h at 65 C     | rate: 500 FIT, endurance: 45000 h at 75 C     | 0.0438
            rate: 500 FIT, endurance: 50000 h at 65 C     | like: a                                       | Infinity
            rate: 400 FIT, single-event-rate: 100 FIT     | like: a                                       | 0.0438
            """)
    void membersWithTheSameLifeHaveOne(String a, String b, double hazard) {
        assertThat(repository.actual(pair(a, b))).isCloseTo(withCommonCause(hazard), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rate: 500 FIT                                 | rate: 501 FIT
            parts: [x]                                    | parts: [y]
            parts: [x, x]                                 | parts: [x, x, x]
            rate: 500 FIT, standby-factor: 0.1            | rate: 500 FIT, standby-factor: 0.2
            rate: 500 FIT                                 | rate: 500 FIT, single-event-rate: 100 FIT
            rate: 500 FIT                                 | rate: 400 FIT, single-event-rate: 100 FIT
            rate: 500 FIT, endurance: 90000 h at 65 C     | rate: 500 FIT, endurance: 50000 h at 65 C
            redundant: {of: x, count: 3}                  | redundant: {of: x, count: 3, need: 2}
            redundant: {of: [x, y], standby: cold}        | redundant: {of: [y, x], standby: cold}
            """)
    void otherMembersAreRefused(String a, String b) {
        assertThat(repository.errors(pair(a, b))).contains("'a' and 'b' differ", "as a unit in series");
    }

    @Test
    void likeSharedMembersAreStillRefused() {
        String shared = "rate: 500 FIT, shared: true";
        assertThat(repository.errors(pair(shared, shared))).contains("cannot be combined with a shared item");
    }
}
