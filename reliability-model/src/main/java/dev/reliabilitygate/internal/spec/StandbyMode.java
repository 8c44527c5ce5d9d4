package dev.reliabilitygate.internal.spec;

/** How a spare waits: running, ageing more slowly, or not ageing. */
public enum StandbyMode {
    HOT,
    WARM,
    COLD
}
