/** From a BOM row to what the part is, and on to the model that rates it. What is known of part numbers, descriptions and footprints is in the tables beside these classes. It may use {@code design} and all that {@code design} may. */
@NullMarked
package dev.reliabilitygate.internal.parts;

import org.jspecify.annotations.NullMarked;
