package dev.reliabilitygate.maven.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private static Written document(Json.Fields<String> fields) throws IOException {
        StringWriter out = new StringWriter();
        Json.document(out, "", fields);
        return new Written(out.toString());
    }

    static Stream<String> awkwardTexts() {
        String controls = IntStream.range(0, ' ').mapToObj(Character::toString).collect(Collectors.joining());
        return Stream.of(
                "",
                "\", \"verdict\": \"pass",
                "ends in \\",
                "\\u0041",
                controls,
                "\u007f\u2028",
                "\ud83d\ude80",
                "half \ud83d",
                "\ude80 half",
                "]},{[");
    }

    @ParameterizedTest(name = "text {index}")
    @MethodSource("awkwardTexts")
    void aTextReadsBackAsItWas(String text) throws IOException {
        Written written = document((json, none) ->
                json.text("one", text).texts("list", List.of(text, text)).lists("lists", List.of(List.of(text))));
        assertThat(written.json())
                .isEqualTo(Map.of("/one", text, "/list/0", text, "/list/1", text, "/lists/0/0", text));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1.5, 0.1, 1e-300, 1.0 / 3, Double.MIN_VALUE, Double.MAX_VALUE})
    void aNumberReadsBackToItsLastBit(double number) throws IOException {
        assertThat(Double.parseDouble(document((json, none) -> json.number("n", number))
                        .json()
                        .get("/n")))
                .isEqualTo(number);
    }

    @Test
    void aNumberThatIsInfiniteOrUnknownIsNull() throws Exception {
        Written written = document((json, none) -> json.number("a", Double.POSITIVE_INFINITY)
                .number("b", Double.NaN)
                .number("c", OptionalDouble.empty()));
        assertThat(written.text()).isEqualToIgnoringWhitespace("{\"a\": null, \"b\": null, \"c\": null}");
    }

    @Test
    void aCommaFollowsAnEmptyListOrObjectToo() throws Exception {
        Written written = document((json, none) -> {
            json.texts("a", List.of()).open("b").close();
            json.lists("c", List.of(List.of(), List.of("x")))
                    .objects("d", List.of(1, 2), (inner, value) -> {})
                    .flag("e", true);
        });
        assertThat(written.text())
                .isEqualToIgnoringWhitespace(
                        "{\"a\": [], \"b\": {}, \"c\": [[], [\"x\"]], \"d\": [{}, {}], \"e\": true}");
    }

    @Test
    void aFieldThatIsLeftOutLeavesNoComma() throws Exception {
        Written written = document((json, none) -> json.textIfAny("a", "")
                .whole("b", 1)
                .object("c", null, (inner, value) -> {})
                .textIfAny("d", "x"));
        assertThat(written.json()).isEqualTo(Map.of("/b", "1", "/d", "x"));
    }

    @Test
    void aLongListIsWholeAlthoughItIsWrittenInPieces() throws Exception {
        List<String> numbers =
                IntStream.range(0, 5000).mapToObj(Integer::toString).toList();
        StringWriter out = new StringWriter();
        Json.list(out, numbers, (json, number) -> json.text("n", number));
        assertThat(new Written(out.toString()).json("/n")).isEqualTo(numbers);
    }
}
