/** The frozen design: its lock, what has moved since, and what a release asks. It may use {@code analysis}, {@code yaml} and all that they may. */
@NullMarked
package dev.reliabilitygate.internal.baseline;

import org.jspecify.annotations.NullMarked;
