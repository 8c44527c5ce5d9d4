package dev.reliabilitygate.internal.analysis.stress;

import dev.reliabilitygate.internal.derating.Derating;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.facts.Figure;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.facts.Property;
import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.LoadKind;
import dev.reliabilitygate.internal.results.Loading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Turns a part's facts into its loads, at the highest temperature of its board. */
public final class Loads {
    private static final OptionalDouble NONE = OptionalDouble.empty();

    private Loads() {}

    /** Those that are given, follow from the nets, or were assumed for its rate. */
    public static List<Loading> on(Part part) {
        List<Loading> loads = new ArrayList<>(2);
        for (Load load : Load.ALL) {
            Optional<Loading> shown = known(part.facts(), load);
            if (shown.isEmpty()) {
                shown = withoutAShare(part, load);
            }
            if (shown.isPresent()) {
                loads.add(shown.get());
            }
        }
        temperature(part).ifPresent(loads::add);
        return loads;
    }

    /** The load, if its share of the rating is known. Where both a stress and a load give one, the higher counts. */
    static Optional<Loading> known(PartFacts part, Load load) {
        Figure applied = part.figure(Property.applied(load));
        Figure rating = part.figure(Property.rated(load));
        Figure stress = load == part.identity().stressedBy() ? part.figure(Property.STRESS) : null;
        OptionalDouble rated = part.value(Property.rated(load));
        if (applied != null && rating != null && (stress == null || applied.shareOf(rating) > stress.value())) {
            return Optional.of(new Loading(
                    load.kind(),
                    OptionalDouble.of(applied.value()),
                    rated,
                    OptionalDouble.of(applied.shareOf(rating)),
                    origin(applied)));
        }
        return stress == null
                ? Optional.empty()
                : Optional.of(
                        new Loading(load.kind(), NONE, rated, OptionalDouble.of(stress.value()), Loading.Origin.GIVEN));
    }

    /** A given load that has no rating, or else the stress that FIDES assumed. */
    private static Optional<Loading> withoutAShare(Part part, Load load) {
        PartFacts facts = part.facts();
        Figure applied = facts.figure(Property.applied(load));
        if (applied != null && !applied.origin().source().isOfNets()) {
            return Optional.of(
                    new Loading(load.kind(), OptionalDouble.of(applied.value()), NONE, NONE, Loading.Origin.GIVEN));
        }
        Prediction fides = part.fides();
        if (fides == null || load != facts.identity().stressedBy()) {
            return Optional.empty();
        }
        return Optional.of(new Loading(
                load.kind(),
                facts.value(Property.applied(load)),
                facts.value(Property.rated(load)),
                fides.stress(),
                Loading.Origin.ASSUMED));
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
        OptionalDouble given = facts.rise();
        Prediction fides = part.fides();
        OptionalDouble rise = given.isEmpty() && fides != null && facts.kind().hasJunction() ? fides.rise() : given;
        if (rise.isEmpty() || facts.board().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Loading(
                temperatureOf(facts),
                OptionalDouble.of(Figures.decimal(facts.board().getAsDouble() + rise.getAsDouble())),
                OptionalDouble.of(facts.tmax().orElse(Derating.ASSUMED_TMAX)),
                NONE,
                given.isPresent() ? Loading.Origin.GIVEN : Loading.Origin.ASSUMED));
    }

    static LoadKind temperatureOf(PartFacts part) {
        return part.kind().hasJunction() ? LoadKind.JUNCTION : LoadKind.TEMPERATURE;
    }
}
