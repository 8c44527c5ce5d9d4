/** Finds minimal cut sets. It may use {@code analysis.inventory}. */
@NullMarked
package dev.reliabilitygate.internal.analysis.cuts;

import org.jspecify.annotations.NullMarked;
