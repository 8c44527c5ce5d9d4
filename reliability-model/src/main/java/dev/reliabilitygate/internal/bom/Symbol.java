package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.input.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A schematic symbol's fields, read by the same names as the columns of a table. */
final class Symbol {
    private final List<String> names = new ArrayList<>();
    private final List<String> values = new ArrayList<>();

    void put(String name, String value) {
        if (names.size() < Limits.COLUMNS) {
            names.add(name.equals("ki_description") ? "description" : name);
            values.add(DelimitedText.clean(value));
        }
    }

    /** Makes entries of symbols, sharing the work among those that have the same fields. */
    static final class Entries {
        private final BomFile bom;
        private final Population population;
        private final Map<List<String>, Header> headers = new HashMap<>();

        Entries(BomFile bom) {
            this.bom = bom;
            this.population = new Population(bom.diagnostics());
        }

        BomEntry of(Symbol symbol, String designator, boolean flaggedDnp, Location at) {
            Header header = headers.computeIfAbsent(symbol.names, names -> {
                // The designator's place is taken, so that no field called Name or Part is mistaken for it.
                List<String> cells = new ArrayList<>(names);
                cells.add("designator");
                return new Header(cells, bom.columns());
            });
            Row row = new Row(at.line(), symbol.values);
            return new BomEntry(
                    designator, header.fields(row), population.isFitted(header, row, flaggedDnp, designator, at), at);
        }

        void excluded(String designator, Location at) {
            bom.diagnostics()
                    .warn(
                            at,
                            Words.quote(designator) + " is excluded from the BOM in the schematic, and is in no count");
        }
    }
}
