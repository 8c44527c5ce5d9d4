package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Location;
import java.util.TreeSet;

/** Reads a KiCad netlist, which has the same structure in brackets ({@code .net}) as in XML. */
final class NetlistReader {
    static final String KEPT = """
    export components nets
    components comp
    comp ref value footprint description fields libsource property sheetpath
    fields field
    field name
    libsource lib part description
    property name value
    sheetpath names
    nets net
    net name code node
    node ref pin
    """;

    private NetlistReader() {}

    static Listing read(BomFile bom, SExpression export) {
        bom.checkVariant(new TreeSet<>());
        Symbols symbols = new Symbols(bom);
        Wiring wiring = new Wiring(bom.file());
        for (SExpression part : export.all("components", "comp")) {
            Symbol symbol = symbol(part, bom.file().at(part.line()));
            if (!symbol.designator.startsWith("#")) {
                symbols.add(symbol);
                wiring.part(symbol, part.value("footprint"));
            }
        }
        for (SExpression net : export.all("nets", "net")) {
            String name = net.value("name").isEmpty() ? "N-" + net.value("code") : net.value("name");
            net.all("node").stream()
                    .filter(node -> !node.value("ref").startsWith("#"))
                    .forEach(node -> wiring.connect(node.value("ref"), node.value("pin"), name));
        }
        return new Listing(symbols.entries(), export.all("nets", "net").isEmpty() ? null : wiring.netlist());
    }

    private static Symbol symbol(SExpression part, Location at) {
        Symbol symbol = new Symbol(part.value("ref"), at);
        for (SExpression child : part.children()) {
            switch (child.atom(0)) {
                case "value", "footprint", "description" -> symbol.put(child.atom(0), child.atom(1));
                case "fields" -> child.all("field").forEach(field -> symbol.put(field.value("name"), field.atom(1)));
                case "sheetpath" -> symbol.sheet = child.value("names");
                case "libsource" -> {
                    symbol.put("libpart", child.value("lib") + ":" + child.value("part"));
                    symbol.put("description", child.value("description"));
                }
                case "property" -> {
                    if (child.all("value").isEmpty()) {
                        symbol.dnp |= child.value("name").equals("dnp");
                        symbol.excluded |= child.value("name").equals("exclude_from_bom");
                    } else {
                        symbol.put(child.value("name"), child.value("value"));
                    }
                }
                default -> {}
            }
        }
        return symbol;
    }
}
