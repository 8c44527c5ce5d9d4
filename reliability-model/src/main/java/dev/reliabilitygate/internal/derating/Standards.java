package dev.reliabilitygate.internal.derating;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.Row;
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

    /** The class by which a standard knows a part of this kind and FIDES type; empty if it has none. */
    static String classOf(String kind, String type) {
        return switch (kind) {
            case "capacitor" ->
                type.contains("tantalum")
                        ? "capacitor-tantalum"
                        : type.startsWith("film")
                                ? "capacitor-film"
                                : type.startsWith("alumin") ? "" : "capacitor-ceramic";
            case "resistor" -> type.matches("ww.*|pot|melf|precision-tht.*") ? "" : "resistor-chip";
            case "discrete" ->
                type.matches("zener.*|tvs.*")
                        ? "zener"
                        : type.startsWith("bjt")
                                ? "bjt"
                                : type.matches("mos.*|jfet") ? "mosfet" : type.matches("igbt|thyristor") ? "" : "diode";
            case "ic" -> type.matches("fpga|processor|flash|sram|dram|.*digital.*") ? "ic-digital" : "ic-linear";
            default -> "";
        };
    }
}
