/** Total ionising dose: what a part stands, and what the mission gives it. After Zhadnov and Artyukhova. It may use {@code life}, {@code quantity} and {@code input}. */
@NullMarked
package dev.reliabilitygate.internal.dose;

import org.jspecify.annotations.NullMarked;
