/** Life laws, series and redundancy, and the solvers. Times are in hours. Everything is carried as the cumulative hazard H = -ln R, from which both a small R and a small F = 1 - R follow without cancellation. */
@NullMarked
package dev.reliabilitygate.internal.life;

import org.jspecify.annotations.NullMarked;
