package dev.reliabilitygate.internal.handbook;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What kind of part each type of the handbook is, from kinds.csv. */
public final class HandbookKinds {
    private static final List<Row> ROWS = DelimitedText.resource(HandbookKinds.class, "kinds.csv");

    private HandbookKinds() {}

    public static Kind kindOf(String type) {
        Row row = rowOf(type);
        return row == null ? Kind.OTHER : Kind.of(row.cell(1));
    }

    public static Technology technologyOf(String type) {
        Row row = rowOf(type);
        return row == null
                ? Technology.UNKNOWN
                : Technology.valueOf(row.cell(2).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private static @Nullable Row rowOf(String type) {
        for (Row row : ROWS.subList(1, ROWS.size())) {
            if (type.startsWith(row.cell(0))) {
                return row;
            }
        }
        return null;
    }
}
