package dev.reliabilitygate.internal.facts;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.fides.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Joins two accounts of one part: that of a row, and that of the unit for which the row stands. Where both give a figure, the worse counts.
 * Where they take it for different things, or give it different profiles, it is held to both.
 */
public final class SamePart {
    private final PartFacts unit;
    private final Trail ofRow;
    private final Precedence precedence = new Precedence();
    private final PartFacts joined;

    public SamePart(PartFacts row, Trail ofRow, PartFacts unit) {
        this.unit = unit;
        this.ofRow = ofRow;
        ofRow.displaced().forEach(one -> precedence.displace(one.offer(), one.by()));
        ofRow.statements().forEach(precedence::count);
        PartFacts main = join(row, precedence);
        List<PartFacts> all = new ArrayList<>();
        for (PartFacts one : row.each()) {
            all.addAll(variants(join(one, new Precedence())));
        }
        for (PartFacts one : all) {
            if (one.wornOutAfter() < main.wornOutAfter()) {
                main = main.with(requireNonNull(one.profile()));
            }
        }
        joined = all.size() == 1 ? main : main.among(all);
    }

    /** The radiation is still the row's. The unit's own counts in the unit, which the row covers like an assembly. */
    public PartFacts facts() {
        return joined;
    }

    public Trail trail() {
        return precedence.trail();
    }

    private PartFacts join(PartFacts row, Precedence choices) {
        Identity identity = row.identity().completedBy(unit.identity());
        Map<Property, Figure> figures = row.figures().asMap();
        restoreLoadsBehindAGeneralStress(figures);
        FigureSet assumed = row.assumedRatings();
        for (Figure given : unit.figures().all()) {
            keepTheWorse(figures, given, choices);
            assumed = assumed.without(given.property());
        }
        dropBoundBehindAStress(figures, identity.stressedBy(), choices);
        Figure rise = figures.get(Property.RISE);
        if (rise != null
                && rise.value() < Math.max(row.rise().orElse(0), unit.rise().orElse(0))) {
            // It would hide the higher rise that the other account gives by its power.
            figures.remove(Property.RISE);
        }
        PartFacts facts = new PartFacts(
                identity,
                FigureSet.of(figures),
                assumed,
                row.radiation(),
                null,
                row.profile() == null ? unit.profile() : row.profile(),
                List.of());
        Endurance endurance = Endurance.shorter(row.endurance(), unit.endurance());
        return endurance == null
                ? facts
                : facts.with(endurance.withRise(facts.rise().orElse(0)));
    }

    /** The part as its row has it, and as its unit has it where that differs. A dose rating of the unit holds for each. */
    private List<PartFacts> variants(PartFacts joined) {
        PartFacts part =
                !joined.radiation().isKnown() && unit.radiation().isKnown() ? joined.with(unit.radiation()) : joined;
        List<PartFacts> variants = new ArrayList<>(List.of(part));
        if (unit.identity().contradicts(part.identity())) {
            variants.add(part.with(unit.identity()));
        }
        Profile own = unit.profile();
        if (own != null && !own.equals(part.profile())) {
            List.copyOf(variants).forEach(one -> variants.add(one.with(own)));
        }
        return variants;
    }

    /** That stress was the higher against the row's rating, which the unit may lower. */
    private void restoreLoadsBehindAGeneralStress(Map<Property, Figure> figures) {
        for (Trail.Displaced one : ofRow.displaced()) {
            boolean byAGeneralStress = one.by() instanceof Figure by
                    && by.property() == Property.STRESS
                    && !by.origin().specific();
            if (byAGeneralStress
                    && one.offer() instanceof Figure load
                    && load.origin().specific()
                    && load.isReached()) {
                figures.putIfAbsent(load.property(), load);
            }
        }
    }

    /** A bound is no figure of the row, and yields to any. */
    private static void keepTheWorse(Map<Property, Figure> figures, Figure ofUnit, Precedence choices) {
        Figure ofRow = figures.putIfAbsent(ofUnit.property(), ofUnit);
        if (ofRow == null) {
            return;
        }
        if (ofRow.isReached() && ofRow.merit() < ofUnit.merit()) {
            choices.displace(ofUnit, ofRow);
        } else {
            figures.put(ofUnit.property(), ofUnit);
            choices.displace(ofRow, ofUnit);
        }
    }

    private static void dropBoundBehindAStress(
            Map<Property, Figure> figures, @Nullable Load stressed, Precedence choices) {
        Figure stress = figures.get(Property.STRESS);
        Figure load = stressed == null ? null : figures.get(Property.applied(stressed));
        if (stress != null && load != null && !load.isReached()) {
            figures.remove(load.property());
            choices.displace(load, stress);
        }
    }
}
