package dev.reliabilitygate.internal.design;

import dev.reliabilitygate.internal.input.Location;

/** Copies of a unit within another. */
public record Use(String unit, long count, Location at) {}
