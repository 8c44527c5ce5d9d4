/** The laws of one part's time to failure, each as its cumulative hazard H = -ln R, from which both a small R and a small F = 1 - R follow without cancellation. Times are in hours. It may use {@code life.numerics} and {@code quantity}. */
@NullMarked
package dev.reliabilitygate.internal.life.laws;

import org.jspecify.annotations.NullMarked;
