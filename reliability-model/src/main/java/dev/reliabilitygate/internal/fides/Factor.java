package dev.reliabilitygate.internal.fides;

/** One input or intermediate value of a prediction, and where it came from. */
public record Factor(String name, String value, String origin) {}
