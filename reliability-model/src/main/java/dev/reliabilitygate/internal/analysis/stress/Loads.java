package dev.reliabilitygate.internal.analysis.stress;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.derating.Derating;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.facts.Figure;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.facts.Property;
import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.results.Loading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Works out the loads on a part, in its hottest powered phase. */
public final class Loads {
    private static final OptionalDouble NONE = OptionalDouble.empty();

    private Loads() {}

    /** Those that are given, follow from the nets, or were assumed for its rate. */
    public static List<Loading> on(Part part) {
        List<Loading> loads = new ArrayList<>(2);
        for (Load load : Load.values()) {
            electrical(part, load).ifPresent(loads::add);
        }
        temperature(part).ifPresent(loads::add);
        return loads;
    }

    private static Optional<Loading> electrical(Part part, Load load) {
        PartFacts facts = part.facts();
        boolean stressed = load == facts.identity().stressedBy();
        Figure applied = facts.figure(Property.applied(load));
        OptionalDouble rated = facts.value(Property.rated(load));
        String quantity = load.applied().toString();
        if (stressed && facts.has(Property.STRESS) && facts.stress().equals(facts.value(Property.STRESS))) {
            return Optional.of(new Loading(quantity, NONE, rated, facts.value(Property.STRESS), Loading.Origin.GIVEN));
        }
        if (applied != null && (rated.isPresent() || !applied.origin().source().isOfNets())) {
            OptionalDouble share = rated.orElse(0) > 0
                    ? OptionalDouble.of(applied.shareOf(requireNonNull(facts.figure(Property.rated(load)))))
                    : NONE;
            return Optional.of(
                    new Loading(quantity, OptionalDouble.of(applied.value()), rated, share, origin(applied)));
        }
        Prediction fides = part.fides();
        if (stressed && fides != null) {
            return Optional.of(new Loading(
                    quantity, facts.value(Property.applied(load)), rated, fides.stress(), Loading.Origin.ASSUMED));
        }
        return Optional.empty();
    }

    private static Loading.Origin origin(Figure load) {
        return switch (load.origin().source()) {
            case NETS -> Loading.Origin.NETS;
            case NETS_BOUND -> Loading.Origin.BOUND;
            default -> Loading.Origin.GIVEN;
        };
    }

    private static Optional<Loading> temperature(Part part) {
        PartFacts facts = part.facts();
        boolean junction = facts.kind().hasJunction();
        OptionalDouble rise = facts.rise();
        boolean given = rise.isPresent();
        if (!given && junction && part.fides() != null) {
            rise = part.fides().rise();
            given = facts.has(Property.POWER);
        }
        OptionalDouble board = rise.isEmpty() ? NONE : facts.board();
        return board.isEmpty()
                ? Optional.empty()
                : Optional.of(new Loading(
                        junction ? "junction" : "temperature",
                        OptionalDouble.of(Figures.decimal(board.getAsDouble() + rise.getAsDouble())),
                        OptionalDouble.of(highest(facts)),
                        NONE,
                        given ? Loading.Origin.GIVEN : Loading.Origin.ASSUMED));
    }

    static double highest(PartFacts facts) {
        return facts.value(Property.MAX_JUNCTION).orElse(Derating.ASSUMED_HIGHEST);
    }

    /** Whether anything but assumptions loads it. */
    public static boolean anyKnown(Part part) {
        PartFacts facts = part.facts();
        return facts.has(Property.VOLTAGE)
                || facts.has(Property.POWER)
                || facts.has(Property.CURRENT)
                || facts.has(Property.STRESS)
                || facts.has(Property.RISE);
    }
}
