package dev.reliabilitygate.internal.facts;

import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.LoadKind;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A load above the part's own rating, where no model of its rate or its life holds. Only a given or an exact load can show that, and
 * only against a rating that is known.
 */
public record Overstress(String words) {
    /** All that is above a rating, with the board at its highest temperature, or at {@code least} if that is higher. */
    public static List<Overstress> of(PartFacts part, OptionalDouble least) {
        if (!part.alternatives().isEmpty()) {
            return part.alternatives().stream()
                    .flatMap(one -> of(one, least).stream())
                    .distinct()
                    .toList();
        }
        if (part.figures().isEmpty()) {
            return List.of();
        }
        List<Overstress> found = new ArrayList<>(0);
        if (part.isLoaded()) {
            addElectrical(part, found);
        }
        OptionalDouble board = part.boardAtLeast(least);
        if (board.isPresent()) {
            addThermal(part, board.getAsDouble(), found);
        }
        return found;
    }

    /** The temperature of the board up to which the part stays within its temperature ratings; infinite if it has none. */
    public static double hottestBoard(PartFacts part) {
        double hottest = Double.POSITIVE_INFINITY;
        for (Figure rating : part.figures().all()) {
            if (rating.property().isATemperatureRating()) {
                hottest = Math.min(hottest, rating.value() - riseAgainst(rating, part));
            }
        }
        return Figures.decimal(hottest);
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
        Figure stress = part.figure(Property.STRESS);
        if (stress != null && stress.value() > 1) {
            found.add(new Overstress(
                    "its stress of " + stress.text() + ", from " + stress.origin() + ", is above its rating"));
        }
        Figure reversed = part.figure(Property.REVERSE_VOLTAGE);
        if (reversed != null) {
            found.add(new Overstress("it is polarised, and its nets put " + reversed.text() + " across it in reverse"));
        }
    }

    private static void addThermal(PartFacts part, double board, List<Overstress> found) {
        for (Figure rating : part.figures().all()) {
            if (!rating.property().isATemperatureRating()) {
                continue;
            }
            double celsius = Figures.decimal(board + riseAgainst(rating, part));
            if (celsius > rating.value()) {
                LoadKind kind = rating.property() == Property.MAX_JUNCTION ? LoadKind.JUNCTION : LoadKind.TEMPERATURE;
                found.add(above(kind + " of " + kind.show(celsius), rating));
            }
        }
    }

    /** The rated temperature of a part with a junction is that of its surroundings, so its own rise does not count against it. */
    private static double riseAgainst(Figure rating, PartFacts part) {
        boolean ofItsSurroundings = part.kind().hasJunction() && rating.property() != Property.MAX_JUNCTION;
        return ofItsSurroundings ? 0 : part.rise().orElse(0);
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
