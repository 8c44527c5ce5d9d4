/** Holds the loads on parts against their ratings and limits. It may use {@code analysis.inventory}. */
@NullMarked
package dev.reliabilitygate.internal.analysis.stress;

import org.jspecify.annotations.NullMarked;
