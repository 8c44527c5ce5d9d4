package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.input.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A BOM as a spec names it. {@code sheet}, {@code variant} and {@code columns} are the user's overrides. */
public record BomFile(
        InputFile file,
        Location at,
        @Nullable String sheet,
        @Nullable String variant,
        Map<Column, String> columns,
        Workspace workspace,
        Diagnostics diagnostics) {
    /** Every part that the file lists, fitted or not, in its order. */
    public List<BomEntry> entries() {
        List<BomEntry> entries = new ArrayList<>(read());
        if (entries.isEmpty()) {
            throw new Refusal(file.at(0), "the BOM lists no parts; export it again");
        }
        Map<String, BomEntry> seen = new HashMap<>(entries.size() * 2);
        for (int i = 0; i < entries.size(); i++) {
            BomEntry entry = entries.get(i);
            BomEntry earlier = seen.putIfAbsent(entry.designator(), entry);
            if (entry.designator().endsWith("?") || entry.designator().endsWith("*")) {
                entries.set(
                        i,
                        entry.doubted(
                                Words.quote(entry.designator()) + " is not annotated; each mention counts as a part"));
            } else if (earlier != null) {
                entries.set(
                        i,
                        entry.doubted("the designator " + Words.quote(entry.designator()) + " is repeated (first at "
                                + earlier.at().fileAndLine() + "); each mention counts as a part"));
            }
        }
        return entries;
    }

    /** Holds the variant that the spec names to those that the design has. */
    void checkVariant(SortedSet<String> variants) {
        if (variant != null && variants.stream().noneMatch(variant::equalsIgnoreCase)) {
            throw new Refusal(
                    at,
                    file.name() + " has no variant " + Words.quote(variant)
                            + (variants.isEmpty()
                                    ? "; variants are read from KiCad 10 schematics and boards, so remove the key"
                                    : Words.suggest(variant, variants)));
        }
        if (variant == null && !variants.isEmpty()) {
            diagnostics.warn(
                    at,
                    file.name() + " has the variants " + Words.some(variants, 12)
                            + ", and its default design is read; name one with 'variant'");
        }
    }

    /** The formats, told apart by content. */
    private List<BomEntry> read() {
        if (Sheets.isWorkbook(file)) {
            return table();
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
        return table();
    }

    /** The named sheet, or every sheet that has a BOM's header. */
    private List<BomEntry> table() {
        List<Sheet> all = Sheets.read(file, at, cells -> new Header(cells, columns).score());
        List<Sheet> chosen = all.stream()
                .filter(one ->
                        sheet == null || sheet.equalsIgnoreCase(one.name().strip()))
                .toList();
        if (chosen.isEmpty() && sheet != null) {
            throw new Refusal(
                    at,
                    "the workbook has no sheet " + Words.quote(sheet)
                            + Words.suggest(sheet, all.stream().map(Sheet::name).toList()));
        }
        checkVariant(new TreeSet<>());
        TableReader table = new TableReader(this);
        List<String> used = new ArrayList<>();
        for (Sheet one : chosen) {
            if (!table.add(one)) {
                if (!one.rows().isEmpty() && chosen.size() > 1) {
                    diagnostics.warn(
                            at,
                            "the sheet " + Words.quote(one.name())
                                    + " has no BOM's header, and is not read; if it lists parts, give it one, and if not, choose the BOM with 'sheet'");
                }
            } else if (!Marks.titlesUnfitted(one.name())) {
                used.add(Words.quote(one.name()));
            }
        }
        if (used.size() > 1) {
            diagnostics.warn(
                    at,
                    "the sheets " + Words.some(used, 6)
                            + " all list parts and are all counted; choose one with 'sheet'");
        }
        return table.entries();
    }

    static void requireRoom(long parts, Location at) {
        if (parts > Limits.PARTS) {
            throw new Refusal(
                    at, "the BOM passes the limit of " + Limits.PARTS + " parts; correct this row, or split the BOM");
        }
    }
}
