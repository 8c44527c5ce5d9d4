package dev.reliabilitygate.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.analysis.WithAnalysis;
import dev.reliabilitygate.internal.results.Drift;
import dev.reliabilitygate.internal.results.Notice;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReleaseTest extends WithAnalysis {
    private static final String GUESSED = "fides: {family: resistor, type: chip}";
    private static final String BUDGET = "require: {fit: 1000}";
    private static final Drift UNMOVED = new Drift("1.0", List.of());

    private List<String> blockers(Drift drift, String... units) {
        return Release.blockers(
                        analysis(TEN_YEARS, units).design,
                        repository.checkFile("reliability.yaml").units(),
                        drift)
                .stream()
                .map(Notice::message)
                .toList();
    }

    @Test
    void eachMoveSinceTheFreezeIsABlocker() {
        Drift drift = new Drift(
                "1.0",
                List.of(
                        new Drift.Move(Drift.Kind.INPUT_ADDED, "a.csv", "", ""),
                        new Drift.Move(Drift.Kind.REQUIREMENT_TIGHTENED, "u: fit", "", "")));
        assertThat(blockers(drift, "u: {rate: 1 FIT, " + BUDGET + "}"))
                .hasSize(2)
                .allMatch(blocker -> blocker.startsWith("since the freeze, "));
    }

    @Test
    void assumptionsAreAcceptedOnTheUnitThatMakesThemAndNotOnOneAroundIt() {
        assertThat(blockers(
                        UNMOVED,
                        "part: {" + GUESSED + ", accept-assumptions: Reviewed}",
                        "u: {parts: [part], " + BUDGET + "}"))
                .isEmpty();
        assertThat(blockers(
                        UNMOVED,
                        "part: {" + GUESSED + "}",
                        "u: {parts: [part], " + GUESSED + ", accept-assumptions: Reviewed, " + BUDGET + "}"))
                .singleElement()
                .asString()
                .startsWith("'part' rests on assumptions that are not accepted")
                .endsWith("to the unit");
    }

    @Test
    void theAssumptionsOfRowsAreAcceptedInTheirBom() {
        bom("R1,10k,R_0603");
        assertThat(blockers(UNMOVED, "u: {" + bomWith() + ", " + BUDGET + "}"))
                .singleElement()
                .asString()
                .endsWith("to its 'bom'");
    }

    @Test
    void anAssumptionOnWhichNoVerdictRestsIsNoBlocker() {
        assertThat(blockers(UNMOVED, "spare: {" + GUESSED + "}", "u: {rate: 1 FIT, " + BUDGET + "}"))
                .isEmpty();
    }
}
