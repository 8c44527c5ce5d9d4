package dev.reliabilitygate.internal.facts;

import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Time;
import org.jspecify.annotations.Nullable;

/**
 * A maker's load life, as of an electrolytic capacitor. It doubles for every 10 C below {@code rated}. Temperatures are in Celsius.
 *
 * @param rise the part's self-heating while it is powered
 */
public record Endurance(double life, double rated, double rise) {
    /** This project's cautious choices: makers vouch for the rule no further. */
    public static final double COOLEST = 40;

    public static final double LONGEST = 15 * Time.HOURS_PER_YEAR;

    /** The hours until the phases have used it up. */
    public double hours(Profile profile) {
        return Math.min(LONGEST, uncapped(profile));
    }

    public double uncapped(Profile profile) {
        double used = 0;
        for (Profile.Terms terms : profile.terms()) {
            double celsius = Math.max(
                    COOLEST, terms.phase().temperature() + (terms.phase().powered() ? rise : 0));
            used += terms.share() / hoursAt(celsius);
        }
        return Figures.decimal(1 / used);
    }

    double hoursAt(double celsius) {
        return life * Math.pow(2, (rated - celsius) / 10);
    }

    /** The one that ends first at any one temperature; null if there is neither. */
    static @Nullable Endurance shorter(@Nullable Endurance one, @Nullable Endurance other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        return other.hoursAt(COOLEST) < one.hoursAt(COOLEST) ? other : one;
    }

    Endurance withRise(double degrees) {
        return new Endurance(life, rated, degrees);
    }

    @Override
    public String toString() {
        return Figures.plain(life) + " h at " + Figures.plain(rated) + " C"
                + (rise == 0 ? "" : ", rise " + Figures.plain(rise) + " C");
    }
}
