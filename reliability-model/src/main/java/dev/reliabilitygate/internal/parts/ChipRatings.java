package dev.reliabilitygate.internal.parts;

import dev.reliabilitygate.internal.facts.Figure;
import dev.reliabilitygate.internal.facts.FigureSet;
import dev.reliabilitygate.internal.facts.Identity;
import dev.reliabilitygate.internal.facts.Origin;
import dev.reliabilitygate.internal.facts.Property;
import dev.reliabilitygate.internal.facts.Source;
import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.kinds.Technology;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The lowest usual ratings of a chip resistor, by its size. */
final class ChipRatings {
    private static final Map<String, FigureSet> BY_SIZE = new HashMap<>();

    static {
        List<Row> rows = DelimitedText.resource(ChipRatings.class, "chip-ratings.csv");
        Origin assumed = Origin.of(Source.ASSUMED, Location.of("chip-ratings.csv"));
        for (Row row : rows.subList(1, rows.size())) {
            Figure power = Figure.of(Property.RATED_POWER, Double.parseDouble(row.cell(1)), assumed);
            Figure voltage = Figure.of(Property.RATED_VOLTAGE, Double.parseDouble(row.cell(2)), assumed);
            BY_SIZE.put(row.cell(0), FigureSet.NONE.with(power).with(voltage));
        }
    }

    private ChipRatings() {}

    /** Empty unless the part is one resistor in a chip of a listed size. */
    static FigureSet of(Identity identity, String size) {
        boolean chip =
                identity.technology() == Technology.CHIP_RESISTOR || identity.technology() == Technology.POWER_FILM;
        return chip ? BY_SIZE.getOrDefault(size, FigureSet.NONE) : FigureSet.NONE;
    }
}
