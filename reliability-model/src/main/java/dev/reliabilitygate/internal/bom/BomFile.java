package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.input.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A BOM as a spec names it. {@code sheet} and {@code columns} are the user's overrides. */
public record BomFile(
        InputFile file,
        Location at,
        @Nullable String sheet,
        Map<Column, String> columns,
        Workspace workspace,
        Diagnostics diagnostics) {
    /** Every part that the file lists, fitted or not, in its order. */
    public List<BomEntry> entries() {
        List<BomEntry> entries = read();
        if (entries.isEmpty()) {
            throw new Refusal(file.at(0), "the BOM lists no parts; export it again");
        }
        Map<String, BomEntry> seen = new HashMap<>(entries.size() * 2);
        for (BomEntry entry : entries) {
            BomEntry earlier = seen.putIfAbsent(entry.designator(), entry);
            if (entry.designator().endsWith("?") || entry.designator().endsWith("*")) {
                diagnostics.warn(
                        entry.at(),
                        Words.quote(entry.designator()) + " is not annotated; each mention counts as a part");
            } else if (earlier != null) {
                diagnostics.warn(
                        entry.at(),
                        "the designator " + Words.quote(entry.designator()) + " is repeated (first at "
                                + earlier.at().fileAndLine() + "); each mention counts as a part");
            }
        }
        return entries;
    }

    /** The formats, told apart by content. */
    private List<BomEntry> read() {
        if (file.isZip()) {
            return new WorkbookReader(this).read();
        }
        if (file.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw new Refusal(at, file.name() + " is an old or encrypted Excel file (.xls); save it as .xlsx or CSV");
        }
        if (sheet != null) {
            throw new Refusal(at, "'sheet' is for an xlsx workbook, and " + file.name() + " is not one; remove it");
        }
        String text = file.text();
        String start = text.substring(0, Math.min(text.length(), 200)).stripLeading();
        if (start.startsWith("(kicad_sch")) {
            return new SchematicReader(this).read();
        }
        if (start.startsWith("<")) {
            return new NetlistReader(this).read(text);
        }
        if (start.startsWith("EESchema") || start.startsWith("(export") || start.startsWith("(kicad_")) {
            throw new Refusal(
                    at,
                    file.name()
                            + " is a KiCad file that is not read; use a .kicad_sch of KiCad 6 or later, or export a BOM or an XML netlist");
        }
        TableReader table = new TableReader(this);
        table.add("", DelimitedText.read(file.name(), text, cells -> new Header(cells, columns).score()));
        return table.entries();
    }

    static void requireRoom(long parts, Location at) {
        if (parts > Limits.PARTS) {
            throw new Refusal(
                    at, "the BOM passes the limit of " + Limits.PARTS + " parts; correct this row, or split the BOM");
        }
    }
}
