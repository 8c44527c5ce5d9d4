package dev.reliabilitygate.internal.analysis.exposure;

import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.dose.FailureDose;
import dev.reliabilitygate.internal.dose.Survivals;
import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.quantity.Dose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * What lies around a unit.
 *
 * @param covers the nearest rating, with the place at which it counts; several only within a shared item, and then the lowest first
 * @param place the nearest place
 */
record Around(List<Radiation> covers, Radiation place) {
    static final Around NOTHING = new Around(List.of(Radiation.UNKNOWN), Radiation.UNKNOWN);

    /** The highest dose and the lowest rating among a shared item's places. What is not known is the worst. */
    static Around worst(Set<Around> places, Mission mission) {
        Radiation place = places.stream()
                .map(Around::place)
                .max(Comparator.comparingDouble(one -> radAt(one, mission)))
                .orElseThrow();
        return new Around(harshest(places, mission), place);
    }

    /** The lowest rating comes first. Laws may cross, so it stands only for those covers that are nowhere harsher than it. */
    private static List<Radiation> harshest(Set<Around> places, Mission mission) {
        List<Radiation> all = places.stream()
                .flatMap(one -> one.covers.stream())
                .distinct()
                .sorted(Comparator.comparingDouble(Around::radWithstood))
                .toList();
        Radiation lowest = all.get(0);
        return all.stream()
                .filter(cover ->
                        radWithstood(cover) == radWithstood(lowest) || isHarsherAtSomeDose(cover, lowest, mission))
                .toList();
    }

    private static boolean isHarsherAtSomeDose(Radiation cover, Radiation lowest, Mission mission) {
        FailureDose law = cover.failureDose();
        FailureDose lowestLaw = lowest.failureDose();
        return law != null && lowestLaw != null && Survivals.isHigherAtSomeDose(lowestLaw, law, mission.safeMargin());
    }

    private static double radAt(Radiation place, Mission mission) {
        Dose dose = mission.doseOn(place);
        if (dose != null) {
            return dose.rad();
        }
        // Under a curve, a place with no shielding may take any dose. In a mission without radiation, it takes none.
        return mission.curve() != null ? Double.POSITIVE_INFINITY : 0;
    }

    private static double radWithstood(Radiation cover) {
        if (cover.immune()) {
            return Double.POSITIVE_INFINITY;
        }
        return cover.failureDose() == null ? 0 : cover.failureDose().rating().rad();
    }

    /** What lies around all that is within an assembly that states this of itself. */
    Around inside(Radiation own) {
        Radiation here = Radiation.UNKNOWN.placedAs(own.within(place));
        return new Around(own.isKnown() ? List.of(own.placedAs(here)) : covers, here);
    }

    /** How a part here meets dose; empty if its cover stands for it. A cover counts once, and again only for what sits elsewhere. */
    List<Radiation> exposuresOf(Radiation part) {
        Radiation placed = part.within(place);
        if (placed.isKnown() || !covers.get(0).isKnown()) {
            return List.of(placed);
        }
        List<Radiation> exposures = new ArrayList<>(covers.size());
        for (Radiation cover : covers) {
            Radiation covered = cover.placedAs(placed);
            if (!cover.immune() && !covered.equals(cover) && !hasTheLawOf(covered, exposures)) {
                exposures.add(covered);
            }
        }
        return exposures;
    }

    private static boolean hasTheLawOf(Radiation one, List<Radiation> others) {
        return others.stream().anyMatch(other -> Objects.equals(other.failureDose(), one.failureDose()));
    }

    // Written out because the generated method is slow to link, and every run needs it.
    @Override
    public int hashCode() {
        return Objects.hash(
                radWithstood(covers.get(0)),
                place.dose() == null ? 0 : place.dose().rad(),
                place.shielding() == null ? "" : place.shielding().text());
    }
}
