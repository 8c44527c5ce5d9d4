package dev.reliabilitygate.internal.bom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Workspace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BomFormatsTest extends InRepository {
    private final Diagnostics diagnostics = new Diagnostics();

    /** The designators, with a minus before those not fitted. */
    private String read(String name, String sheet) {
        Workspace workspace = new Workspace(repository.folder(), repository.folder());
        List<BomEntry> entries = new BomFile(
                        workspace.open(repository.folder().resolve(name), Limits.BOM_BYTES),
                        Location.of("spec"),
                        sheet,
                        null,
                        Map.of(),
                        workspace,
                        diagnostics)
                .listing()
                .entries();
        entries.stream()
                .filter(entry -> !entry.doubt().isEmpty())
                .forEach(entry -> diagnostics.warn(entry.at(), entry.doubt()));
        return entries.stream()
                .map(entry -> (entry.fitted() ? "" : "-") + entry.designator())
                .collect(Collectors.joining(" "));
    }

    private String table(String text) {
        repository.write("bom.csv", text);
        return read("bom.csv", null);
    }

    private String warnings() {
        return Repository.lines(diagnostics.sorted());
    }

    static Stream<String> exports() {
        return Stream.of(
                "Reference, Value, Footprint\nR1,1k,R_0603\nR2,1k,R_0603,,extra\nC1,1u,C_0603\n",
                "\"Source:\",\"a.sch\"\n\"Component Count:\",\"3\"\n\nIndividual Components:\n\nItem,Qty,Reference(s),Value\n,,R1,1k\n,,R2,1k\n,,C1,1u\n\nCollated Components:\n\nItem,Qty,Reference(s),Value\n1,2,\"R1, R2\",1k\n2,1,C1,1u\n",
                "Component,Description,Part,References,Value,Quantity Per PCB,Build Quantity\n1,Resistor,R,R1-R2,1k,2,20\n2,Capacitor,C,C1,1u,1,10\n\n\nComponent Groups:,2\nTotal components:,3\n",
                "Comment,Description,Designator,Footprint,LibRef,Quantity\n\n1k,\"Two\nlines\",\"R1, R2\",0603,Res,2\n1u,,C1,0603,Cap,1\n,,,,,3\n",
                "\"Qty\";\"Value\";\"Device\";\"Parts\";\"Description\";\n\"2\";\"1k\";\"R\";\"R1, R2\";\"pitch 0.1\" (2.54mm)\";\n\"1\";\"1u\";\"C\";\"C1\";\"0.1\"\";\n",
                "Part;Value;Device;Package\nR1;1k;R-EU;R0603\nR2;1k;R-EU;R0603\nC1;1u;C-EU;C0603\n",
                "ID\tName\tDesignator\tFootprint\tQuantity\n\"1\"\t\"1k\"\t\"R1,R2\"\t\"R0603\"\t\"2\"\n\"2\"\t\"1u\"\t\"C1\"\t\"C0603\"\t\"1\"\n",
                "sep=;\nComment;Designator;Footprint;LCSC Part #\n1k;R1 R2 ;'603;C1\n1u;C1;603;C2\n",
                "Design  Revised: Monday, June 1, 2026\n\nBill Of Materials\tPage1\n\nItem\tQuantity\tReference\tPart\n______________________\n\n1\t2\tR1,\t1k\n\t\tR2\n2\t1\tC1\t1u\n",
                "Name:,Board,Description:,Rev B\nRef,Value\nＲ１，Ｒ２,1k\nC1,1u\n",
                "Row,References,Value,Status\n1,R1 R2,1k, \n2,C1,1u, (DNC)\n\nProject info:\nSchematic:,t1\nRevision:,r1\n",
                "Ref,Value,Qty\nR1,R2,1k,2\nC1,1u,1\n",
                "Поз. обозначение;Наименование;Кол.\nR1…R2;1к;2\nC1;1 мкФ;1\n");
    }

    @ParameterizedTest
    @MethodSource("exports")
    void everyExportersLayoutGivesTheSameParts(String text) {
        assertThat(table(text)).isEqualTo("R1 R2 C1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void theEncodingDoesNotChangeTheRate(String charset) {
        String spec = "mission: {profile: car}\nunits: {b: {bom: {file: small-bom.csv}, require: {fit: 1}}}";
        double clean = repository.actual(spec);
        repository.write(
                "small-bom.csv",
                Repository.fixture("small-bom.csv").replace("\n", "\r\n").getBytes(Charset.forName(charset)));
        assertThat(repository.actual(spec)).isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "R1-R3|3|R1 R2 R3",
                "R8 - R10;C1|4|R8 R9 R10 C1",
                "R01..R03|3|R01 R02 R03",
                "R1-3||R1 R2 R3",
                "J1-4|1|J1-4",
                "2.5V-L, DEBUG-0, !FLT|3|2.5V-L DEBUG-0 !FLT",
                "TP 5V|1|TP 5V",
                "R1 R2|1|R1 R2",
                "R1|3|R1 R1+1 R1+2",
                "R1|0|R1",
                "REF**, REF**|2|REF** REF**"
            })
    void designatorsAreCountedOnTheCautiousSide(String cell, String quantity, String expected) {
        assertThat(table("Ref\tQty\tValue\n" + cell + "\t" + Objects.toString(quantity, "") + "\t1k\n"))
                .isEqualTo(expected);
    }

    @Test
    void nothingIsDroppedOrMergedInSilence() {
        assertThat(table("Ref,Qty,Value\nR1,2,1k\n,2,Screw\nR5,1,2k\nR5,1,2k\nU?,1,MCU\n")
                        .split(" R| U|\\+"))
                .hasSizeGreaterThanOrEqualTo(7);
        assertThat(warnings())
                .contains(
                        "bom.csv:2: the quantity is 2",
                        "bom.csv:3: this row has no designator; it counts as 2",
                        "bom.csv:5: the designator 'R5' is repeated",
                        "bom.csv:6: 'U?' is not annotated");
    }

    @Test
    void twoBoardsInOneFileAreBothCounted() {
        assertThat(table("Ref,Value\nR1,1k\nC1,1u\n\nRef,Value\nR1,1k\nU1,MCU\n"))
                .isEqualTo("R1 C1 R1 U1");
    }

    @Test
    void anOpenQuoteThatWouldSwallowRowsIsRefused() {
        assertThatThrownBy(() -> table("Ref,Value,Footprint\nR1,\"1k,0603\nR2,1k,0603\nJ1,pin 0.1\",hdr\n"))
                .hasMessageContainingAll("bom.csv:2", "quote");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DNP|DNP|false",
                "DNP|x|false",
                "DNP|TRUE|false",
                "Populate|No|false",
                "Fitted|Not Fitted|false",
                "Config|dnf|false",
                "Status|(DNF) (DNC)|false",
                "Notes|Do not place|false",
                "Comment|NP|false",
                "Comment|NI|false",
                "Comment|10k DNP|false",
                "Comment|DNP - 10k|false",
                "Comment|10k (NP)|false",
                "Qty|1 (DNF)|false",
                "DNP|false|true",
                "DNP|0|true",
                "DNP|-- mixed values --|true",
                "DNP|variant B|true",
                "Populate|Yes|true",
                "Config|-lite|true",
                "Config|DNP in lite|true",
                "Comment|NP0|true",
                "Notes|Au, Ni|true",
                "Comment|22pF NP0|true",
                "Comment|10uF (NP)|true",
                "Comment|DNP if USB|true",
                "Comment|N/F|true",
                "Description|Ni plated|true"
            })
    void doNotPopulateIsReadInAllItsSpellingsAndNoOthers(String column, String cell, boolean fitted) {
        assertThat(table("Ref\tValue\t" + column + "\nC1\t1u\t" + cell + "\n")).isEqualTo(fitted ? "C1" : "-C1");
    }

    @Test
    void aPartInDoubtGetsAWarning() {
        table("Ref,Value,DNP\nC1,1u,maybe\n");
        assertThat(warnings()).contains("bom.csv:2", "'maybe'", "counts as fitted");
    }

    static byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            for (String name : List.of("BoM", "DNF")) {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.value(0, 1, "A title");
                sheet.value(4, 1, "References");
                sheet.value(4, 2, "Quantity");
                sheet.value(5, 1, name.equals("BoM") ? "R1 R2" : "J1 J2");
                sheet.value(5, 2, 2);
            }
            workbook.newWorksheet("Legend").value(0, 0, "Colours");
        }
        return bytes.toByteArray();
    }

    @Test
    void aWorkbookIsReadWithItsDnfSheet() throws IOException {
        repository.write("bom.xlsx", workbook());
        assertThat(read("bom.xlsx", null)).isEqualTo("R1 R2 -J1 -J2");
        assertThat(read("bom.xlsx", "bom")).isEqualTo("R1 R2");
        assertThatThrownBy(() -> read("bom.xlsx", "BoN")).hasMessageContaining("did you mean 'BoM'");
    }

    @Test
    void aNetlistKeepsItsFlags() {
        assertThat(read("netlist.xml", null)).isEqualTo("C1 -R1 H1");
        assertThat(warnings()).contains("netlist.xml:11: 'R2' is excluded");
    }

    @Test
    void aNetlistCannotPullInAnotherFile() {
        repository.write(
                "netlist.xml",
                "<!DOCTYPE export [<!ENTITY x SYSTEM 'library.yaml'>]><export><comp ref='R1'><value>&x;</value></comp></export>");
        assertThatThrownBy(() -> read("netlist.xml", null)).hasMessageContaining("DOCTYPE");
    }

    @Test
    void aSchematicGivesEachUseOfASheetAndEachSymbolOnce() {
        assertThat(read("root.kicad_sch", null)).isEqualTo("U1 -R1 R10 C11 C12 R20 C21 C22");
        assertThat(warnings()).contains("'R2' is excluded").hasLineCount(1);
        assertThat(read("old.kicad_sch", null)).isEqualTo("R1 R2");
    }

    @Test
    void aSheetThatContainsItselfIsRefused() {
        repository.write(
                "filter.kicad_sch",
                Repository.fixture("channel.kicad_sch").replace("filter.kicad_sch", "root.kicad_sch"));
        assertThatThrownBy(() -> read("root.kicad_sch", null)).hasMessageContaining("cycle");
    }

    @Test
    void aDamagedWorkbookIsRefusedAndNeverCrashes() throws IOException {
        Random random = new Random(7);
        byte[] whole = workbook();
        for (int i = 0; i < 300; i++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            repository.write("bom.xlsx", bytes);
            assertThat(Repository.lines(repository
                            .check("mission: {profile: car}\nunits: {b: {bom: {file: bom.xlsx}, require: {fit: 1}}}")
                            .errors()))
                    .doesNotContain("internal error", "more memory");
        }
    }
}
