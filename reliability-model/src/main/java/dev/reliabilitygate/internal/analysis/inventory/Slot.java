package dev.reliabilitygate.internal.analysis.inventory;

/** Where like parts stand in a design: their unit, and their group in its BOM or {@link PartGroup#OWN}. */
public record Slot(String unit, int group) {}
