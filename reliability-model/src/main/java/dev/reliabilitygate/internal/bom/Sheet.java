package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Row;
import java.util.List;

/** The rows of one sheet that are not blank. Delimited text is one sheet without a name. */
public record Sheet(String name, List<Row> rows) {}
