package dev.reliabilitygate.internal.facts;

import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.fides.Profile;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Joins two accounts of one part: that of a row, and that of the unit for which the row stands. Where both give a figure, the worse counts. */
public final class SamePart {
    private final Precedence precedence = new Precedence();
    private final Map<Property, Figure> figures;
    private final PartFacts joined;

    public SamePart(PartFacts row, Trail ofRow, PartFacts unit) {
        ofRow.displaced().forEach(one -> precedence.displace(one.offer(), one.by()));
        figures = row.figures().asMap();
        Identity identity = row.identity().completedBy(unit.identity());
        unit.figures().all().forEach(this::add);
        dropBoundBehindAStress(identity.stressedBy());
        keepTheHigherRise(row, unit);
        ofRow.statements().forEach(precedence::count);

        FigureSet assumed = row.assumedRatings();
        for (Figure given : unit.figures().all()) {
            assumed = assumed.without(given.property());
        }
        PartFacts facts = new PartFacts(
                identity,
                FigureSet.of(figures),
                assumed,
                row.radiation(),
                null,
                hotter(row.profile(), unit.profile()),
                List.of());
        Endurance endurance = Endurance.shorter(row.endurance(), unit.endurance());
        facts = endurance == null
                ? facts
                : facts.with(endurance.withRise(facts.rise().orElse(0)));
        joined = facts.among(row.alternatives().stream()
                .map(one -> new SamePart(one, Trail.NONE, unit).facts())
                .toList());
    }

    /** The radiation is still the row's. The unit's own counts in the unit, which the row covers like an assembly. */
    public PartFacts facts() {
        return joined;
    }

    public Trail trail() {
        return precedence.trail();
    }

    /** A bound is no figure of the row, and yields to any. */
    private void add(Figure ofUnit) {
        Figure ofRow = figures.putIfAbsent(ofUnit.property(), ofUnit);
        if (ofRow == null) {
            return;
        }
        if (ofRow.isReached() && ofRow.merit() < ofUnit.merit()) {
            precedence.displace(ofUnit, ofRow);
        } else {
            figures.put(ofUnit.property(), ofUnit);
            precedence.displace(ofRow, ofUnit);
        }
    }

    private void dropBoundBehindAStress(@Nullable Load stressed) {
        Figure stress = figures.get(Property.STRESS);
        Figure load = stressed == null ? null : figures.get(Property.applied(stressed));
        if (stress != null && load != null && !load.isReached()) {
            figures.remove(load.property());
            precedence.displace(load, stress);
        }
    }

    /** One account may give a rise outright, which would hide a higher one that the other gives by its power. */
    private void keepTheHigherRise(PartFacts row, PartFacts unit) {
        Figure rise = figures.get(Property.RISE);
        double highest = Math.max(row.rise().orElse(0), unit.rise().orElse(0));
        if (rise != null && rise.value() < highest) {
            figures.remove(Property.RISE);
        }
    }

    private static @Nullable Profile hotter(@Nullable Profile one, @Nullable Profile other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        return other.hottest().orElse(Double.NEGATIVE_INFINITY) > one.hottest().orElse(Double.NEGATIVE_INFINITY)
                ? other
                : one;
    }
}
