package dev.reliabilitygate.maven.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.check.Gate;
import dev.reliabilitygate.internal.check.Request;
import dev.reliabilitygate.internal.results.Results;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Puts markup of every format into every text of the results. Each report must keep the shape that it has without. */
class UsersTextTest {
    private static final String MARKUP = "=1;=2,\"'\\</script></style><b id=x>&amp;]]>|*a*[l](u)@me\r\n# \u001b\0";

    private static Results plain;
    private static Results marked;

    @BeforeAll
    static void checkADesignThatFillsEverySection(@TempDir Path folder) throws Exception {
        Path earlier = design(folder.resolve("earlier"), "1k", 9000);
        Path now = design(folder.resolve("now"), "1k", 9000);
        Gate.freeze(Rendering.request(now, now));
        design(now, "2k", 1);
        plain = Gate.check(Request.in(now)
                .specs(List.of(
                        now.resolve("reliability.yaml"),
                        Files.writeString(now.resolve("bad.reliability.yaml"), "unitz: {}")))
                .against(new Request.Earlier("main", Rendering.request(earlier, earlier)))
                .problems(List.of("a problem"))
                .strays(List.of(new Request.Stray(now.resolve("stray.yaml"), "is a stray")))
                .revision(() -> "abc")
                .build());
        marked = (Results) withMarkup(plain);
    }

    private static Path design(Path folder, String resistance, int budget) throws IOException {
        Files.writeString(
                Files.createDirectories(folder).resolve("bom.csv"),
                "Ref,Value,Footprint\nR1," + resistance + ",R_0603\nU1,STM32F103,LQFP-48\n");
        Files.writeString(folder.resolve("reliability.yaml"), """
                name: A design
                description: Of a box
                mission: {profile: car, duration: 1 y, radiation: {dose: 9 krad}}
                units:
                  board:
                    description: A board
                    bom: {file: bom.csv, rules: [{match: {designator: U1}, radiation: {rating: 30 krad}}]}
                    require: {fit: %s, dose-margin: 2}
                  fan: {weibull: {shape: 2, scale: 99 y}, radiation: immune, source: The maker}
                  fans: {redundant: {of: fan, count: 2}}
                  box:
                    parts: [board, fans]
                    require: {life: 100 y}
                    waive: [{requirement: life, reason: Replaced, until: 2999-01-01}]
                """.formatted(budget));
        return folder;
    }

    /** A deep copy with markup before every text that is not empty. A field that is added later is so covered too. */
    private static Object withMarkup(Object value) throws ReflectiveOperationException {
        if (value instanceof String text) {
            return text.isEmpty() ? text : MARKUP + text;
        }
        if (value instanceof List<?> list) {
            List<Object> copy = new ArrayList<>();
            for (Object item : list) {
                copy.add(withMarkup(item));
            }
            return copy;
        }
        return value instanceof Record ? recordWithMarkup(value) : value;
    }

    private static Object recordWithMarkup(Object record) throws ReflectiveOperationException {
        RecordComponent[] components = record.getClass().getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        Object[] values = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            types[i] = components[i].getType();
            values[i] = withMarkup(components[i].getAccessor().invoke(record));
        }
        return record.getClass().getConstructor(types).newInstance(values);
    }

    private static void assertSameShape(Written.Report report, Function<Written, Object> shape) {
        assertThat(shape.apply(Written.by(report, marked))).isEqualTo(shape.apply(Written.by(report, plain)));
    }

    @Test
    void theDesignHasMovedSinceItsFreezeAndDiffersFromTheEarlierOne() {
        assertThat(plain.specs().get(0).drift().moves()).isNotEmpty();
        assertThat(plain.changes().specs()).anyMatch(spec -> !spec.parts().isEmpty());
    }

    @Test
    void thePageGainsNoElementAndNoAttribute() {
        assertSameShape(
                HtmlReport::write,
                page -> Jsoup.parse(page.text()).getAllElements().stream()
                        .map(element -> element.tagName() + element.attributes().size())
                        .toList());
    }

    @Test
    void thePagesDataGainsNoField() {
        assertSameShape(
                HtmlReport::write,
                page -> new Written(
                                Jsoup.parse(page.text()).select("#data").first().data())
                        .json().keySet().stream()
                                .filter(key -> key.startsWith("/rows"))
                                .toList());
    }

    @Test
    void noJsonReportGainsAField() {
        assertSameShape(JsonReport::write, json -> json.json().keySet());
        assertSameShape(SarifReport::write, json -> json.json().keySet());
        assertSameShape(CodeQualityReport::write, json -> json.json().keySet());
    }

    @Test
    void sarifHasNoLink() {
        assertThat(Written.by(SarifReport::write, marked).json("/text"))
                .isNotEmpty()
                .noneMatch(text -> text.contains("[l](u)"));
    }

    @Test
    void junitGainsNoElement() {
        assertSameShape(
                JUnitReport::write,
                junit -> junit.xml().getElementsByTagName("*").getLength());
    }

    @Test
    void theSummaryGainsNoLineAndNoMarkup() {
        // What is left once the escaped signs and all plain text are taken out is the summary's own markup.
        assertSameShape(
                MarkdownReport::write,
                summary -> summary.text().replaceAll("\\\\.|@?&#8203;|[^\\n\\r|*#<>\\[\\]@]", ""));
    }

    @Test
    void theCsvGainsNoCellAndNoFormula() {
        assertSameShape(
                PartsCsv::write, csv -> csv.csv().stream().map(CSVRecord::size).toList());
        assertThat(Written.by(PartsCsv::write, marked).csv().stream().flatMap(CSVRecord::stream))
                .noneMatch(cell -> cell.startsWith("=") || cell.contains(";="));
    }

    @Test
    void theFailureHasNoControlCharacter() {
        assertThat(Console.failure("Failed", marked))
                .allMatch(line -> line.chars().noneMatch(Character::isISOControl));
    }
}
