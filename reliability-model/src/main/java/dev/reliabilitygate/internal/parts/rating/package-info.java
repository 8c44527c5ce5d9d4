/** Turns what is known of a row into the model that rates it. It may use the other packages under {@code parts}. */
@NullMarked
package dev.reliabilitygate.internal.parts.rating;

import org.jspecify.annotations.NullMarked;
