package dev.reliabilitygate.internal.derating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.quantity.LoadKind;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.Verdict;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits of the standards, each against the figure in the standard's table. A point on a slope is worked out by hand. */
class StandardsTest extends InRepository {
    @ParameterizedTest(name = "{0} at {1} C: {2}")
    @CsvSource(delimiter = '|', textBlock = """
    ecss | 85 | capacitor, type: ceramic | voltage | 0.6
    ecss | 100 | capacitor, type: ceramic | voltage | 0.48
    ecss | 110 | capacitor, type: tantalum-smd | voltage | 0.4
    ecss | 40 | capacitor, type: tantalum-smd | power | 0.5
    ecss | 40 | capacitor, type: tantalum-wet-silver-glass | current | 1
    ecss | 94 | capacitor, type: film-pp | voltage | 0.54
    ecss | 94 | capacitor | voltage | 0.528
    ecss | 105 | resistor, type: chip | power | 0.25
    ecss | 105 | resistor, type: melf | power | 0.25
    ecss | 75 | resistor, type: chip, rise: 30 C | power | 0.25
    ecss | 105 | resistor, type: network | power | 0.25
    ecss | 81 | resistor, type: precision-tht-lt10k | power | 0.4
    ecss | 121 | resistor, type: ww | power | 0.3
    ecss | 100 | resistor, type: ww-power | power | 0.3
    ecss | 100 | resistor, type: power-film, rated-temperature: 175 C | power | 0.3
    ecss | 40 | resistor, type: rf-fixed | power | 0.75
    ecss | 40 | resistor, type: chip | voltage | 0.8
    ecss | 40 | thermistor | power | 0.5
    ecss | 40 | discrete, type: rectifier | power | 0.5
    ecss | 40 | discrete, type: signal-diode | voltage | 0.75
    ecss | 40 | discrete, type: tvs | power | 0.65
    ecss | 40 | discrete, type: bjt | voltage | 0.75
    ecss | 40 | discrete, type: jfet | voltage | 0.8
    ecss | 40 | discrete, type: mos-power | gate-voltage | 0.75
    ecss | 40 | discrete | power | 0.5
    ecss | 40 | ic, type: flash | voltage | 1
    ecss | 40 | ic, type: asic-analog-mixed | voltage | 1
    ecss | 40 | ic, type: analog-mixed | voltage | 0.9
    ecss | 40 | led | current | 0.5
    ecss | 40 | optocoupler | current | 0.8
    ecss | 40 | connector | current | 0.5
    ecss | 100 | fuse | current | 0.56
    ecss | 40 | switch | current | 0.5
    ecss | 40 | crystal, type: resonator-smd | power | 0.25
    inst | 110 | capacitor, type: ceramic, rise: 9 C | voltage | 0.6
    inst | 90 | capacitor, type: tantalum-smd | voltage | 0.4
    inst | 90 | capacitor, type: tantalum-wet-silver-glass | voltage | 0.5
    inst | 85 | capacitor, type: film-pet | voltage | 0.6
    inst | 87 | resistor, type: chip, rated-temperature: 155 C | power | 0.3
    inst | 81 | resistor, type: network | power | 0.4
    inst | 40 | resistor, type: ww | power | 0.25
    inst | 70 | resistor, type: ww-power | power | 0.4
    inst | 98 | resistor, type: pot | power | 0.4
    inst | 40 | discrete, type: thyristor | voltage | 0.7
    inst | 40 | discrete, type: zener | current | 0.75
    inst | 40 | discrete, type: igbt | power | 0.6
    inst | 40 | discrete, type: mos | gate-voltage | 0.6
    inst | 40 | ic, type: digital | current | 0.8
    inst | 40 | ic | current | 0.7
    inst | 40 | filter | voltage | 0.5
    inst | 30 | relay | current | 0.612
    inst | -30 | relay | current | 0.578
    inst | 60 | relay | current | 0.578
    inst | 90 | relay | current | 0.476
    inst | 85 | switch | current | 0.75
    inst | 86 | switch | current | 0.6
    inst | 40 | crystal, type: oscillator-smd | voltage | 0.9
    pd | 120 | capacitor | voltage | 0.6
    pd | 40 | ic | power | 0.75
    """)
    void aShareIsLimitedTo(String standard, int celsius, String part, String quantity, double limit) {
        assertThat(limitOn(
                        standard,
                        celsius,
                        part + ", " + quantity + ": 0 "
                                + LoadKind.named(quantity).orElseThrow().unit() + ", rated-" + quantity + ": 1 "
                                + LoadKind.named(quantity).orElseThrow().unit(),
                        quantity))
                .isCloseTo(limit, within(1e-12));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
    ecss | discrete, max-junction: 175 C | junction | 110
    ecss | ic | junction | 85
    ecss | led, max-junction: 100 C | junction | 60
    ecss | magnetic, rated-temperature: 105 C | temperature | 85
    ecss | magnetic, rated-temperature: 125 C, max-junction: 105 C | temperature | 85
    ecss | connector, rated-temperature: 105 C | temperature | 75
    inst | discrete, max-junction: 150 C | junction | 110
    inst | discrete, max-junction: 200 C | junction | 125
    inst | ic, type: digital, max-junction: 150 C | junction | 95
    inst | ic, type: analog-mixed, max-junction: 100 C | junction | 70
    inst | magnetic, rated-temperature: 130 C | temperature | 110
    inst | magnetic, rated-temperature: 120 C | temperature | 90
    inst | connector, rated-temperature: 105 C | temperature | 80
    pd | magnetic, rated-temperature: 150 C | temperature | 90
    """)
    void aTemperatureIsLimitedTo(String standard, String part, String quantity, double limit) {
        assertThat(limitOn(standard, 20, part + ", rise: 1 C", quantity)).isEqualTo(limit);
    }

    @ParameterizedTest
    @CsvSource({"3, 0.47", "2, 0.47", "1.9, 0.42", "0.75, 0.37", "0.4, 0.32", "0.25, 0.27", "0.1, 0.22"})
    void aFuseTakesTheRowOfTheNextLowerRatingLessItsSlope(double amperes, double limit) {
        assertThat(limitOn("inst", 40, "fuse, current: 0 A, rated-current: " + amperes + " A", "current"))
                .isCloseTo(limit, within(1e-12));
    }

    @ParameterizedTest(name = "{1} {2}")
    @CsvSource(delimiter = '|', textBlock = """
    inst | R1 | RES 10K 0.1W 0805 | M55342K06B10E0R | power | 0.6
    inst | R1 | RES 10K 0.1W 0805 | ''              | power | 0.5
    inst | R1 | RES 10K 0.1W      | RNC55H1002FS    | power | 0.6
    inst | R1 | RES WIREWOUND 10 OHM 1% 0.5W   | '' | power | 0.6
    inst | R1 | RES WIREWOUND 10 OHM 0.5% 0.5W | '' | power | 0.35
    inst | R1 | RES WIREWOUND 10 OHM 0.5W      | '' | power | 0.25
    """)
    void aRowsStyleOrTolerancePicksItsLimit(
            String standard, String designator, String description, String mpn, String quantity, double limit) {
        TestBoard board = board().row(designator, "", "", mpn, description)
                .rule("*", "fides: {power: 1 mW}")
                .require("derating: " + name(standard));
        assertThat(limitIn(board.check().result(), quantity)).isEqualTo(limit);
    }

    @Test
    void anIcInACeramicPackageTakesTheHermeticRow() {
        SpecResult result = repository.valid(
                Bench.mission(20)
                        + "units:\n  u: {fides: {family: ic, type: digital, package: CERDIP, pins: 14, rise: 1 C, max-junction: 175 C}, require: {derating: nasa-eee-inst-002}}");
        assertThat(limitIn(result, "junction")).isEqualTo(110);
    }

    @Test
    void aWindingsHotSpotIsTenDegreesAboveItsRise() {
        // 60 + 15 + 10 is the limit of 85 C.
        assertThat(check("inst", 60, "magnetic, rated-temperature: 105 C, rise: 15 C")
                        .checks()
                        .get(0)
                        .verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(check("inst", 60, "magnetic, rated-temperature: 105 C, rise: 16 C")
                        .checks()
                        .get(0)
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aFilmCapacitorRatedFor100DegreesEndsAt85() {
        assertThat(check("ecss", 86, "capacitor, type: film-pp, stress: 1 %, rated-temperature: 100 C")
                        .checks()
                        .get(0)
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aMilitaryCeramicUnderTenVoltsNeedsARatingOf100Volts() {
        for (String rating : List.of("50V", "100V")) {
            TestBoard board = board().row("C1", "100nF " + rating + " X7R", "", "CKR06BX104KR")
                    .rule("C1", "fides: {voltage: 5 V}")
                    .require("derating: nasa-eee-inst-002");
            assertThat(board.check().verdict()).isEqualTo(rating.equals("50V") ? Verdict.FAIL : Verdict.PASS);
        }
    }

    @Test
    void aRelayTakesTheLowerLimitOfItsColdestAndItsHottestPhase() {
        SpecResult result = repository.valid(
                Bench.mission(List.of(-30, 20))
                        + "units:\n  u: {rate: 1 FIT, kind: relay, fides: {current: 0 A, rated-current: 1 A}, require: {derating: nasa-eee-inst-002}}");
        assertThat(limitIn(result, "current")).isEqualTo(0.578);
    }

    private static String name(String standard) {
        return Map.of("ecss", "ecss-q-st-30-11", "inst", "nasa-eee-inst-002", "pd", "nasa-pd-ed-1201")
                .get(standard);
    }

    /** {@code part} is a kind, and then its keys under {@code fides}. */
    private SpecResult check(String standard, int celsius, String part) {
        String[] kindAndKeys = part.split(", ", 2);
        return repository.valid(Bench.mission(celsius)
                + "units:\n  u: {rate: 1 FIT, kind: %s, fides: {%s}, require: {derating: %s}}"
                        .formatted(kindAndKeys[0], kindAndKeys[1], name(standard)));
    }

    private double limitOn(String standard, int celsius, String part, String quantity) {
        return limitIn(check(standard, celsius, part), quantity);
    }

    private static double limitIn(SpecResult result, String quantity) {
        return Repository.unit(result, "u").details().stresses().stream()
                .filter(line -> line.load().quantity().equals(quantity))
                .findFirst()
                .orElseThrow()
                .limit()
                .orElseThrow();
    }
}
