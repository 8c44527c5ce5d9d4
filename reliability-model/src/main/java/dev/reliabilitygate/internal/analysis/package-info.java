/** From the design to its figures: life, dose and FIT, and the data that they lack. It may use {@code design}, {@code results} and all that they may. */
@NullMarked
package dev.reliabilitygate.internal.analysis;

import org.jspecify.annotations.NullMarked;
