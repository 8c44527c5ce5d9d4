package dev.reliabilitygate.internal.facts;

import dev.reliabilitygate.internal.fides.Heating;
import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.kinds.Kind;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a part beside its rate. Every check reads this, however the part gets its rate.
 *
 * @param figures the ratings and loads that count
 * @param assumedRatings those that stand in for ratings that are not known. They can show a load to be within a limit, and never prove a miss
 * @param profile the conditions in which it lives; null if the spec gives none
 * @param alternatives each thing that it may be, as where its row lists several part numbers; the other fields then have the worst of them
 */
public record PartFacts(
        Identity identity,
        FigureSet figures,
        FigureSet assumedRatings,
        Radiation radiation,
        @Nullable Endurance endurance,
        @Nullable Profile profile,
        List<PartFacts> alternatives) {
    public static final PartFacts NONE =
            new PartFacts(Identity.UNKNOWN, FigureSet.NONE, FigureSet.NONE, Radiation.UNKNOWN, null, null, List.of());

    public Kind kind() {
        return identity.kind();
    }

    public boolean has(Property property) {
        return figures.get(property) != null;
    }

    public @Nullable Figure figure(Property property) {
        return figures.get(property);
    }

    /** Null if none is assumed. */
    public @Nullable Figure assumed(Property rating) {
        return assumedRatings.get(rating);
    }

    public OptionalDouble value(Property property) {
        Figure figure = figures.get(property);
        return figure == null ? OptionalDouble.empty() : OptionalDouble.of(figure.value());
    }

    /** What it stands under dose, and where it sits. Its kind may make it immune; that holds for the part alone, and covers nothing within it. */
    public Radiation underDose() {
        return !radiation.isKnown() && identity.isImmune() ? Radiation.IMMUNE : radiation;
    }

    /** The place of an alternative of which nothing is known under dose, if that would be lost behind what is known of the others. */
    public @Nullable Radiation alternativeWithoutADoseRating() {
        if (alternatives.isEmpty()
                || alternatives.stream().noneMatch(one -> one.underDose().isKnown())) {
            return null;
        }
        return alternatives.stream()
                .filter(one -> !one.underDose().isKnown())
                .map(PartFacts::radiation)
                .findFirst()
                .orElse(null);
    }

    /** Whether the spec says anything of it that a limit could be held against. */
    public boolean isDescribed() {
        return kind() != Kind.UNKNOWN || !figures.isEmpty();
    }

    /** Whether any load on it is given or follows from its nets. */
    public boolean isLoaded() {
        for (Figure figure : figures.all()) {
            if (!figure.isRating()) {
                return true;
            }
        }
        return false;
    }

    /** Whether a load that counts comes from its nets. */
    public boolean isLoadedByItsNets() {
        for (Figure figure : figures.all()) {
            if (figure.origin().source().isOfNets()) {
                return true;
            }
        }
        return false;
    }

    /** The highest temperature of its board while that is powered; empty if it is not known. */
    public OptionalDouble board() {
        return profile == null ? OptionalDouble.empty() : profile.hottest();
    }

    public OptionalDouble boardAtLeast(OptionalDouble least) {
        return least.orElse(Double.NEGATIVE_INFINITY) > board().orElse(Double.NEGATIVE_INFINITY) ? least : board();
    }

    /** The share of its rating that it is known to carry, of the load that {@code stress} stands for. */
    public OptionalDouble stress() {
        Load load = identity.stressedBy();
        if (load == null) {
            return OptionalDouble.empty();
        }
        Figure applied = figure(Property.applied(load));
        Figure rating = figure(Property.rated(load));
        if (applied == null || rating == null || !applied.isReached()) {
            return value(Property.STRESS);
        }
        return OptionalDouble.of(
                Math.max(applied.shareOf(rating), value(Property.STRESS).orElse(0)));
    }

    /** The highest temperature that its maker allows, as far as that is given: of its junction if it has one, and else of the part. */
    public OptionalDouble tmax() {
        OptionalDouble junction = value(Property.MAX_JUNCTION);
        OptionalDouble whole = value(Property.RATED_TEMPERATURE);
        if (kind().hasJunction() || whole.isEmpty()) {
            return junction;
        }
        return OptionalDouble.of(Math.min(whole.getAsDouble(), junction.orElse(Double.POSITIVE_INFINITY)));
    }

    /** What is above a rating under its own profile. */
    public List<Overstress> overstress() {
        return Overstress.of(this, OptionalDouble.empty());
    }

    public boolean isOverstressed() {
        return !overstress().isEmpty();
    }

    /** How far it runs above its board, as far as that is given. The rise under its endurance is the same temperature, so the larger counts. */
    public OptionalDouble rise() {
        OptionalDouble own = value(Property.RISE);
        if (own.isEmpty() && has(Property.POWER) && has(Property.THERMAL_RESISTANCE)) {
            own = OptionalDouble.of(Heating.rise(
                    value(Property.POWER).orElseThrow(),
                    value(Property.THERMAL_RESISTANCE).orElseThrow()));
        }
        double ofEndurance = value(Property.ENDURANCE_RISE).orElse(0);
        return ofEndurance > own.orElse(0) ? OptionalDouble.of(ofEndurance) : own;
    }

    /** Whether it, or a part that may be fitted in its place, dries out after a time that is not known. */
    public boolean lacksAnEndurance() {
        return alternatives.isEmpty()
                ? identity.driesOut() && endurance == null
                : alternatives.stream().anyMatch(PartFacts::lacksAnEndurance);
    }

    public boolean wearsOut() {
        return Double.isFinite(wornOutAfter());
    }

    /** The hours after which it is worn out; infinite if it has no endurance. */
    public double wornOutAfter() {
        return endurance == null || profile == null ? Double.POSITIVE_INFINITY : endurance.hours(profile);
    }

    /** Each part that may be fitted in its place; itself, unless it has alternatives. */
    public List<PartFacts> each() {
        return alternatives.isEmpty() ? List.of(this) : alternatives;
    }

    public PartFacts with(Identity other) {
        return new PartFacts(other, figures, assumedRatings, radiation, endurance, profile, alternatives);
    }

    public PartFacts with(Figure figure) {

        return new PartFacts(
                identity,
                figures.with(figure),
                assumedRatings.without(figure.property()),
                radiation,
                endurance,
                profile,
                changed(one -> one.with(figure)));
    }

    public PartFacts with(Radiation other) {
        return new PartFacts(
                identity, figures, assumedRatings, other, endurance, profile, changed(one -> one.with(other)));
    }

    public PartFacts with(Endurance other) {
        return new PartFacts(
                identity, figures, assumedRatings, radiation, other, profile, changed(one -> one.with(other)));
    }

    public PartFacts with(Profile other) {
        return new PartFacts(
                identity, figures, assumedRatings, radiation, endurance, other, changed(one -> one.with(other)));
    }

    PartFacts among(List<PartFacts> others) {
        return new PartFacts(identity, figures, assumedRatings, radiation, endurance, profile, others);
    }

    private List<PartFacts> changed(UnaryOperator<PartFacts> change) {
        return alternatives.isEmpty()
                ? alternatives
                : alternatives.stream().map(change).toList();
    }
}
