package dev.reliabilitygate.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.bom.Fields;
import dev.reliabilitygate.internal.bom.Pads;
import dev.reliabilitygate.internal.input.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleStubsTest extends WithAnalysis {
    private static BomEntry part(String designator, String value) {
        Fields fields = new Fields(value, "BOX", "", "", "", "", List.of(), List.of());
        return new BomEntry(designator, fields, true, Location.of("b.csv"), "", "", Pads.UNKNOWN);
    }

    private static List<BomEntry> parts(int count, String value) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> part("M" + i, value))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private List<RuleStubs.Stub> stubs(String... rows) {
        bom(rows);
        return RuleStubs.forUnrated(
                analysis(TEN_YEARS, "u: {" + bomWith() + "}").unit.structure().board());
    }

    @Test
    void aFewPartsAreMatchedByTheirDesignators() {
        assertThat(RuleStubs.match(parts(1, "Widget"))).isEqualTo("{designator: \"M1\"}");
        assertThat(RuleStubs.match(parts(2, "Widget"))).isEqualTo("{designator: [\"M1\", \"M2\"]}");
        assertThat(RuleStubs.match(parts(16, "Widget"))).endsWith("\"M16\"]}");
    }

    @Test
    void manyLikePartsAreMatchedByWhatTheyAre() {
        assertThat(RuleStubs.match(parts(17, "Widget")))
                .isEqualTo("{designator: \"M*\", value: \"Widget\", footprint: \"BOX\"}");
    }

    @ParameterizedTest
    @CsvSource({"N1, Widget", "M99, Gadget"})
    void onePartThatDiffersKeepsThemAllListed(String designator, String value) {
        List<BomEntry> parts = parts(17, "Widget");
        parts.add(part(designator, value));
        assertThat(RuleStubs.match(parts)).endsWith("\"M17\", \"" + designator + "\"]}");
    }

    @Test
    void partsWithNoValueAreListedHoweverManyTheyAre() {
        assertThat(RuleStubs.match(parts(17, ""))).endsWith("\"M17\"]}");
    }

    @Test
    void anUnannotatedDesignatorIsNoWildcardAndIsListedOnce() {
        assertThat(RuleStubs.match(List.of(part("M?", "Widget"), part("M?", "Widget"))))
                .isEqualTo("{designator: \"M[?]\"}");
    }

    @Test
    void theMostNumerousUnratedPartsComeFirst() {
        assertThat(stubs("ZZ1,Gadget", "ZZ2-ZZ4,Widget", "R1-R9,10k,R_0603"))
                .extracting(RuleStubs.Stub::parts)
                .containsExactly(3, 1);
    }

    @Test
    void aStubSaysWhereItsFirstPartIsAndWhatItsRowSays() {
        assertThat(stubs("ZZ1,Widget,,W-1", "ZZ2,Widget,,W-1"))
                .singleElement()
                .extracting(RuleStubs.Stub::comment)
                .asString()
                .startsWith("b.csv:2 Widget, W-1: ");
    }
}
