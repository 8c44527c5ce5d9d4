package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Time;

/** What a part takes over the mission. Dose grows linearly with time, powered or not. */
public record Exposure(Dose dose, Time duration, double safeMargin) {
    /** When the part has taken this many rad. */
    double hoursTo(double rad) {
        return Double.isInfinite(rad) ? rad : Figures.decimal(duration.hours() * rad / dose.rad());
    }

    /** Until when a part with this rating is in the safe zone. */
    double safeHours(Dose rating) {
        return hoursTo(rating.rad() / safeMargin);
    }
}
