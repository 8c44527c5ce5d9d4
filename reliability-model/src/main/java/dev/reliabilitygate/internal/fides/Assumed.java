package dev.reliabilitygate.internal.fides;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values that are taken where a part gives none, from assumptions.csv. */
final class Assumed {
    /** By family and key. */
    private static final Map<List<String>, Row> ROWS = new HashMap<>();

    static {
        for (Row row : DelimitedText.resource(Assumed.class, "assumptions.csv")) {
            ROWS.put(List.of(row.cell(0), row.cell(1)), row);
        }
    }

    private Assumed() {}

    /** Empty if the key has no default. */
    static String value(String family, Key key) {
        return cell(family, key.toString(), 2);
    }

    /** The kindest plausible value; empty if none is known. */
    static String favourable(String family, String key) {
        return cell(family, key, 3);
    }

    private static String cell(String family, String key, int column) {
        Row row = ROWS.getOrDefault(List.of(family, key), ROWS.get(List.of("any", key)));
        return row == null ? "" : row.cell(column);
    }
}
