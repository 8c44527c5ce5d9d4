package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a KiCad 6 to 9 schematic with all its sheets. A sheet that is used twice gives its parts twice. */
final class SchematicReader {
    private final BomFile bom;
    private final Symbol.Entries symbols;
    private final Map<InputFile, SExpression> parsed = new HashMap<>();
    /** KiCad 6 keeps every designator in the root, by path. Later versions keep them on the symbols. */
    private final Map<String, SExpression> rootInstances = new HashMap<>();

    private final Map<Annotation, Placed> placed = new HashMap<>();
    private final List<BomEntry> entries = new ArrayList<>();
    private String rootPath = "";
    private int sheets;
    private int visited;

    /** One use of a sheet, with the flags that it inherits. */
    private record Use(InputFile file, String path, List<InputFile> above, boolean dnp, boolean excluded) {}

    private record Annotation(String designator, String symbol) {}

    /** The units of one designator seen so far. */
    private record Placed(int index, Set<String> units) {}

    SchematicReader(BomFile bom) {
        this.bom = bom;
        this.symbols = new Symbol.Entries(bom);
    }

    List<BomEntry> read() {
        SExpression root = parse(bom.file());
        rootPath = "/" + root.value("uuid");
        root.all("symbol_instances")
                .forEach(list -> list.all("path").forEach(path -> rootInstances.put(path.atom(1), path)));
        sheet(new Use(bom.file(), "", List.of(bom.file()), false, false));
        return entries;
    }

    private SExpression parse(InputFile file) {
        SExpression sheet = parsed.computeIfAbsent(file, SExpression::parse);
        if (!sheet.atom(0).equals("kicad_sch")) {
            throw new Refusal(file.at(1), "this sheet is not a KiCad schematic of version 6 or later");
        }
        return sheet;
    }

    private void sheet(Use use) {
        SExpression sheet = parse(use.file());
        Map<String, String> descriptions = new HashMap<>();
        sheet.all("lib_symbols")
                .forEach(list -> list.all("symbol")
                        .forEach(symbol ->
                                descriptions.put(symbol.atom(1), symbol.property("ki_description", "Description"))));
        for (SExpression symbol : sheet.all("symbol")) {
            symbol(use, symbol, descriptions);
        }
        for (SExpression child : sheet.all("sheet")) {
            Location at = use.file().at(child.line());
            String name = child.property("Sheetfile", "Sheet file");
            // KiCad 6 wrote this field's name in the user's language; it is always the second.
            List<SExpression> properties = child.all("property");
            name = name.isEmpty() && properties.size() > 1 ? properties.get(1).atom(2) : name;
            InputFile file = name.startsWith("${KIPRJMOD}/")
                    ? bom.workspace().open(bom.file(), name.substring(name.indexOf('/') + 1), at, Limits.BOM_BYTES)
                    : bom.workspace().open(use.file(), name, at, Limits.BOM_BYTES);
            if (use.above().contains(file)) {
                throw new Refusal(at, "the sheet " + file.name() + " contains itself; break the cycle");
            }
            if (++sheets > Limits.SHEETS || use.above().size() > Limits.SYNTAX_DEPTH) {
                throw new Refusal(
                        at,
                        "the hierarchy passes the limit of " + Limits.SHEETS + " sheets or " + Limits.SYNTAX_DEPTH
                                + " levels; split the design");
            }
            List<InputFile> above =
                    Stream.concat(use.above().stream(), Stream.of(file)).toList();
            sheet(new Use(
                    file,
                    use.path() + "/" + child.value("uuid"),
                    above,
                    use.dnp() || child.value("dnp").equals("yes"),
                    use.excluded() || child.value("in_bom").equals("no")));
        }
    }

    private void symbol(Use use, SExpression symbol, Map<String, String> descriptions) {
        Location at = use.file().at(symbol.line());
        BomFile.requireRoom(++visited / 2, at);
        SExpression instance = instance(use, symbol);
        String designator = instance == null ? symbol.property("Reference") : instance.value("reference");
        if (designator.startsWith("#")) {
            return;
        }
        if (use.excluded() || symbol.value("in_bom").equals("no")) {
            symbols.excluded(designator, at);
            return;
        }
        Symbol fields = new Symbol();
        for (String name : List.of("value", "footprint")) {
            fields.put(name, instance == null ? "" : instance.value(name));
        }
        for (SExpression property : symbol.all("property")) {
            // What KiCad 6 says of this use of the symbol replaces what the symbol says.
            boolean replaced = instance != null
                    && Set.of("Value", "Footprint").contains(property.atom(1))
                    && !instance.value(Words.key(property.atom(1))).isEmpty();
            fields.put(property.atom(1), replaced ? "" : property.atom(2));
        }
        fields.put("libpart", symbol.value("lib_id"));
        fields.put(
                "description",
                descriptions.getOrDefault(
                        symbol.value(symbol.value("lib_name").isEmpty() ? "lib_id" : "lib_name"), ""));
        BomEntry entry = symbols.of(
                fields,
                designator.isEmpty() ? "?" : designator,
                use.dnp() || symbol.value("dnp").equals("yes"),
                at);
        place(
                entry,
                (instance == null || instance.value("unit").isEmpty() ? symbol : instance).value("unit"),
                symbol.value("lib_id"));
    }

    private @Nullable SExpression instance(Use use, SExpression symbol) {
        for (SExpression instances : symbol.all("instances")) {
            for (SExpression project : instances.all("project")) {
                for (SExpression path : project.all("path")) {
                    if (path.atom(1).equals(rootPath + use.path())) {
                        return path;
                    }
                }
            }
        }
        return rootInstances.get(use.path() + "/" + symbol.value("uuid"));
    }

    /** The units of one symbol are one part. The same unit twice, or a designator that is not annotated, is another. */
    private void place(BomEntry entry, String unit, String library) {
        Annotation key = new Annotation(entry.designator(), library.substring(library.indexOf(':') + 1));
        Placed earlier = placed.get(key);
        if (earlier == null
                || entry.designator().endsWith("?")
                || !earlier.units().add(unit)) {
            placed.put(key, new Placed(entries.size(), new HashSet<>(Set.of(unit))));
            entries.add(entry);
            BomFile.requireRoom(entries.size(), entry.at());
            return;
        }
        BomEntry first = entries.get(earlier.index());
        if (first.fitted() != entry.fitted()) {
            bom.diagnostics()
                    .warn(
                            entry.at(),
                            "only some units of " + Words.quote(entry.designator())
                                    + " are marked do-not-populate; it counts as fitted");
        }
        BomEntry fuller = first.fields().footprint().isEmpty() ? entry : first;
        entries.set(
                earlier.index(),
                new BomEntry(entry.designator(), fuller.fields(), first.fitted() || entry.fitted(), fuller.at()));
    }
}
