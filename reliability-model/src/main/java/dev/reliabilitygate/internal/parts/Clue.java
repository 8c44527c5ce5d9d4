package dev.reliabilitygate.internal.parts;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A pattern from the recognition tables, compiled when it is first tried. An empty one matches anything. */
final class Clue {
    private static final Map<String, String> PIECES = new LinkedHashMap<>();

    static {
        for (Row row : table("patterns.csv")) {
            PIECES.put("{" + row.cell(0) + "}", "(?:" + expand(row.cell(1)) + ")");
        }
    }

    private final String source;
    private volatile @Nullable Pattern pattern;

    Clue(String source) {
        this.source = source;
    }

    /** A recognition table's rows, without the header. */
    static List<Row> table(String name) {
        List<Row> rows = DelimitedText.resource(Clue.class, name);
        return rows.subList(1, rows.size());
    }

    private static String expand(String source) {
        String expanded = source;
        for (Map.Entry<String, String> piece : PIECES.entrySet()) {
            expanded = expanded.replace(piece.getKey(), piece.getValue());
        }
        return expanded;
    }

    boolean isEmpty() {
        return source.isEmpty();
    }

    boolean isIn(String text) {
        return isEmpty() || matcher(text).find();
    }

    boolean isAllOf(String text) {
        return isEmpty() || matcher(text).matches();
    }

    Matcher matcher(String text) {
        Pattern compiled = pattern;
        if (compiled == null) {
            compiled = Pattern.compile(expand(source));
            pattern = compiled;
        }
        return compiled.matcher(text);
    }
}
