package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.Location;

/** A thickness of aluminium, with how and where it was written. */
public record Shielding(double millimetres, String text, Location at) {}
