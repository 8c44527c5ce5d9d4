/** Total ionising dose: what a part stands, and what the mission gives it. After Zhadnov and Artyukhova. */
@NullMarked
package dev.reliabilitygate.internal.dose;

import org.jspecify.annotations.NullMarked;
