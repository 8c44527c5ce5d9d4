package dev.reliabilitygate.internal.handbook;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.input.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One row of the handbook's parts-count tables. */
public final class PartsCount {
    private static final List<String> COLUMNS;
    private static final Map<String, Row> ROWS = new LinkedHashMap<>();

    static {
        List<Row> rows = DelimitedText.resource(PartsCount.class, "parts-count.csv");
        COLUMNS = rows.get(0).cells();
        for (Row row : rows.subList(1, rows.size())) {
            ROWS.put(row.cell(0), row);
        }
    }

    private final Row row;
    private final Location at;

    /** {@code at} is where the type is named. */
    public PartsCount(String type, Location at) {
        Row found = ROWS.get(Words.key(type));
        if (found == null) {
            String stem = Words.key(type).split("-")[0];
            List<String> alike =
                    ROWS.keySet().stream().filter(name -> name.startsWith(stem)).toList();
            throw new Refusal(
                    at,
                    Words.quote(type) + " is not a type of MIL-HDBK-217F"
                            + Words.suggest(type, alike.isEmpty() ? ROWS.keySet() : alike));
        }
        this.row = found;
        this.at = at;
    }

    public String type() {
        return row.cell(0);
    }

    public double commercialQuality() {
        return Double.parseDouble(cell("commercial"));
    }

    public HandbookRate in(Environment environment, double quality, double poweredShare) {
        String cell = cell(environment.name());
        if (cell.isEmpty()) {
            throw new Refusal(
                    at,
                    "MIL-HDBK-217F has no rate for " + row.cell(0) + " in the environment " + environment
                            + "; give the part a 'rate' from its maker");
        }
        return new HandbookRate(
                row.cell(0),
                environment,
                Double.parseDouble(cell),
                quality,
                poweredShare,
                "section " + cell("section") + ", " + cell("basis") + " (" + cell("source") + "; confirmed by "
                        + cell("confirmed") + ")");
    }

    private String cell(String column) {
        return row.cell(COLUMNS.indexOf(column));
    }
}
