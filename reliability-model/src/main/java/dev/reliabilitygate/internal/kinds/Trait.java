package dev.reliabilitygate.internal.kinds;

/** Something about a part, beside its technology, on which a limit depends. */
public enum Trait {
    /** A ceramic capacitor of the style CCR, CKR or CDR. */
    MIL_CERAMIC,
    /** A chip resistor with an M55342 or D55342 number. */
    MIL_CHIP,
    /** A film resistor of the style RNC, RNR or RNN. */
    MIL_PRECISION_FILM,
    /** An electrolytic capacitor that may be used either way round. */
    NOT_POLARISED,
    /** A polymer aluminium capacitor that also holds a liquid. */
    HYBRID,
    /** A resistor of 0 ohm. */
    LINK,
    /** A resistor with a tolerance of 1 % or more. */
    TOLERANCE_1_PERCENT,
    /** A resistor with a tolerance of 0.5 % or more. */
    TOLERANCE_HALF_PERCENT,
    /** An IC in a ceramic or metal package. */
    HERMETIC,
    COAXIAL,
    /** A filter that a supply or a signal runs through to reach the other side of a wall. */
    FEEDTHROUGH,
    NTC,
    PTC
}
