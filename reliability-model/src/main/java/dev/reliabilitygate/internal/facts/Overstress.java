package dev.reliabilitygate.internal.facts;

import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.LoadKind;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A load above the part's own rating, where no model of its rate or its life holds. Only a given or an exact load can show that, and
 * only against a rating that is known.
 */
public record Overstress(String words) {
    /** All that is above a rating, with the board at this temperature. */
    public static List<Overstress> of(PartFacts part, OptionalDouble board) {
        List<Overstress> found = new ArrayList<>(0);
        if (!part.alternatives().isEmpty()) {
            return part.alternatives().stream()
                    .flatMap(one -> of(one, board).stream())
                    .distinct()
                    .toList();
        }
        if (part.figures().isEmpty()) {
            return found;
        }
        if (part.isLoaded()) {
            addElectrical(part, found);
        }
        if (board.isPresent()) {
            addThermal(part, board.getAsDouble(), found);
        }
        return found;
    }

    /** Whether the part would be above a temperature rating on a board this hot. */
    public static boolean isTooHot(PartFacts part, double board) {
        List<Overstress> found = new ArrayList<>(0);
        addThermal(part, board, found);
        return !found.isEmpty();
    }

    private static void addElectrical(PartFacts part, List<Overstress> found) {
        for (Load load : Load.ALL) {
            Figure applied = part.figure(Property.applied(load));
            Figure rating = part.figure(Property.rated(load));
            if (applied != null && rating != null && applied.isReached() && applied.shareOf(rating) > 1) {
                found.add(above(
                        load.kind() + " of " + load.kind().show(applied.value()) + ", from " + applied.origin() + ",",
                        rating));
            }
        }
        Figure stress = part.identity().stressedBy() == null ? null : part.figure(Property.STRESS);
        if (stress != null && stress.value() > 1) {
            found.add(new Overstress(
                    "its stress of " + stress.text() + ", from " + stress.origin() + ", is above its rating"));
        }
        Figure reversed = part.figure(Property.REVERSE_VOLTAGE);
        if (reversed != null) {
            found.add(new Overstress("it is polarised, and its nets put " + reversed.text() + " across it in reverse"));
        }
    }

    /** The rated temperature of a part with a junction is that of its surroundings, so its own rise does not count against it. */
    private static void addThermal(PartFacts part, double board, List<Overstress> found) {
        double inside = board + part.rise().orElse(0);
        double outside = part.kind().hasJunction() ? board : inside;
        addIfAbove(LoadKind.JUNCTION, inside, part.figure(Property.MAX_JUNCTION), found);
        addIfAbove(LoadKind.TEMPERATURE, outside, part.figure(Property.RATED_TEMPERATURE), found);
        addIfAbove(LoadKind.TEMPERATURE, outside, part.figure(Property.ENDURANCE_TEMPERATURE), found);
    }

    private static void addIfAbove(LoadKind kind, double celsius, @Nullable Figure rating, List<Overstress> found) {
        if (rating != null && celsius > rating.value() && Figures.decimal(celsius) > rating.value()) {
            found.add(above(kind + " of " + kind.show(celsius), rating));
        }
    }

    private static Overstress above(String load, Figure rating) {
        String name = rating.property() == Property.ENDURANCE_TEMPERATURE ? "endurance's temperature" : rating.fact();
        return new Overstress(
                "its " + load + " is above its " + name + " of " + rating.text() + ", from " + rating.origin());
    }

    @Override
    public String toString() {
        return words;
    }
}
