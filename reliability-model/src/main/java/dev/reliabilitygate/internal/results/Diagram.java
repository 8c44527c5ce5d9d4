package dev.reliabilitygate.internal.results;

import java.util.List;

/** A unit's structure, cut down to what a drawing can hold. A box without members is a part or an unopened assembly. */
public record Diagram(String name, String note, boolean parallel, List<Diagram> members) {}
