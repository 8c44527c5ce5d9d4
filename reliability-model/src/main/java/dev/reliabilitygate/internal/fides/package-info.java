/** FIDES 2022: profiles, factors and part families. The constants are in the CSV files beside these classes, each with its source. It may use {@code quantity} and {@code input}. */
@NullMarked
package dev.reliabilitygate.internal.fides;

import org.jspecify.annotations.NullMarked;
