package dev.reliabilitygate.internal.fides;

/** Figures on which the public sources disagree. A result that rests on one says so. */
public enum Dispute {
    POWER_TRANSISTOR_FACTOR(
            "power transistor process factor: 10 is used; one source gives 2.5, a quarter of the result"),
    OPTOCOUPLER_ENERGY(
            "optocoupler activation energy: 0.4 eV is used; one source gives 0.7 eV, 8.6 times the heat term at 85 C"),
    APPLICATION_WEIGHTS(
            "application questionnaire: its one source prints three sets of weights; the set in its tables is used"),
    RUGGEDISING_WEIGHT("ruggedising questionnaire: the weight of its last item is inferred"),
    AUDIT_MARKS("process audit marks: 0 to 3 is the scale assumed; one source gives 1 to 4"),
    FUSE_CHEMICAL("fuse chemical share: 0.06 is inferred; the source prints 0.6, and has only 2009 figures"),
    FILM_CAPACITOR(
            "film capacitors: sensitivity 6.475 is used where one source gives 6.05, and the source has two formulas for the film factor"),
    TRANSISTOR_SENSITIVITY("transistor sensitivity: 6.3 is used; one source gives 5.2"),
    ASIC_DIES("ASIC die rates: the two sources put the figures in different rows"),
    HIGH_POLLUTION("high environmental pollution: factor 2 is used; one source gives 4"),
    HUMIDITY_TEMPERATURE(
            "humidity term of powered boards and connectors: taken at ambient; one source adds self-heating"),
    CRYSTAL_DERATING("crystal derating: judged at ambient; one source adds self-heating"),
    DISCRETE_PACKAGES(
            "discrete package rates: one source's 2022 figures are used; two others keep the higher 2009 ones"),
    DISCRETE_HUMIDITY("humidity term of diodes and transistors: kept; one source drops it for space"),
    UNPOWERED_PHASES("unpowered phases: cycling and humidity count; one source sets every stress to zero"),
    HYBRID_PLACEMENT("placement of a hybrid in a power function: 1.3 is used; one source gives 1.6");

    private final String words;

    Dispute(String words) {
        this.words = words;
    }

    /** Whether the readings lie several times apart. */
    public boolean isLarge() {
        return this == POWER_TRANSISTOR_FACTOR || this == OPTOCOUPLER_ENERGY;
    }

    @Override
    public String toString() {
        return words;
    }
}
