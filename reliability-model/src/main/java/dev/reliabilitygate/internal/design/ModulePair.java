package dev.reliabilitygate.internal.design;

import dev.reliabilitygate.internal.input.Location;

/** A part inside a 1+1 pair of modules. */
public record ModulePair(Use part, Use module, StandbyMode standby, Location at) {}
