package dev.reliabilitygate.maven.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.reliabilitygate.internal.check.Gate;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class ReportsTest {
    private static final String MARKUP = "=1+1</script><b id=x>&|*a*[l](u)@me";
    private static final List<String> FILES =
            List.of("results.json", "index.html", "junit.xml", "results.sarif", "summary.md", "parts.csv");

    @TempDir
    Path root;

    private Path folder;

    @BeforeEach
    void writeADesignFullOfMarkup() throws IOException {
        folder = Files.createDirectories(root.resolve("my boards"));
        Files.writeString(
                folder.resolve("bom.csv"),
                "Ref,Value,Footprint,DNP\n\"R1,R2\",-" + MARKUP + ",R_0603,\nR3,1k,R_0603,DNP\nH1,,MountingHole,\n");
        Files.writeString(folder.resolve("reliability.yaml"), """
                name: "%1$s\\0"
                description: "%1$s"
                mission: {profile: car, duration: 1 y, radiation: {dose: 9 krad}}
                units:
                  "%1$s":
                    description: "%1$s"
                    bom: {file: bom.csv}
                    require:
                      fit: [1, 1000]
                      life: 100 y
                    waive: [{requirement: life, reason: "%1$s", until: 2030-01-01}]
                  perfect: {rate: 0 FIT, radiation: immune, require: {mttf: 1 y}}
                  voter: {weibull: {shape: 2, scale: 99 y}, standby-factor: 0.1, radiation: immune}
                  bounded: {redundant: {of: voter, count: 3, need: 2, standby: warm}, require: {life: 1 h}}
                  unrated: {rate: 1 FIT, require: {dose-margin: 1}}
                """.formatted(MARKUP));
    }

    private String report(String name) throws IOException {
        return Files.readString(
                Rendering.reports(folder, root, root.resolve("out")).resolve(name));
    }

    /** Every scalar by its JSON pointer. */
    private Map<String, String> json(String name) throws IOException {
        Map<String, String> values = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(report(name))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return values;
    }

    @ParameterizedTest
    @ValueSource(strings = {"onboard-computer", "power-controller"})
    void bothExamplesGetEveryFileAndTheSameBytesEachTime(String example) throws IOException {
        Path source = Path.of("../examples", example).toAbsolutePath();
        Path first = Rendering.reports(source, source, root.resolve("first"));
        Path second = Rendering.reports(source, source, root.resolve("second"));
        FILES.forEach(name -> assertThat(first.resolve(name))
                .isNotEmptyFile()
                .hasSameBinaryContentAs(second.resolve(name))
                .content(StandardCharsets.UTF_8)
                .doesNotContain(source.getParent().normalize().toString()));
    }

    @Test
    void resultsJsonHasTheFieldsThatUsersRelyOn() throws IOException {
        String unit = "/specs/0/units/0";
        assertThat(json("results.json"))
                .containsAllEntriesOf(Map.of(
                        "/format",
                        "1",
                        "/verdict",
                        "fail",
                        "/specs/0/file",
                        "reliability.yaml",
                        "/specs/0/diagnostics/0/severity",
                        "warning",
                        unit + "/name",
                        MARKUP,
                        unit + "/bom/fitted",
                        "3",
                        unit + "/bom/notFitted",
                        "1",
                        unit + "/bom/ignored",
                        "1"))
                .containsAllEntriesOf(Map.of(
                        unit + "/checks/0/kind",
                        "fit",
                        unit + "/checks/0/verdict",
                        "fail",
                        unit + "/checks/0/required",
                        "1.0",
                        unit + "/checks/0/line",
                        "9",
                        unit + "/checks/2/verdict",
                        "waived",
                        unit + "/checks/2/waiver/reason",
                        MARKUP))
                .containsAllEntriesOf(Map.of(
                        "/specs/0/units/1/checks/0/actual",
                        "null",
                        "/specs/0/units/1/checks/0/unbounded",
                        "true",
                        "/specs/0/units/3/checks/0/lowerBound",
                        "true",
                        "/specs/0/units/4/checks/0/verdict",
                        "incomplete"));
    }

    @Test
    void sarifPointsFromTheRepositorysRootAndMakesNoLinks() throws IOException {
        Map<String, String> sarif = json("results.sarif");
        String miss = sarif.entrySet().stream()
                .filter(entry ->
                        entry.getKey().endsWith("/ruleId") && entry.getValue().equals("fit"))
                .findFirst()
                .orElseThrow()
                .getKey()
                .replace("/ruleId", "");
        assertThat(sarif)
                .containsEntry("/version", "2.1.0")
                .containsEntry(miss + "/level", "error")
                .containsEntry(
                        miss + "/locations/0/physicalLocation/artifactLocation/uri", "my%20boards/reliability.yaml")
                .containsEntry(miss + "/locations/0/physicalLocation/region/startLine", "9");
        assertThat(sarif.get(miss + "/message/text")).contains("\\[l\\](u)");
    }

    @Test
    void junitHasACaseOfItsOwnForEachRequirement() throws Exception {
        Element suites = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(report("junit.xml").getBytes(StandardCharsets.UTF_8)))
                .getDocumentElement();
        Element suite = (Element) suites.getElementsByTagName("testsuite").item(0);
        assertThat(Stream.of("tests", "failures", "skipped", "errors").map(suite::getAttribute))
                .containsExactly("6", "2", "1", "0");
        assertThat(IntStream.range(0, 6)
                        .mapToObj(i -> ((Element)
                                        suite.getElementsByTagName("testcase").item(i))
                                .getAttribute("name")))
                .doesNotHaveDuplicates()
                .contains(MARKUP + ": fit");
        assertThat(suite.getElementsByTagName("skipped").item(0).getTextContent())
                .contains("waived until 2030-01-01: " + MARKUP);
    }

    @Test
    void markdownKeepsMarkupAsText() throws IOException {
        assertThat(report("summary.md"))
                .startsWith("## Reliability: FAIL")
                .contains(
                        "=1+1&lt;/script&gt;&lt;b id=x&gt;&amp;\\|\\*a\\*\\[l\\](u)@&#8203;me | fit |",
                        "| &gt;= ",
                        "waived until")
                .doesNotContain("<", "\0");
    }

    @Test
    void csvHasARowForEachDesignatorAndNoFormula() throws IOException {
        List<CSVRecord> rows = CSVParser.parse(
                        report("parts.csv"),
                        CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords();
        assertThat(rows)
                .allMatch(CSVRecord::isConsistent)
                .extracting(row -> row.get("designator") + " " + row.get("status"))
                .startsWith("R1 rated", "R2 rated", "H1 ignored", "R3 not fitted");
        assertThat(rows.get(0).get("value")).isEqualTo("'-" + MARKUP);
        assertThat(rows.get(0).get("assumptions")).contains("stress = 80 %");
        assertThat(rows.stream().flatMap(CSVRecord::stream)).noneMatch(cell -> cell.matches("(?s)[-=+@].*"));
    }

    @Test
    void htmlKeepsMarkupAsTextAndNeedsNothingFromOutside() throws IOException {
        Document page = Jsoup.parse(report("index.html"));
        assertThat(page.select("#x, [src], link, a:not([href^=#])")).isEmpty();
        assertThat(page.select("script")).hasSize(2);
        assertThat(page.select("table").first().text()).contains(MARKUP + " fit 1 FIT", "✕ FAIL", "◇ waived", ">= ");
        assertThat(page.select("section.unit h3").text())
                .contains(
                        "Unreliability against time",
                        "(an upper bound)",
                        "FIT by part",
                        "by phase",
                        "by stress",
                        "Dose margins",
                        "assumes",
                        "MTBF against board temperature",
                        "Methods");
        assertThat(page.text()).contains("public reproductions of the guide");
    }

    @Test
    void whatMovedSinceTheFreezeIsInEveryReportForPeople() throws IOException {
        Files.writeString(folder.resolve("reliability.yaml"), "units: {u: {rate: 1 FIT, require: {fit: 2}}}");
        Gate.freeze(Rendering.request(folder, root));
        Files.writeString(folder.resolve("reliability.yaml"), "units: {u: {rate: 3 FIT, require: {fit: 4}}}");
        assertThat(report("summary.md"))
                .contains(
                        "input changed: reliability.yaml",
                        "requirement loosened: u: fit, was 2 FIT, now 4 FIT",
                        "was 1 FIT (pass), now 3 FIT (pass)");
        assertThat(Jsoup.parse(report("index.html")).text()).contains("requirement loosened u: fit 2 FIT 4 FIT");
    }

    @Test
    void anInvalidSpecIsAnErrorInEveryReport() throws IOException {
        Files.writeString(folder.resolve("reliability.yaml"), "unitz: {}");
        for (String name : FILES.subList(0, 5)) {
            assertThat(report(name)).contains("unitz");
        }
    }

    @Test
    void alertsLeaveWaivedMissesOutAndCarryTheirHelp() throws IOException {
        Map<String, String> sarif = json("results.sarif");
        assertThat(sarif)
                .containsKeys(
                        "/runs/0/tool/driver/rules/0/fullDescription/text", "/runs/0/tool/driver/rules/0/help/text")
                .containsEntry("/runs/0/results/0/level", "error")
                .doesNotContainValue("life");
        assertThat(report("results.sarif")).contains("fides: {{family: pcb");
        assertThat(json("gl-code-quality-report.json"))
                .containsEntry("/0/check_name", "fit")
                .containsEntry("/0/location/path", "my boards/reliability.yaml")
                .containsEntry("/0/location/lines/begin", "9")
                .containsKey("/0/fingerprint");
    }

    @Test
    void theSummaryStaysUnderAMebibyteInBytes() throws IOException {
        Files.writeString(
                folder.resolve("reliability.yaml"),
                "units:\n"
                        + IntStream.range(0, 2000)
                                .mapToObj(i -> "  " + "電".repeat(200) + i + ": {rate: 1 FIT, require: {fit: 2}}\n")
                                .collect(Collectors.joining()));
        String summary = report("summary.md");
        assertThat(summary.getBytes(StandardCharsets.UTF_8).length).isBetween(900_000, 1 << 20);
        assertThat(summary).endsWith("The rest is in index.html.\n");
    }
}
