/** Limits on loads: those of two standards, and a team's own. May use {@code quantity}. */
@NullMarked
package dev.reliabilitygate.internal.derating;

import org.jspecify.annotations.NullMarked;
