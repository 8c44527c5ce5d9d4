package dev.reliabilitygate.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.results.BomCounts;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.Verdict;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BomRulesTest extends InRepository {
    private static String board(String requirement, String... rules) {
        return "mission: {profile: car, duration: 1 y, radiation: {dose: 10 krad}}\nunits:\n  cpu: {rate: 7 FIT, radiation: {rating: 50 krad}}\n  board:\n    require: {"
                + requirement + "}\n    bom:\n      file: small-bom.csv\n      rules:\n"
                + Stream.of(rules).map(rule -> "        - " + rule + "\n").collect(Collectors.joining());
    }

    private double part(String keys) {
        return repository.actual("mission: {profile: car}\nunits: {u: {fides: {" + keys + "}, require: {fit: 1}}}");
    }

    @Test
    void aBoardIsTheSumOfItsPartsWithLaterRulesWinning() {
        double expected = 3 * part("family: resistor, type: chip, stress: 0.1, placement: 1")
                + 4 * part("family: capacitor, type: ceramic-2-mid, stress: 0.25, placement: 1")
                + 7;
        SpecResult result = repository.valid(board(
                "fit: 1",
                "{match: {designator: '*'}, fides: {placement: digital, stress: 0.9}}",
                "{match: {designator: 'r[1-3]', footprint: 'R_0603*'}, fides: {stress: 0.1}}",
                "{match: {value: '2.2*'}, fides: {voltage: 4 V}}",
                "{match: {designator: U1}, unit: cpu}",
                "{match: {designator: [J1, J2]}, ignore: bench only}"));
        assertThat(result.checks().get(0).measure().actual().orElseThrow()).isCloseTo(expected, relative(1e-12));
        assertThat(Repository.unit(result, "board").bom()).isEqualTo(new BomCounts("small-bom.csv", 1, 8, 1, 0));
    }

    @Test
    void anUnratedRowMakesTheCheckIncompleteAndItsStubCompletesIt() {
        repository.write("small-bom.csv", "Ref,Value,Footprint\n\"M1,M2\",Radio,RF_Module\n");
        Check check = repository.first(board("life: 1 h"));
        assertThat(check.verdict()).isEqualTo(Verdict.INCOMPLETE);
        String stub = check.gaps().stream()
                .filter(gap -> gap.contains("- {match"))
                .findFirst()
                .orElseThrow()
                .strip()
                .substring(2);
        assertThat(repository.errors(board("fit: 99", stub))).contains("___");
        assertThat(repository.actual(board("fit: 99", stub.replace("___", "12"))))
                .isEqualTo(24);
    }

    @Test
    void aBomWithNothingFittedDoesNotPassAtZeroFit() {
        repository.write("small-bom.csv", "Ref,Value,DNP\nR1,1k,x\n");
        assertThat(repository.first(board("fit: 1")).verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void passivesAreImmuneAndTheRestNeedARating() {
        assertThat(repository.first(board("dose-margin: 3")).gaps())
                .singleElement()
                .asString()
                .contains("for board/U1;");
        assertThat(repository.actual(board(
                        "dose-margin: 3",
                        "{match: {designator: 'U*'}, radiation: {rating: 40 krad}}",
                        "{match: {designator: U1}, radiation: {dose: 8 krad}}")))
                .isEqualTo(5);
    }

    @Test
    void idleRulesAndAnUncountedBoardAreWarnings() {
        assertThat(repository.warnings(board(
                        "fit: 1",
                        "{match: {designator: X9}, rate: 1 FIT}",
                        "{match: {designator: J1}, fides: {stress: 0.1}}")))
                .contains(
                        "9:11: this rule matches no fitted part",
                        "'stress' reaches none",
                        "printed board of 'board' is not counted");
    }

    @Test
    void aVoltageAboveTheRatingInTheBomIsOverstress() {
        assertThat(Repository.lines(repository
                        .first(board("fit: 1", "{match: {designator: 'C*'}, fides: {voltage: 24 V}}"))
                        .gaps()))
                .contains("board/C1", "small-bom.csv:3", "16 V");
    }

    @Test
    void aHeaderThatIsNotRecognisedCanBeNamed() {
        repository.write("small-bom.csv", "Where,What\nK1,Relay\n");
        String spec = board("fit: 9", "{match: {value: Relay}, rate: 2 FIT}");
        assertThat(repository.errors(spec)).contains("columns: {designator");
        assertThat(repository.actual(spec + "      columns: {designator: where, value: What}\n"))
                .isEqualTo(2);
    }
}
