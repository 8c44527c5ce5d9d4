package dev.reliabilitygate.internal.check;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.results.SpecResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlocksTest extends InRepository {
    private String spec(String blocks, String structure) {
        repository.write(
                "b.csv",
                "Ref,Value,Sheet\nR1-R3,1k,/A/\nR5,1k,/A/Inner/\nR6-R9,1k,/AB/\nU1,Radio,/A/\nU2,Radio,/AB/\nU3,Radio,/\n");
        return "mission: {duration: 5 y}\nunits:\n  u: {bom: {file: b.csv, blocks: {" + blocks
                + "}, rules: [{match: {designator: \"R*\"}, rate: 10 FIT}, {match: {designator: U1-U3}, rate: 400 FIT}]}, "
                + structure + ", require: {reliability: 1 %, mtbf: 1 h}}\n";
    }

    private static final String HALVES = "a: [R1-R5, U1], b: [R6-R9, U2]";
    private static final String COLD = "redundant: {of: [a, b], standby: cold}";
    private static final double RELIABILITY = Math.exp(-840e-9 * 43_800) * (1 + 440e-9 * 43_800);

    @ParameterizedTest
    @ValueSource(strings = {HALVES, "a: {sheet: /a}, b: {sheet: AB/}", "a: [\"R[1-5]\", U1], b: [R6 to R9, u2]"})
    void blocksAreRedundantAndTheOtherRowsStayInSeries(String blocks) {
        SpecResult result = repository.valid(spec(blocks, COLD));
        assertThat(result.checks().get(0).measure().actual().orElseThrow()).isCloseTo(RELIABILITY, relative(1e-12));
        assertThat(result.checks().get(1).measure().actual().orElseThrow()).isCloseTo(1e9 / 1280, relative(1e-12));
        assertThat(requireNonNull(Repository.unit(result, "u").bom()).fitted()).isEqualTo(11);
        assertThat(result.parts())
                .filteredOn(line -> line.entries().get(0).designator().startsWith("U"))
                .extracting(line -> line.unit() + " " + line.block())
                .containsExactly("u ", "u a", "u b");
    }

    @Test
    void aBlockMayLieInAnotherUnitAndACopyOfTheBoardHasItsOwn() {
        assertThat(repository.actual(spec(HALVES, COLD.replace("a,", "chain,")) + "  chain: {parts: [a]}"))
                .isCloseTo(RELIABILITY, relative(1e-12));
        assertThat(repository
                        .valid(spec(HALVES, COLD)
                                + "  v: {like: u}\n  both: {parts: [u, v], require: {reliability: 1 %}}")
                        .checks()
                        .get(2)
                        .measure()
                        .actual()
                        .orElseThrow())
                .isCloseTo(RELIABILITY * RELIABILITY, relative(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a: [R1-R6], b: [R6-R9]|" + COLD + "|R6 (also in 'a')",
                "a: [R1], b: [R6-R10]|" + COLD + "|has no R10",
                "a: [R1], b: {sheet: /C}|" + COLD + "|no part on the sheet",
                HALVES + "|parts: [a]|'b' is used nowhere",
                HALVES + "|parts: [b], redundant: {of: a, count: 2}|'a' is used 2 times",
                "u: [R1]|rate: 1 FIT|name of a unit"
            })
    void rowsThatWouldCountTwiceOrNeverAreRefused(String blocks, String structure, String words) {
        assertThat(repository.errors(spec(blocks, structure))).contains(words);
    }

    @Test
    void aBlockBesideItsBoardIsRefusedAndAnIdleItemIsNamed() {
        assertThat(repository.errors(spec(HALVES, COLD) + "  all: {parts: [u, a], require: {fit: 1}}"))
                .contains("twice");
        assertThat(repository.warnings(spec(HALVES, COLD).replace("U1-U3", "[U1-U3, C30]")))
                .contains("'C30' matches no fitted part", "has no R4");
    }
}
