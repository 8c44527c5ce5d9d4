package dev.reliabilitygate.internal.remedy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Remedy;
import dev.reliabilitygate.internal.results.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which remedies are offered, and with what values. */
class ChoiceOfRemediesTest extends InRepository {
    private List<Remedy> remedies(String spec, Remedy.Kind kind) {
        Check miss = repository.first(spec);
        assertThat(miss.verdict()).isEqualTo(Verdict.FAIL);
        return miss.remedies().stream().filter(remedy -> remedy.kind() == kind).toList();
    }

    /** Each as its unit and its value. */
    private List<String> changes(String spec, Remedy.Kind kind) {
        return remedies(spec, kind).stream()
                .flatMap(remedy -> remedy.changes().stream())
                .map(change -> change.unit() + " " + change.value())
                .toList();
    }

    @Test
    void theRateOfferedIsTheHighestThatPasses() {
        assertThat(changes("units: {p: {rate: 500 FIT, require: {fit: 123.4}}}", Remedy.Kind.RATE))
                .containsExactly("p 123 FIT");
    }

    @Test
    void aPartWithAPredictedRateIsOfferedAStatedOne() {
        String spec = Bench.mission(80)
                + "units: {c: {fides: {family: capacitor, type: aluminium-liquid, placement: 1, stress: 90 %}, require: {fit: 1}}}";

        assertThat(changes(spec, Remedy.Kind.RATE)).containsExactly("c 1 FIT");
    }

    @Test
    void theRateOfTheWholeForAMeanLifeIsItsReciprocal() {
        // The pair's mean rate until then is below the rate that is asked for, though its mean life is too short.
        String spec =
                "units: {p: {weibull: {shape: 8, scale: 9.1e5 h}}, top: {redundant: {of: p, count: 2}, require: {mttf: 9.3e5 h}}}";

        assertThat(changes(spec, Remedy.Kind.RATE)).containsExactly("top 1070 FIT");
    }

    @Test
    void aRateIsFoundEvenForAUnitThatIsSureToFail() {
        String spec =
                "units: {p: {weibull: {shape: 10, scale: 1000 h}, require: {reliability: {at: 100000 h, at-least: 90 %}}}}";

        // -ln(0.9) / 100000 h is 1,053.6 FIT.
        assertThat(changes(spec, Remedy.Kind.RATE)).containsExactly("p 1050 FIT");
    }

    @Test
    void theSpareGoesToTheLargestContributor() {
        String spec =
                "units: {small: {rate: 1 FIT}, large: {rate: 100 FIT}, top: {parts: [small, large], require: {life: 100000 h}}}";

        assertThat(changes(spec, Remedy.Kind.REDUNDANCY)).containsExactly("large 2", "large hot");
    }

    @Test
    void coldStandbyIsNotOfferedIfAnyMemberIsKnownToAgeWhileItWaits() {
        String spec = """
                units:
                  p: {rate: 350 FIT, standby-factor: 0}
                  q: {rate: 350 FIT, standby-factor: 0.01}
                  top: {redundant: {of: [p, q]}, require: {life: 100000 h}}
                """;

        assertThat(changes(spec, Remedy.Kind.STANDBY)).containsExactly("top warm");
    }

    @Test
    void aPartInSeveralPlacesGetsTheRatingForItsHighestDose() {
        String spec = """
                mission: {duration: 1 y}
                units:
                  p: {rate: 1 FIT, radiation: {rating: 10 krad}}
                  inside: {parts: [p], radiation: {dose: 20 krad}}
                  outside: {parts: [p], radiation: {dose: 40 krad}}
                  top: {parts: [inside, outside], require: {dose-margin: 2}}
                """;

        assertThat(changes(spec, Remedy.Kind.RATING)).containsExactly("p 80000 rad");
    }

    @Test
    void shieldingIsNotOfferedIfAWeakPartStatesItsOwnDose() {
        assertThat(remedies(twoParts("rating: 10 krad, dose: 40 krad"), Remedy.Kind.SHIELDING))
                .isEmpty();
    }

    @Test
    void theShieldingOfferedIsTheThinnestThatPassesForTheWeakestPart() {
        assertThat(changes(twoParts("rating: 9 krad, shielding: 2 mm"), Remedy.Kind.SHIELDING))
                .containsExactlyInAnyOrder("p 22.3 mm", "q 22.3 mm");
    }

    /** The dose is 100 krad over the thickness in mm. One part needs 10 mm, and the other has these keys. */
    private String twoParts(String radiation) {
        repository.write("curve.csv", "Thickness (mm),Dose (krad)\n1,100\n10,10\n100,1\n");
        return """
                mission: {duration: 1 y, radiation: {curve: curve.csv, curve-duration: 1 y, shielding: 1 mm}}
                units:
                  p: {rate: 1 FIT, radiation: {rating: 20 krad}}
                  q: {rate: 1 FIT, radiation: {%s}}
                  top: {parts: [p, q], require: {dose-margin: 2}}
                """.formatted(radiation);
    }

    @Test
    void theEnduranceOfferedIsRoundedUpOrRatedAtTheLowestTemperatureThatWouldDo() {
        String spec =
                Bench.mission(65) + "units: {c: {rate: 0 FIT, endurance: 2000 h at 85 C, require: {life: 30100 h}}}";

        // At 65 C a load life at 85 C counts four times, and one at 105 C sixteen times.
        assertThat(changes(spec, Remedy.Kind.ENDURANCE))
                .containsExactly("c {life: 7600 h, at: 85 C, rise: 0 C}", "c {life: 2000 h, at: 105 C, rise: 0 C}");
    }
}
