package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.quantity.Time;

/** Compares laws of the failure dose that may be of different sorts, by trying them over a range of doses. */
public final class Survivals {
    /** The doses reach from this factor below the lower rating to this factor above the higher. */
    private static final double REACH = 100;

    private static final int STEPS = 400;
    /** The far tails of any two laws cross. A difference below this is taken for none. */
    private static final double NEGLIGIBLE = 1e-6;

    private Survivals() {}

    /** Whether more parts survive some dose by the one law than by the other. So it is taken to be if they cannot be compared. */
    public static boolean isHigherAtSomeDose(FailureDose one, FailureDose other, double safeMargin) {
        double least = Math.min(one.rating().rad(), other.rating().rad()) / REACH;
        double most = Math.max(one.rating().rad(), other.rating().rad()) * REACH;
        try {
            for (int step = 0; step <= STEPS; step++) {
                Dose dose = new Dose(least * Math.pow(most / least, (double) step / STEPS));
                Exposure anHour = new Exposure(dose, new Time(1), safeMargin);
                if (survival(one, anHour) > survival(other, anHour) + NEGLIGIBLE) {
                    return true;
                }
            }
            return false;
        } catch (IllegalArgumentException outOfRange) {
            return true;
        }
    }

    private static double survival(FailureDose law, Exposure exposure) {
        return Math.exp(-law.overTime(exposure).hazard(exposure.duration().hours()));
    }
}
