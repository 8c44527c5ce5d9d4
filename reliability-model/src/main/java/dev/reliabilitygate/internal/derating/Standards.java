package dev.reliabilitygate.internal.derating;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import dev.reliabilitygate.internal.quantity.Figures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules of the standards, from rules.csv. */
public final class Standards {
    private static final Map<String, List<Limit>> LIMITS = new LinkedHashMap<>();

    static {
        List<Row> rows = DelimitedText.resource(Standards.class, "rules.csv");
        for (Row row : rows.subList(1, rows.size())) {
            Limit.Slope slope = row.cell(4).isEmpty()
                    ? null
                    : new Limit.Slope(
                            Double.parseDouble(row.cell(4)),
                            Double.parseDouble(row.cell(5)),
                            Double.parseDouble(row.cell(6)));
            String terms = row.cell(3);
            LIMITS.computeIfAbsent(row.cell(0), name -> new ArrayList<>())
                    .add(new Limit(
                            row.cell(1),
                            row.cell(2),
                            highest -> Arrays.stream(terms.split(" "))
                                    .mapToDouble(term -> term(term, highest))
                                    .min()
                                    .orElseThrow(),
                            slope,
                            row.cell(0)));
        }
    }

    private Standards() {}

    private static double term(String term, double highest) {
        if (term.startsWith("Tmax")) {
            return highest + Double.parseDouble(term.substring("Tmax".length()));
        }
        return term.endsWith("*Tmax")
                ? Figures.decimal(highest * Double.parseDouble(term.replace("*Tmax", "")))
                : Double.parseDouble(term);
    }

    public static Set<String> names() {
        return Collections.unmodifiableSet(LIMITS.keySet());
    }

    static List<Limit> limits(String standard) {
        return standard.isEmpty() ? List.of() : requireNonNull(LIMITS.get(standard));
    }

    /** The class by which a standard knows such a part; empty if it has none. */
    static String classOf(Kind kind, Technology technology) {
        return switch (technology) {
            case CERAMIC -> "capacitor-ceramic";
            case TANTALUM, WET_TANTALUM -> "capacitor-tantalum";
            case FILM -> "capacitor-film";
            case CHIP_RESISTOR, RESISTOR_NETWORK, POWER_FILM, RF_PASSIVE -> "resistor-chip";
            case SIGNAL_DIODE, RECTIFIER -> "diode";
            case ZENER, SUPPRESSOR -> "zener";
            case BIPOLAR -> "bjt";
            case MOSFET, JFET -> "mosfet";
            case DIGITAL_IC -> "ic-digital";
            case LINEAR_IC, MIXED_ASIC -> "ic-linear";
            case UNKNOWN ->
                switch (kind.broad()) {
                    case CAPACITOR -> "capacitor-ceramic";
                    case RESISTOR -> "resistor-chip";
                    case DISCRETE -> "diode";
                    case IC -> "ic-linear";
                    default -> "";
                };
            default -> "";
        };
    }
}
