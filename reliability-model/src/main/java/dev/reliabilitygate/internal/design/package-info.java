/** The immutable design: mission, units, boards and requirements. It may use the methods ({@code life}, {@code dose}, {@code fides}), {@code bom}, {@code quantity} and {@code input}, and knows nothing of YAML. */
@NullMarked
package dev.reliabilitygate.internal.design;

import org.jspecify.annotations.NullMarked;
