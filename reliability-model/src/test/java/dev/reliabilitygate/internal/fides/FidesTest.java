package dev.reliabilitygate.internal.fides;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.FitBreakdown;
import dev.reliabilitygate.internal.results.SpecResult;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class FidesTest extends InRepository {
    /** At 20 C, 70 % and 0.5 grms, ARR, DAMP and VIB are 1; so are CASE, SOLDER, CHEM, INDUCED and the multipliers. */
    private static final String UNITY = """
            mission: {profile: unity, fides: {process: 1, part-manufacturing: 1, ruggedising: 1}}
            profiles:
              unity:
                - {phase: all, duration: 1200 h, powered: true, temperature: 20 C, humidity: 70 %, vibration: 0.5 grms, application: 1,
                   cycles: {count: 100, swing: 20 C, length: 2 h, peak: 40 C}, pollution: {enclosure: non-hermetic}}
            """;

    private static String part(String keys) {
        return "units: {u: {fides: {" + keys + "}, require: {fit: [1, {at-most: 1, basis: worst-case}]}}}\n";
    }

    private double inCar(String keys) {
        return repository.actual("mission: {profile: car}\n" + part(keys));
    }

    private double atUnity(String keys) {
        return repository.actual(UNITY + part(keys));
    }

    private FitBreakdown breakdown(String keys) {
        return repository
                .valid("mission: {profile: car}\n" + part(keys))
                .units()
                .get(0)
                .details()
                .fit();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/fides-parts.csv", delimiter = '|')
    void matchesAnotherImplementationOfTheGuide(String profile, String keys, double expected) {
        StringBuilder open = new StringBuilder("profile,phase,saline,zone,enclosure\n");
        Profile.builtIn("car", Tables.SHIPPED)
                .terms()
                .forEach(terms ->
                        open.append("car,").append(terms.phase().name()).append(",high,high,non_hermetic\n"));
        repository.write("open.csv", open.toString());
        String tables = profile.equals("open") ? ", fides: {tables: {life_profiles: open.csv}}" : "";
        assertThat(repository.actual("mission: {profile: car" + tables + "}\n" + part(keys)))
                .isCloseTo(expected, relative(1e-8));
    }

    @Test
    void aFuseFollowsItsFormula() {
        assertThat(atUnity("family: fuse, placement: 1, current: 0.4 A, rated-current: 2 A, rise: 0 C"))
                .isCloseTo(0.5 * (0.13 * 0.125 + 0.51 + 0.06 + 0.24 + 0.06), relative(1e-12));
        assertThat(atUnity("family: fuse, placement: 1, stress: 0.6, ul-248: true, rise: 0 C"))
                .isCloseTo(0.5, relative(1e-12));
    }

    @Test
    void aFilmCapacitorFollowsItsFormula() {
        double base = 0.06 * (0.18 * 64 + 0.14 + 0.02 + 0.66);
        assertThat(atUnity("family: capacitor, type: film-pet, placement: 1, stress: 0.6"))
                .isCloseTo(2.5 * base, relative(1e-12));
        assertThat(
                        atUnity(
                                "family: capacitor, type: film-pet, placement: 1, stress: 0.6, film-process: {voltage: AC, humidity: under-70, suitability: validated}"))
                .isCloseTo(Math.exp(1.39 * 0.6) * base, relative(1e-12));
    }

    @Test
    void anAsicHasItsOwnProcessFactorAndUnderfillEasesItsJoints() {
        double joints = (Math.exp(-8.29) + Math.exp(-12.9)) * Math.pow(64, 0.92);
        double rest = 0.123 + Math.exp(-13.05) * Math.pow(64, 1.3);
        String asic = "family: ic, type: asic-analog-mixed, package: TQFP-64, placement: 1, rise: 0 C";
        assertThat(atUnity(asic)).isCloseTo(2.5 * (rest + joints), relative(1e-12));
        assertThat(atUnity(asic + ", underfill: yes, asic-process: 1")).isCloseTo(rest + joints / 3, relative(1e-12));
    }

    @Test
    void aConnectorWearsWithItsMatings() {
        assertThat(atUnity("family: connector, style: coaxial, type: tht, pins: 4, matings: 16, rise: 0 C"))
                .isCloseTo(0.07 * 6 * 2 * 0.2 * 2, relative(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "family: capacitor, dielectric: X7R, capacitance: 100 nF, voltage: 4 V, rated-voltage: 16 V|family: capacitor, type: ceramic-2-low, stress: 25 %",
                "family: capacitor, type: ceramic, dielectric: np0, capacitance: 1 nF, rated-voltage: 50 V|family: capacitor, type: ceramic-1-mid",
                "family: capacitor, dielectric: X5R, capacitance: 22 uF, rated-voltage: 10 V|family: capacitor, type: ceramic-2-high",
                "family: capacitor, dielectric: X5R, capacitance: 22 uF, rated-voltage: 10 V, technology-limit: no|family: capacitor, type: ceramic-2-mid",
                "family: resistor, type: chip, power: 25 mW, rated-power: 0.1 W|family: Resistor, type: CHIP, stress: 0.25",
                "family: discrete, type: bjt, package: SOT-23, power: 10 mW|family: discrete, type: bjt, package: smd_signal, rise: 4.43 C",
                "family: discrete, type: mos, package: TO-252-3, power: 1 W, thermal-resistance: 12 C/W|family: discrete, type: mos, package: smd-power, rise: 12 C",
                "family: ic, package: soic8, placement: analog-interface|family: ic, type: analog-mixed, package: SO, pins: 8, placement: 2",
                "family: pcb, layers: 4, joints: 90, class: 210 um, via: blind|family: pcb, layers: 4, joints: 90, class: 3, via: 0.5"
            })
    void whatEngineersKnowStandsInForTheTablesInputs(String known, String tabled) {
        assertThat(inCar(known)).isCloseTo(inCar(tabled), relative(1e-12));
    }

    @Test
    void anIcPackageSuppliesAThermalResistance() {
        assertThat(inCar("family: ic, package: LQFP64, power: 0.2 W, board-conductivity: high"))
                .isCloseTo(
                        inCar("family: ic, package: LQFP64, rise: " + 0.2 * 480 * Math.pow(64, -0.58) * 0.94 + " C"),
                        relative(1e-12));
    }

    @Test
    void questionnairesGiveTheirFactors() {
        String part = "family: magnetic, type: inductor-low, placement: 1, ";
        double plain = atUnity(part + "process: 1");
        double exponent = 0.511 * Math.log(4.725);
        assertThat(atUnity(part + "process: {design: 50 %, support: 1}") / plain)
                .isCloseTo(Math.exp(2.079 * (1 - 0.08 - 0.18)), relative(1e-12));
        assertThat(atUnity(part + "part-manufacturing: {qa-maker: 2, qa-part: 1, experience: 4}") / plain)
                .isCloseTo(Math.exp(1.39 / 2 - 0.69), relative(1e-12));
        assertThat(atUnity(part + "ruggedising: {training: 3, emc-standard: 1}") / plain)
                .isCloseTo(Math.pow(Math.exp(0.7 * (1 - 24.0 / 225)), exponent), relative(1e-12));
        assertThat(repository.actual(UNITY.replace("application: 1", "application: {handling: 2, mobility: 1}")
                                + part(part + "process: 1"))
                        / plain)
                .isCloseTo(Math.pow((47 + 150 + 12.8) / 66, exponent), relative(1e-12));
    }

    @Test
    void theWorstCaseRaisesEveryProcessFactorAndTheApplication() {
        List<Check> checks = repository
                .valid(UNITY + part("family: discrete, type: igbt, package: TO247, placement: 1, rise: 5 C"))
                .checks();
        assertThat(checks.get(1).measure().actual().orElseThrow()
                        / checks.get(0).measure().actual().orElseThrow())
                .isCloseTo(2 * 8 * 3 * Math.pow(10, 0.511 * Math.log(6.3)), relative(1e-12));
    }

    @Test
    void whatWasNotGivenIsAnAssumptionRankedByItsStake() {
        FitBreakdown fit = breakdown(
                "family: capacitor, type: tantalum-smd, process: 4, ruggedising: 1.7, part-manufacturing: 1.6");
        assertThat(fit.assumptions())
                .extracting(assumed -> assumed.assumption().toString())
                .containsExactly("placement = power-interface", "stress = 80 %");
        assertThat(fit.assumptions().get(0).atStake())
                .isCloseTo(
                        fit.fit() - inCar("family: capacitor, type: tantalum-smd, placement: digital"), relative(1e-9));
        assertThat(breakdown("family: magnetic, type: inductor-low, placement: 1")
                        .assumptions())
                .extracting(assumed -> Key.of(assumed.key()))
                .containsExactlyInAnyOrder(Key.PROCESS, Key.RUGGEDISING, Key.PART_MANUFACTURING);
    }

    @Test
    void everyBreakdownAddsUpAndNamesItsDisputes() {
        FitBreakdown fit = breakdown("family: optocoupler, package: DIP-8");
        for (List<FitBreakdown.Share> shares : List.of(fit.phases(), fit.stresses(), fit.families())) {
            assertThat(shares.stream().mapToDouble(FitBreakdown.Share::fit).sum())
                    .isCloseTo(fit.fit(), relative(1e-12));
        }
        assertThat(fit.mtbf()).isEqualTo(1e9 / fit.fit());
        assertThat(fit.disputes())
                .extracting(FitBreakdown.Disputed::words)
                .contains(Dispute.OPTOCOUPLER_ENERGY.toString())
                .doesNotContain(Dispute.FUSE_CHEMICAL.toString());
    }

    @Test
    void aSpareWaitsAtItsUnpoweredRateEvenIfThatIsHigher() {
        String spec = UNITY + """
                units:
                  r: {fides: {family: resistor, type: precision-smd-lt10k, placement: 1, stress: 0}}
                  pair: {redundant: {of: r, count: 2, standby: warm}, require: {mttf: 1 h}}
                """;
        double running = 0.18e-9 * (0.14 + 0.53 + 0.07);
        double waiting = 0.18e-9 * (0.53 + 0.07 + 0.26);
        assertThat(repository.actual(spec)).isCloseTo(1 / running + 1 / (running + waiting), relative(1e-8));
        assertThat(repository.warnings(spec)).contains("as fast while it waits");
    }

    @Test
    void aUsersRowsReplaceAndExtendATableAndAreRecorded() {
        String mission = UNITY.replace("process: 1,", "process: 1, tables: {ic_die: my-dies.csv},");
        String keys = "family: ic, package: SO8, placement: 1, rise: 0 C, type: ";
        assertThat(repository.actual(mission + part(keys + "processor")) - atUnity(keys + "processor"))
                .isCloseTo(0.075, relative(1e-9));
        assertThat(repository.valid(mission + part(keys + "imager")).overrides())
                .extracting(SpecResult.TableOverride::origin)
                .anyMatch(origin -> origin.contains("imager (my-dies.csv:3; Maker report 9)"));
        repository.write("my-dies.csv", "die,l_heat,source\nfpga,,Report\n");
        assertThat(repository.errors(mission + part(keys + "fpga"))).contains("gives no value");
        repository.write("my-dies.csv", "die,l_haet\nfpga,1\n");
        assertThat(repository.errors(mission + part(keys + "fpga"))).contains("my-dies.csv:2", "did you mean 'l-heat'");
    }

    @Test
    void everyShippedRowHasASourceAndACountOfConfirmations() {
        assertThat(Tables.NAMES.stream().flatMap(name -> Tables.SHIPPED.table(name).rows().stream()))
                .allMatch(row -> row.has("source") && row.text("confirmed").matches("[0-4]"));
    }

    @Test
    void aProfileOutsideTheModelIsAWarning() {
        String harsh = UNITY.replace("temperature: 20 C", "temperature: 130 C").replace("count: 100", "count: 700");
        assertThat(repository.warnings(harsh + part("family: led, package: low-standard")))
                .contains("130 C is outside the validity", "700 cycles of 2 h do not fit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "family: relay|give the part 'mil-217'",
                "family: ic, package: COB, pins: 20|name the nearest 'package'",
                "family: ic, package: LQFP64, pins: 48|disagrees",
                "family: ic, type: procesor, package: SO8|did you mean 'processor'",
                "family: resistor|needs 'type'",
                "family: capacitor, type: tantalum-smd, voltage: 5 V|needs 'rated-voltage'",
                "family: capacitor, type: tantalum-smd, stress: 0.1, voltage: 5 V, rated-voltage: 10 V|keep one",
                "family: connector, pins: 4, placement: digital|means nothing for a FIDES connector",
                "family: magnetic, type: inductor-low, process: 0.5|takes 1 to 8",
                "family: magnetic, type: inductor-low, process: {desgin: 1}|did you mean 'design'"
            })
    void nothingIsGuessed(String keys, String cause) {
        assertThat(repository.errors("mission: {profile: car}\n" + part(keys)))
                .startsWith("reliability.yaml:2:")
                .contains(cause);
    }
}
