package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A test that reads a BOM from text, with no file on disk. */
abstract class ReadsATable {
    private final Diagnostics diagnostics = new Diagnostics();

    BomFile file(String... lines) {
        Workspace workspace = new Workspace(Path.of(""), Path.of(""));
        InputFile file = workspace.draft(Path.of("bom"), String.join("\n", lines) + "\n");
        return new BomFile(file, Location.of("spec"), null, null, Map.of(), workspace, diagnostics);
    }

    List<BomEntry> entries(String... lines) {
        return file(lines).listing().entries();
    }

    List<String> designators(String... lines) {
        return entries(lines).stream().map(BomEntry::designator).toList();
    }

    /** A line each, beginning with the place, as in {@code bom:3}. */
    String warnings() {
        return Repository.lines(diagnostics.sorted());
    }
}
