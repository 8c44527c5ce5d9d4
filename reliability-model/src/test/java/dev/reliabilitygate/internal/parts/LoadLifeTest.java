package dev.reliabilitygate.internal.parts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.TestBoard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The endurance that a row gives. At 75 C a life of 2,000 h at 105 C is 2,000 h x 2^3. */
class LoadLifeTest extends InRepository {
    private TestBoard capacitor(String description) {
        return board().row("C1", "", "", "", description).at(75).require("life: {at-least: 1 h, gamma: 50 %}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CAP ALUM 470UF 35V 2000 Hrs @ 105C",
                "CAP ALUM 470UF 35V 2000~8000h@105C",
                "CAP ALUM 470UF 35V 2,000 to 8,000 hours at 105 C",
                "CAP ALUM 470UF 2000h-8000h@105℃",
                "CAP ALUM POLY 47UF 35V 2000 Hrs @ 105C",
                "CAP ALUM POLY HYBRID 47UF 35V 2000 Hrs @ 105C",
                "CAP 10UF 35V 2000 Hrs @ 105C",
                "CAP ALUM 470UF 105°C 2000h",
                "CAP ALUM 470UF 2000H/105C",
                "CAP ALUM 470UF 105C, 2000 hrs",
                "CAP ALUM 470UF 2000~5000Hrs 105C"
            })
    void theRowOfACapacitorThatMayBeOfAluminiumGivesTheLowerEndOfItsLife(String description) {
        assertThat(capacitor(description).check().actual()).isCloseTo(16_000, relative(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CAP TANT 47UF 16V 2000 Hrs @ 85C",
                "CAP TANT POLY 47UF 16V 2000 Hrs @ 105C",
                "CAP CER 1UF 16V X7R 1000 Hrs @ 125C",
                "CAP FILM 1UF 63V 1000 Hrs @ 85C"
            })
    void theHoursOfAnyOtherCapacitorAreNoEndurance(String description) {
        assertThat(capacitor(description).check().part("C1").endurance()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "CAP ALUM 47UF 35V, 1",
        "CAP ALUM POLY HYBRID 47UF 35V, 1",
        "EEH-ZC1H121P, 1",
        "CAP ALUM POLY 47UF 35V, 0"
    })
    void aCapacitorThatHoldsALiquidIsWarnedOfWithoutALife(String description, int warnings) {
        assertThat(capacitor(description).check().warnings())
                .hasSize(warnings)
                .allSatisfy(warning -> assertThat(warning).contains("drying", "u/C1"));
    }

    @Test
    void theRiseUnderFidesShortensTheEnduranceOfAUnit() {
        String unit =
                "units:\n  u: {rate: 1 FIT, fides: {rise: 10 C}, endurance: 2000 h at 105 C, require: {life: {at-least: 1 h, gamma: 50 %}}}";
        assertThat(repository.actual(Bench.mission(65) + unit)).isCloseTo(16_000, relative(1e-9));
    }
}
