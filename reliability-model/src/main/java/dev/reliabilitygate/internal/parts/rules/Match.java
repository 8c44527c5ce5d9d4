package dev.reliabilitygate.internal.parts.rules;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.bom.Column;
import dev.reliabilitygate.internal.bom.Fields;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.parts.recognition.NumberReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Globs that must all hold; of a column's globs, any one.
 *
 * @param anyColumn whether a part number is looked for in every cell that may hold one, as a library's is
 */
public record Match(Map<Column, List<Glob>> globs, boolean anyColumn) {

    public boolean takes(BomEntry entry) {
        return holds(Column.DESIGNATOR, entry.designator()) || holds(Column.DESIGNATOR, entry.named());
    }

    /** Whether it takes the row as it stands, or one of its {@code variants}. */
    public boolean takes(Fields row, List<Fields> variants) {
        return takes(row) || (variants.size() > 1 && variants.stream().anyMatch(this::takes));
    }

    /** A footprint matches with or without its library. */
    public boolean takes(Fields fields) {
        String footprint = fields.footprint();
        return holds(Column.VALUE, fields.value())
                && takesNumber(fields)
                && holds(Column.DESCRIPTION, fields.description())
                && (holds(Column.FOOTPRINT, footprint)
                        || holds(Column.FOOTPRINT, footprint.substring(footprint.indexOf(':') + 1)));
    }

    /** Beside a part number, other cells may name alternatives, whose figures are not this part's. */
    private boolean takesNumber(Fields fields) {
        if (!anyColumn || !fields.mpn().isEmpty()) {
            return holds(Column.MPN, fields.mpn());
        }
        return cellsThatMayHoldANumber(fields).anyMatch(cell -> holds(Column.MPN, cell));
    }

    /** Whether it gives this designator in full, or a range that has it. */
    public boolean spellsOut(BomEntry entry) {
        return spells(Column.DESIGNATOR, entry.designator()) || spells(Column.DESIGNATOR, entry.named());
    }

    /** Whether it gives the row's part number in full. A row that has no cell for its number may hold one as its value. */
    public boolean spellsOut(Fields fields) {
        if (!fields.mpn().isEmpty()) {
            return spells(Column.MPN, fields.mpn());
        }
        if (anyColumn) {
            return cellsThatMayHoldANumber(fields).anyMatch(cell -> spells(Column.MPN, cell));
        }
        return spells(Column.VALUE, fields.value()) && NumberReader.looksLikeANumber(fields.value());
    }

    private boolean spells(Column column, String text) {
        for (Glob glob : globs.getOrDefault(column, List.of())) {
            if (glob.spellsOut(text)) {
                return true;
            }
        }
        return false;
    }

    private static Stream<String> cellsThatMayHoldANumber(Fields fields) {
        String symbol = fields.library().substring(fields.library().indexOf(':') + 1);
        return Stream.concat(Stream.of(fields.value(), symbol), fields.numbers().stream())
                .filter(cell -> !cell.isEmpty());
    }

    private boolean holds(Column column, String text) {
        List<Glob> any = globs.get(column);
        if (any == null) {
            return true;
        }
        for (Glob glob : any) {
            if (glob.matches(text)) {
                return true;
            }
        }
        return false;
    }

    /** The items of its lists that none of these parts answers to. */
    List<String> idleItems(List<BomEntry> reached) {
        List<String> idle = new ArrayList<>();
        globs.forEach((column, list) -> {
            for (Glob glob : list) {
                if (list.size() > 1 && !new Match(Map.of(column, List.of(glob)), anyColumn).takesAny(reached)) {
                    idle.add(Words.quote(glob.pattern()));
                }
            }
        });
        return idle;
    }

    private boolean takesAny(List<BomEntry> entries) {
        return entries.stream()
                .anyMatch(entry ->
                        takes(entry) && takes(entry.fields(), entry.fields().variants()));
    }

    /** Whether it spells out a part number or a value, and so cannot reach a new part. */
    boolean namesThePart() {
        return Stream.of(Column.MPN, Column.VALUE)
                .map(globs::get)
                .anyMatch(list -> list != null && list.stream().noneMatch(glob -> Glob.isWild(glob.pattern())));
    }
}
