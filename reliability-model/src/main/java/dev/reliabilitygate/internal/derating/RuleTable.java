package dev.reliabilitygate.internal.derating;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.quantity.LoadKind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules of the standards, from rules.csv. */
final class RuleTable {
    private static final Map<Standard, List<Entry>> ENTRIES = new EnumMap<>(Standard.class);

    /** One row. {@code limit} is null for a rule on something that no spec can give. */
    record Entry(
            Kind kind,
            String partClass,
            String quantity,
            @Nullable Limit limit) {
        boolean holdsFor(Derating.Group group) {
            return kind == group.kind()
                    && (partClass.equals("any") || group.classes().contains(partClass));
        }
    }

    static {
        List<Row> rows = DelimitedText.resource(RuleTable.class, "rules.csv");
        for (Row row : rows.subList(1, rows.size())) {
            Standard standard = Standard.of(row.cell(0));
            Kind kind = Kind.of(row.cell(1));
            ENTRIES.computeIfAbsent(standard, key -> new ArrayList<>())
                    .add(new Entry(kind, row.cell(2), row.cell(3), row.cell(4).isEmpty() ? null : limit(kind, row)));
        }
    }

    private RuleTable() {}

    static List<Entry> of(@Nullable Standard standard) {
        return standard == null ? List.of() : requireNonNull(ENTRIES.get(standard));
    }

    private static Limit limit(Kind kind, Row row) {
        LoadKind quantity = LoadKind.named(row.cell(3)).orElseThrow();
        Limit.Spot on = row.cell(5).isEmpty() ? Limit.Spot.CASE : Limit.Spot.valueOf(constant(row.cell(5)));
        return new Limit(kind, quantity, ceiling(quantity, row.cell(4)), on, row.cell(0) + ", " + row.cell(6));
    }

    private static Ceiling ceiling(LoadKind quantity, String text) {
        List<String> words = List.of(text.split(" "));
        if (quantity.isATemperature()) {
            return new Ceiling.LeastOf(words.stream().map(Term::parse).toList());
        }
        if (!text.contains(":")) {
            return new Ceiling.Flat(Double.parseDouble(text));
        }
        return new Ceiling.Curve(words.stream()
                .map(point -> point.split(":"))
                .map(pair -> new Ceiling.Curve.Point(Term.parse(pair[0]), Double.parseDouble(pair[1])))
                .toList());
    }

    private static String constant(String word) {
        return word.toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
