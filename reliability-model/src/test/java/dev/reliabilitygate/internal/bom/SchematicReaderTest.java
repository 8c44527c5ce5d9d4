package dev.reliabilitygate.internal.bom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Workspace;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchematicReaderTest extends InRepository {
    private static final String RESISTOR = "(symbol (property \"Reference\" \"R1\") (property \"Value\" \"${OHMS}\"))";

    private void write(String name, String... items) {
        repository.write(name + ".kicad_sch", "(kicad_sch (uuid " + name + ") " + String.join("\n", items) + ")");
    }

    /** A use of the sheet with this name, which gives the variable OHMS a value. */
    private static String sheet(String name, String ohms) {
        return "(sheet (uuid %s) (property \"Sheetname\" \"%s\") (property \"Sheetfile\" \"%s.kicad_sch\") (property \"OHMS\" \"%s\"))"
                .formatted(name, name, name, ohms);
    }

    private static String unit(int number, String marks) {
        return "(symbol (lib_id \"Amp:LM358\") (unit " + number + ") " + marks + " (property \"Reference\" \"U1\"))";
    }

    private List<BomEntry> read(String name) {
        Workspace workspace = new Workspace(repository.folder(), repository.folder());
        InputFile file = workspace.open(repository.folder().resolve(name + ".kicad_sch"), Limits.BOM_BYTES);
        return new BomFile(file, Location.of("spec"), null, null, Map.of(), workspace, new Diagnostics())
                .listing()
                .entries();
    }

    private BomEntry twoSheetsDown() {
        write("top", sheet("outer", "1k"));
        write("outer", sheet("inner", "22k"));
        write("inner", RESISTOR);
        return read("top").get(0);
    }

    @Test
    void theNearestSheetGivesAVariableItsValue() {
        assertThat(twoSheetsDown().fields().value()).isEqualTo("22k");
    }

    @Test
    void aPartLiesUnderTheNamesOfItsSheets() {
        assertThat(twoSheetsDown().sheet()).isEqualTo("/outer/inner/");
    }

    @Test
    void aRootSheetIsReadEvenIfAnotherProjectUsesItAsASubSheet() {
        write("top", """
      (symbol (instances
        (project "top" (path "/top" (reference "R1")))
        (project "other" (path "/other/use" (reference "R101")))))""");
        assertThat(read("top")).extracting(BomEntry::designator).containsExactly("R1");
    }

    @Test
    void aSubSheetIsRefusedWithTheFirstSheetThatUsesIt() {
        write("alpha", sheet("inner", "1k"));
        write("beta", sheet("inner", "1k"));
        write("inner", RESISTOR);
        assertThatThrownBy(() -> read("inner")).hasMessageContaining("is a sub-sheet of alpha.kicad_sch");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(dnp yes)", "(in_bom no)"})
    void aPartCountsAsFittedUnlessAllItsUnitsAreMarked(String mark) {
        write("top", unit(1, mark), unit(2, ""), unit(3, mark));
        assertThat(read("top")).extracting(BomEntry::fitted).containsExactly(true);
    }
}
