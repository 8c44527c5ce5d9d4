package dev.reliabilitygate.internal.facts;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** At most one figure for each property, in their order. It is a plain list, since a part has few figures and a BOM may have many parts. */
public record FigureSet(List<Figure> all) {
    public static final FigureSet NONE = new FigureSet(List.of());

    /** The map must keep its properties in their order, as an {@link EnumMap} does. */
    static FigureSet of(Map<Property, Figure> figures) {
        return figures.isEmpty() ? NONE : new FigureSet(List.copyOf(figures.values()));
    }

    public @Nullable Figure get(Property property) {
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).property() == property) {
                return all.get(i);
            }
        }
        return null;
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public FigureSet with(Figure figure) {
        Map<Property, Figure> changed = asMap();
        changed.put(figure.property(), figure);
        return of(changed);
    }

    FigureSet without(Property property) {
        if (get(property) == null) {
            return this;
        }
        Map<Property, Figure> rest = asMap();
        rest.remove(property);
        return of(rest);
    }

    /** A copy that may be changed. */
    Map<Property, Figure> asMap() {
        Map<Property, Figure> figures = new EnumMap<>(Property.class);
        for (Figure figure : all) {
            figures.put(figure.property(), figure);
        }
        return figures;
    }
}
