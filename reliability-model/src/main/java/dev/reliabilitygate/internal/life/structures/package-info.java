/** Series, redundancy and shared items, solved for their hazard, life and mean life. It may use {@code life.laws}, {@code life.numerics} and {@code quantity}. */
@NullMarked
package dev.reliabilitygate.internal.life.structures;

import org.jspecify.annotations.NullMarked;
