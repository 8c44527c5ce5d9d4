package dev.reliabilitygate.internal.fides;

/** The causes among which a FIDES rate is shared out. */
public enum Stress {
    HEAT,
    CYCLING,
    HUMIDITY,
    VIBRATION,
    CHEMICAL
}
