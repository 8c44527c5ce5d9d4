package dev.reliabilitygate.internal.results;

import java.util.List;

/**
 * Which parts a figure is of.
 *
 * @param designators empty for a unit's own part
 * @param count how many there are in the unit that has the requirement
 */
public record PartName(String unit, List<String> designators, String label, double count) {}
