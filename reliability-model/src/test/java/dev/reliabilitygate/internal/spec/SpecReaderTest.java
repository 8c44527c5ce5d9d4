package dev.reliabilitygate.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.SpecResult;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecReaderTest extends InRepository {
    private static final String CLEAN = "# température\nunits:\n  u:\n    rate: 4000 FIT\n    require: {fit: 5000}\n";

    @Test
    void allErrorsOfAFileAreReportedAtOnceWithTheirPlaces() {
        assertThat(repository.errors("""
                mission: {duraton: 5 y}
                units:
                  cpu:
                    rate: 300
                    weibull: {shape: 0, scale: 5}
                  box:
                    parts: [cpuu, cpu]
                    require: {lfie: 1 y}
                """).lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("reliability.yaml:1:11:")
                                .contains("'duraton'", "did you mean 'duration'"),
                        line -> assertThat(line)
                                .startsWith("reliability.yaml:4:11:")
                                .contains("'300' has no unit", "FIT"),
                        line -> assertThat(line)
                                .startsWith("reliability.yaml:5:22:")
                                .contains("above 0"),
                        line -> assertThat(line)
                                .startsWith("reliability.yaml:5:32:")
                                .contains("no unit"),
                        line -> assertThat(line)
                                .startsWith("reliability.yaml:7:13:")
                                .contains("did you mean 'cpu'"),
                        line -> assertThat(line)
                                .startsWith("reliability.yaml:8:15:")
                                .contains("did you mean 'life'"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void anyEncodingGivesTheSameResult(String charset) {
        repository.write(
                "saved.yaml",
                CLEAN.replace("\n", "\r\n")
                        .replace("4000 FIT", "4\u00A0000\u00A0FIT")
                        .getBytes(Charset.forName(charset)));
        assertThat(repository.checkFile("saved.yaml").checks())
                .singleElement()
                .extracting(check -> check.measure().actual().orElseThrow())
                .isEqualTo(4000.0);
    }

    @Test
    void theCyrillicCodePageIsToldFromTheWesternOne() {
        repository.write(
                "saved.yaml",
                "units: {u: {rate: 4e-6 1/ч, require: {fit: 1}}}".getBytes(Charset.forName("windows-1251")));
        assertThat(repository
                        .checkFile("saved.yaml")
                        .checks()
                        .get(0)
                        .measure()
                        .actual()
                        .orElseThrow())
                .isEqualTo(4000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFF---\nUNITS: {u: {Rate: 4000 fit, REQUIRE: {Fit: {At_Most: 1, basis: NOMINAL}}}}\n...\n",
                "units:\n  base: &b {rate: 4000 FIT}\n  u:\n    <<: *b\n    require:\t{fit: 1}\n---\n",
                "units: {base: {rate: 1 FIT, mttf: 1e9 h, shared: true}, u: {like: BASE, rate: 3999 FIT, require: {fit: 1}}}",
                "include: library.yaml\nunits: {u: {rate: 3976 FIT, parts: [{unit: oscillator, count: 2}], require: {fit: 1}}}"
            })
    void keysWordsMergesLikesAndIncludesAreResolved(String yaml) {
        assertThat(repository.actual(yaml)).isEqualTo(4000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NO", "010", "8E1", "null", "Блок-µC"})
    void namesStayText(String name) {
        assertThat(repository.first(CLEAN.replace("  u:", "  " + name + ":")).unit())
                .isEqualTo(name);
    }

    @Test
    void likeLeavesRequirementsAndSharingBehind() {
        SpecResult result = repository.valid(
                "units: {a: {rate: 1 FIT, shared: true, require: {fit: 5}}, b: {like: a}, c: {parts: [a, a, b, b], require: {fit: 5}}}");
        assertThat(result.checks())
                .extracting(Check::unit, check -> check.measure().actual().orElseThrow())
                .containsExactly(tuple("a", 1.0), tuple("c", 3.0));
    }

    @Test
    void pathsAreRelativeToTheFileThatNamesThem() {
        repository.write(
                "lib/boards.yaml",
                "include: [../library.yaml]\nunits: {board: {parts: [oscillator], bom: {file: one.csv, rules: [{match: {designator: K1}, rate: 3 FIT}]}}}");
        repository.write("lib/one.csv", "Ref,Value\nK1,Relay\n");
        assertThat(repository.actual(
                        "include: [lib\\boards.yaml, library.yaml]\nunits: {u: {parts: [board], require: {fit: 1}}}"))
                .isEqualTo(15);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rate: 0,5 FIT|'0,5 FIT' is cut in two",
                "rate: 1 FIT, RATE: 2 FIT|duplicate key",
                "rate: 1 FIT, rate: 2 FIT|duplicate key",
                "rate: |has no value",
                "rate: [1 FIT]|single value",
                "rate: !fit 3|tag",
                "description: nothing|has no way to fail",
                "parts: []|empty list",
                "parts: [u]|cycle: u -> u",
                "like: u|cycle",
                "parts: [{unit: p, count: 0}]|whole number",
                "parts: [{unit: p, count: 1.5}]|whole number",
                "redundant: {of: p, count: 2, switch: 0.9}|'switch' means nothing in hot standby",
                "redundant: {of: p, count: 2, standby: cold, standby-factor: 0.1}|means nothing in cold standby",
                "redundant: {of: p, count: 2, standby: warm}|how 'p' ages while it waits",
                "redundant: {of: p, count: 2, need: 3}|only 2 members",
                "redundant: {of: p}|'count'",
                "redundant: {of: [p, w], common-cause: 0.1}|members with the same life",
                "in-redundant-module: {part: w, module: p}|constant rates only",
                "parts: [p], profile: car|reaches only",
                "parts: [p], burn-in: 5 h|own laws",
                "rate: 1 FIT, standby-rate: 1 FIT, standby-factor: 0.1|keep one",
                "fides: {family: fuse}|needs a life profile",
                "life-test: {units: 1, duration: 1 h, failures: 0, tested-at: 90 C}|needs 'used-at'",
                "rate: 1 FIT, radiation: {rating: 1 krad, shielding: 1 mm}|needs a dose-depth 'curve'",
                "rate: 1 FIT, radiation: {rating: 1 krad, variation: 0.4}|below 1/3",
                "rate: 1 FIT, radiation: {samples: [1 krad, 2 krad]}|3 or more",
                "rate: 1 FIT, radiation: {rating: 1 krad, confidence: 0.9}|without 'samples'",
                "rate: 1 FIT, require: {}|is empty",
                "rate: 1 FIT, require: {fit: []}|empty list",
                "rate: 1 FIT, require: {fit: [4,000]}|cut in two",
                "rate: 1 FIT, require: {reliability: 90 %}|needs a time",
                "rate: 1 FIT, require: {life: {at-least: 1 y, gamma: 100 %}}|below 100 %",
                "rate: 1 FIT, waive: [{requirement: fit, until: 2030-01-01}]|needs 'reason'",
                "rate: 1 FIT, waive: [{requirement: fit, reason: x, until: 01/02/2030}]|not a date"
            })
    void whatMakesNoSenseIsRefusedWithItsCause(String unit, String cause) {
        assertThat(repository.errors(
                        "units:\n  p: {rate: 1 FIT, require: {fit: 5}}\n  w: {weibull: {shape: 2, scale: 1 y}}\n  u: {"
                                + unit + "}\n"))
                .startsWith("reliability.yaml:4:")
                .contains(cause);
    }

    @Test
    void faultsOfTheWholeFileNameTheirCause() {
        assertThat(repository.errors(CLEAN + "---\n" + CLEAN)).contains("second YAML document");
        assertThat(repository.errors("format: 2\nnovelty: 1\n"))
                .contains("format 2", "upgrade")
                .hasLineCount(1);
        assertThat(repository.errors(CLEAN.replace("  u:", "\tu:")))
                .startsWith("reliability.yaml:3:1")
                .contains("tab");
        assertThat(repository.errors("# nothing\n")).contains("empty");
        assertThat(repository.errors("include: library.yaml\nunits: {oscillator: {rate: 1 FIT}}"))
                .contains("also defined at");
    }

    @Test
    void aPointThatMayMarkThousandsIsAWarning() {
        assertThat(repository.warnings("units: {u: {rate: 1 FIT, require: {life: 100.000 h}}}"))
                .contains("as 100 h");
    }
}
