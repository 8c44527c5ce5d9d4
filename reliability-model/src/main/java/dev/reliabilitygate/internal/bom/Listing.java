package dev.reliabilitygate.internal.bom;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file holds: its parts, and their connections if it has them. */
public record Listing(List<BomEntry> entries, @Nullable Layout layout) {}
