/** Reads what a BOM row says of its part. What is known of part numbers, descriptions and footprints is in the tables beside these classes. It may use {@code bom} and {@code kinds}. */
@NullMarked
package dev.reliabilitygate.internal.parts.recognition;

import org.jspecify.annotations.NullMarked;
