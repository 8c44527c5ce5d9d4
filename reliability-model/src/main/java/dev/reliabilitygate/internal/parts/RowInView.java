package dev.reliabilitygate.internal.parts;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.parts.nets.Nets;
import dev.reliabilitygate.internal.parts.rules.Applied;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One part of a board, with the rules that bear on it and the voltage between its nets. */
record RowInView(BomEntry entry, List<Applied> rules, Nets.@Nullable Across across) {}
