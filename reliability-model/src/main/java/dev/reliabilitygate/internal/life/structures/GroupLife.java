package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.Hazards;

/** The life of a standby group that has to be integrated. */
interface GroupLife {
    /** Where 1 - F is below this, the integrals no longer resolve it. */
    double RESOLVED = 1e-12;

    /** F at this time. */
    double failure(double hours);

    /** H of the members that run from the start. The group does no worse. */
    double hazardWithoutSpares(double hours);

    default double hazard(double hours, double failure) {
        return Math.min(
                1 - failure < RESOLVED ? Double.POSITIVE_INFINITY : Hazards.ofFailure(failure),
                hazardWithoutSpares(hours));
    }
}
