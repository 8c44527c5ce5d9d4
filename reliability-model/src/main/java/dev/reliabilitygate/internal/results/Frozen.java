package dev.reliabilitygate.internal.results;

import java.util.List;

/** The results of a freeze, and the locks that it wrote. */
public record Frozen(Results results, List<String> locks) {}
