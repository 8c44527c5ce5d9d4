package dev.reliabilitygate.internal.dose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.quantity.Dimension;
import dev.reliabilitygate.internal.quantity.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingTest {
    private static Heading dose(String header) {
        return Heading.of(header, Dimension.DOSE, Location.of("curve"));
    }

    @ParameterizedTest
    @CsvSource({
        "Dose (krad),krad",
        "Dose [Gy],Gy",
        "dose_rad,rad",
        "Dose/krad,krad",
        "Dose / krad,krad",
        "Dose w/o margin / krad,krad",
        "Dose (kilo rad),krad",
        "Dose (Mega-rad),Mrad",
        "Dose,''"
    })
    void theUnitMayStandAnywhereInAHeader(String header, String unit) {
        assertThat(Heading.unitIn(header, Dimension.DOSE)).isEqualTo(unit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Dose (rad/s)", "Dose (krad / y)", "Dose (krad per year)", "Dose rate (rad)"})
    void aDoseRateIsNoDose(String header) {
        assertThat(Heading.unitIn(header, Dimension.DOSE)).isEmpty();
    }

    @Test
    void theSlashInAThicknessMakesNoRate() {
        assertThat(Heading.unitIn("Depth per side (g/cm2)", Dimension.SHIELDING))
                .isEqualTo("g/cm2");
    }

    @ParameterizedTest
    @CsvSource({
        "Dose (rad),1",
        "Dose (10^3 rad),1000",
        "Dose (10**3 rad),1000",
        "Dose (1e-3 rad),0.001",
        "Dose (rad) x1000,1000"
    })
    void aMultiplierBeforeTheUnitOrOneThatRaisesTheDoseCounts(String header, double factor) {
        assertThat(dose(header).factor().doubleValue()).isEqualTo(factor);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Dose (rad) x 10^-3",
                "Dose (rad) x 10^0",
                "Dose (rad) 1/1000",
                "log Dose (rad)",
                "Dose (thousand rad)",
                "Dose (2 rad)"
            })
    void aScaleThatMayUnderstateTheDoseIsRefused(String header) {
        assertThatThrownBy(() -> dose(header)).hasMessageContaining("a figure or a scale that is not understood");
    }

    @Test
    void theNameOfAModelIsNoFigure() {
        assertThat(dose("SHIELDOSE-2 dose for AE-8 (rad)").factor()).isOne();
    }

    @Test
    void aHeaderMaySayInWhatTimeItsDoseBuildsUp() {
        assertThat(dose("Dose in 5 years (krad)").span()).isEqualTo(new Time(5 * 8760));
        assertThat(dose("Dose (krad)").span()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"Total dose (krad),true", "Total in Si over 5 years (10^3 rad),true", "Total in the belts (krad),false"
    })
    void onlyAHeaderThatNamesNoCauseIsOfTheWholeDose(String header, boolean whole) {
        assertThat(Heading.isWhole(header)).isEqualTo(whole);
    }
}
