/** Integration, interpolation, tails and Markov chains that keep the digits of small probabilities. It uses no other package. */
@NullMarked
package dev.reliabilitygate.internal.life.numerics;

import org.jspecify.annotations.NullMarked;
