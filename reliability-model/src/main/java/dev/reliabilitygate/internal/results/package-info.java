/** The immutable records of a run: all that a report may see. They word their figures and compute none. It may use {@code quantity} alone. */
@NullMarked
package dev.reliabilitygate.internal.results;

import org.jspecify.annotations.NullMarked;
