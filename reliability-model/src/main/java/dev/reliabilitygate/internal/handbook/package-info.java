/** The parts count of MIL-HDBK-217F, for parts that FIDES lacks. It may use {@code quantity} and {@code input}. */
@NullMarked
package dev.reliabilitygate.internal.handbook;

import org.jspecify.annotations.NullMarked;
