/** Counts the parts of a unit. It may use {@code design}, {@code results} and all that they may. */
@NullMarked
package dev.reliabilitygate.internal.analysis.inventory;

import org.jspecify.annotations.NullMarked;
