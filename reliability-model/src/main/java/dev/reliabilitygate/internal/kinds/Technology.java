package dev.reliabilitygate.internal.kinds;

/** The sorts of part, within a kind, that the checks tell apart. */
public enum Technology {
    UNKNOWN,

    CERAMIC,
    TANTALUM,
    WET_TANTALUM,
    FILM,
    LIQUID_ALUMINIUM,
    SOLID_ALUMINIUM,
    GLASS,
    MICA,
    FEEDTHROUGH,
    VARIABLE_CAPACITOR,

    CHIP_RESISTOR,
    MELF,
    RESISTOR_NETWORK,
    LEADED_FILM,
    COMPOSITION,
    WIREWOUND,
    POWER_WIREWOUND,
    POWER_FILM,
    POTENTIOMETER,
    RF_PASSIVE,

    SIGNAL_DIODE,
    RECTIFIER,
    ZENER,
    SUPPRESSOR,
    BIPOLAR,
    MOSFET,
    JFET,
    IGBT,
    THYRISTOR,
    RF_DIODE,
    VARACTOR,
    CURRENT_REGULATOR,
    RF_BIPOLAR,
    RF_FET,

    LINEAR_IC,
    MIXED_ASIC,
    DIGITAL_IC,
    MMIC,

    RESONATOR,
    OSCILLATOR,

    MECHANICAL_RELAY,
    SOLID_STATE_RELAY
}
