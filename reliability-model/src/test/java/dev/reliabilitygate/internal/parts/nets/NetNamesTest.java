package dev.reliabilitygate.internal.parts.nets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetNamesTest {
    @ParameterizedTest
    @CsvSource({
        "GND,0",
        "AGND,0",
        "0V,0",
        "+3V3,3.3",
        "3.3V,3.3",
        "+3.3VA,3.3",
        "+5,5",
        "-5,-5",
        "-12V,-12",
        "VDD_1V8,1.8",
        "+3v3,3.3"
    })
    void aPlainNameIsAFact(String name, double volts) {
        assertThat(NetNames.read(name)).hasValue(NetRange.rail(volts, NetRange.Origin.PLAIN_NAME));
    }

    @ParameterizedTest
    @CsvSource({"3V3_MCU,3.3", "VBUS_5V,5", "VEE_12V,-12", "12V_NEG,-12", "N12V,-12", "GND_ISO,0", "VSS,0"})
    void aLongerNameIsAnAssumption(String name, double volts) {
        assertThat(NetNames.read(name)).hasValue(NetRange.rail(volts, NetRange.Origin.LONGER_NAME));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SW_12V",
                "5V_BOOT",
                "5V_TO_3V3",
                "/Power/5V_TO_3V3",
                "3V3/5V",
                "230VAC",
                "GND_12V",
                "RS232V",
                "VBAT",
                "Net-(U1-Pad3)",
                "5"
            })
    void aSwitchedAmbiguousOrBareNameSaysNothing(String name) {
        assertThat(NetNames.read(name)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/Power/+1V05", "/Power/Core/+1V05", "/12V supply/+1V05", "/Switch/+1V05"})
    void theSheetPathBeforeANameDoesNotCount(String net) {
        assertThat(NetNames.read(net)).hasValue(NetRange.rail(1.05, NetRange.Origin.PLAIN_NAME));
    }
}
