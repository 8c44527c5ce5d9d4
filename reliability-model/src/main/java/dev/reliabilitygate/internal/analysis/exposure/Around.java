package dev.reliabilitygate.internal.analysis.exposure;

import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.quantity.Dose;
import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What lies around a unit.
 *
 * @param cover the nearest rating, with the place at which it counts
 * @param place the nearest place
 */
record Around(Radiation cover, Radiation place) {
    static final Around NOTHING = new Around(Radiation.UNKNOWN, Radiation.UNKNOWN);

    /** The highest dose and the weakest cover among a shared item's places. What is not known is the worst. */
    static Around worst(Set<Around> places, Mission mission) {
        Radiation place = places.stream()
                .map(Around::place)
                .max(Comparator.comparingDouble(one -> radAt(one, mission)))
                .orElseThrow();
        Radiation cover = places.stream()
                .map(Around::cover)
                .min(Comparator.comparingDouble(Around::radWithstood))
                .orElseThrow();
        return new Around(cover, place);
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
        return new Around(own.isKnown() ? own.placedAs(here) : cover, here);
    }

    /** How a part here meets dose; null if its cover stands for it. A cover counts once, and again only for what sits elsewhere. */
    @Nullable
    Radiation exposureOf(Radiation part) {
        Radiation placed = part.within(place);
        if (placed.isKnown() || !cover.isKnown()) {
            return placed;
        }
        Radiation covered = cover.placedAs(placed);
        return cover.immune() || covered.equals(cover) ? null : covered;
    }

    // Written out because the generated method is slow to link, and every run needs it.
    @Override
    public int hashCode() {
        return Objects.hash(
                radWithstood(cover),
                place.dose() == null ? 0 : place.dose().rad(),
                place.shielding() == null ? "" : place.shielding().text());
    }
}
