package dev.reliabilitygate.internal.parts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.bom.Fields;
import dev.reliabilitygate.internal.input.Location;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecogniserTest {
    private static String recognise(String designator, String value, String footprint, String description) {
        Fields fields = new Fields(
                Objects.toString(value, ""),
                Objects.toString(footprint, ""),
                "",
                Objects.toString(description, ""),
                "",
                "");
        Recognition recognition =
                new Recogniser().recognise(new BomEntry(designator, fields, true, Location.of("bom.csv")));
        if (recognition instanceof Recognition.Rated rated) {
            return rated.settings().entrySet().stream()
                            .map(key -> key.getKey() + "=" + key.getValue().text())
                            .collect(Collectors.joining(" "))
                    + " ";
        }
        return recognition.toString();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "R1|4k7|R0603||family=resistor type=chip",
                "R2|330Ω|603||family=resistor type=chip",
                "PULL_A1|3.3k|R0603||family=resistor type=chip",
                "R3|||RES 10K OHM 1/16W 0402|family=resistor type=chip rated-power=0.0625 W",
                "R4|0.01|R_2512_6332Metric||type=power-film",
                "R5|1k|R_0603_1608Metric|Thin film 0.1%|type=precision-smd",
                "RN1|33R|R_Array_Convex_4x0402||type=network elements=4",
                "RV1|10k|Potentiometer_Bourns_3296W||type=pot",
                "C1|4u7|C_0201_0603Metric||type=ceramic rated-voltage=100 V capacitance=4.7 uF",
                "C2|0,1uF|C0603||capacitance=0,1 uF",
                "C3|2.2uF/6.3V/X5R|C_0402||rated-voltage=6.3 V capacitance=2.2 uF dielectric=X5R",
                "C4|10u 6V3|Capacitor_Tantalum_SMD:CP_EIA-3528-21_Kemet-B||type=tantalum-smd rated-voltage=6.3 V",
                "C5|100u|CP_Radial_D6.3mm_P2.50mm||type=aluminium-liquid",
                "C6|100n|C_Rect_L7.2mm_W2.5mm||type=film-pet",
                "C1|Red|LED_SMD:LED_0603_1608Metric||family=led type=other package=low-standard",
                "L1|600R@100MHz|R_0805_2012Metric||family=magnetic type=inductor-multilayer",
                "R9|BLM18AG601|R_0603_1608Metric||family=magnetic",
                "L1|L78M05|SOIC-8_3.9x4.9mm_P1.27mm||family=ic package=SO pins=8",
                "U1|STM32F405|Package_QFP:LQFP-64_10x10mm_P0.5mm||family=ic type=processor package=LQFP pins=64",
                "U2|RP2040|QFN-56-1EP_7x7mm_P0.4mm||package=QFN04 pins=56",
                "U3|TLV1704|SOP65P640X120-14N||package=TSSOP pins=14",
                "U4|OPA4|SOIC-14_3.9x8.7mm|Quad amplifier, SOIC-14/TSSOP-14|package=SO pins=14",
                "U5|TPS22918|WSON-8_2x2mm_P0.5mm|Load switch|family=ic",
                "U6|PC817|DIP-4_W7.62mm||family=optocoupler type=phototransistor package=PDIP pins=4",
                "D1|1N4148W|D_SOD-123||family=discrete type=signal-diode package=SOD123",
                "D2|5V1|D_SOD-323||type=zener package=SOD323",
                "D3|SMBJ12A|D_SMB||type=tvs package=SMB",
                "Q1|BC847|SOT-23||type=bjt package=SOT23",
                "Q2|IRLR024|TO-252-2||type=mos-power package=DPAK",
                "Y1|12MHz|Crystal_SMD_3225-4Pin||type=resonator-smd",
                "F1|500mA|Fuse_1206_3216Metric||family=fuse rated-current=500 mA",
                "J1|Conn|PinHeader_2x05_P2.54mm_Vertical||family=connector type=tht pins=10",
                "J2|DE9|Connector_Dsub:DSUB-9_Male_Horizontal_MountingHolesOffset9.12mm||family=connector",
                "H1|MountingHole|MountingHole:MountingHole_3.2mm_M3|Mounting Hole without connection|Ignored[reason=mounting hole]",
                "FID1||Fiducial_1mm||Ignored[reason=fiducial]",
                "G1|OSHW|Symbol:OSHW-Logo||Ignored[reason=logo",
                "W1|TEST_1P|Measurement_Point_Round||Ignored[reason=test pad]",
                "NT1|Net-Tie_2|NetTie-2_SMD||Ignored[reason=net tie]",
                "K1|G6K|Relay_DPDT_Omron_G6K||Unrated[reason=a relay",
                "RT1|10k|R_0603_1608Metric||Unrated[reason=a thermistor",
                "SW1|Reset|SW_SPST_TL3305A||Unrated[reason=a switch",
                "D4|WS2812B|LED_WS2812B_PLCC4||Unrated",
                "U7|XYZ123|custom||Unrated[reason=not recognised]"
            })
    void theWholeRowDecidesAndTheDesignatorOnlyHints(
            String designator, String value, String footprint, String description, String expected) {
        assertThat(recognise(designator, value, footprint, description)).contains(expected);
    }
}
