package dev.reliabilitygate.internal.fides;

import java.util.function.DoubleUnaryOperator;

/**
 * What a family makes of a part: the FIT that multiplies each of a phase's terms.
 *
 * @param heat the heat term, as a function of the board's temperature
 * @param boost a factor on all terms, as a function of the board's temperature
 * @param extra the family's own process factor
 */
record BaseRates(
        DoubleUnaryOperator heat,

        Wear wear,
        Damp damp,
        double chemical,
        DoubleUnaryOperator boost,
        double sensitivity,
        Multiplier extra) {
    /** The rates for cycling of the case and of the joints, and for vibration. */
    record Wear(double caseCycling, double solderCycling, double vibration) {}

    /** The rate for humidity, its activation energy, and whether it also counts while the part is powered. */
    record Damp(double rate, double electronVolts, boolean whilePowered) {
        static final Damp NONE = new Damp(0, 0, false);
    }

    BaseRates(DoubleUnaryOperator heat, Wear wear, Damp damp, double sensitivity) {
        this(heat, wear, damp, 0, temperature -> 1, sensitivity, Multiplier.ONE);
    }

    BaseRates with(Multiplier factor) {
        return new BaseRates(heat, wear, damp, chemical, boost, sensitivity, factor);
    }

    BaseRates withChemical(double rate) {
        return new BaseRates(heat, wear, damp, rate, boost, sensitivity, extra);
    }
}
