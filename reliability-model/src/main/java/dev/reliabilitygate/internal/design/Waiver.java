package dev.reliabilitygate.internal.design;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.quantity.Metric;
import java.time.LocalDate;

/** Accepts a unit's misses of one kind, up to and including a day. */
public record Waiver(Metric requirement, String reason, LocalDate until, Location at) {}
