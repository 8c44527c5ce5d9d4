package dev.reliabilitygate.internal.design;

/** How a spare waits: running, ageing more slowly, or not ageing. */
public enum StandbyMode {
    HOT,
    WARM,
    COLD
}
