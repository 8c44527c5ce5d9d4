package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Makes rows of a workbook's cells, within the limits. */
final class Cells {
    private final Location at;
    private long count;

    Cells(Location at) {
        this.at = at;
    }

    /** Adds the row unless it is blank. */
    void add(List<Row> rows, int line, List<String> cells) {
        List<String> texts = new ArrayList<>(cells);
        texts.replaceAll(DelimitedText::clean);
        while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
            texts.remove(texts.size() - 1);
        }
        count += texts.size();
        if (count > Limits.CELLS || texts.size() > Limits.COLUMNS || rows.size() > Limits.ROWS) {
            throw new Refusal(
                    at,
                    "the workbook passes the limit of " + Limits.ROWS + " rows, " + Limits.COLUMNS + " columns or "
                            + Limits.CELLS + " cells; split it");
        }
        if (!texts.isEmpty()) {
            rows.add(new Row(line, List.copyOf(texts)));
        }
    }

    /** A number without the ".0" of a whole one. */
    static String of(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : "?";
    }
}
